/**
 * The discretisations of the sheet's equation e_p + g_p (X e)_p = δ_p0, where e is the field on the
 * sheet over the field without it. It knows no threads and no devices.
 */
@NullMarked
package org.hopesolver.internal.method;

import org.jspecify.annotations.NullMarked;
