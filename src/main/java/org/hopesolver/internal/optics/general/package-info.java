/** The stack of the general path: any wavevector in the plane, with TE and TM coupled. */
@NullMarked
package org.hopesolver.internal.optics.general;

import org.jspecify.annotations.NullMarked;
