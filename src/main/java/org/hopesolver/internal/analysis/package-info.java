/** What commands and Python make of a case: its resonances, its maps, and how methods compare. */
@NullMarked
package org.hopesolver.internal.analysis;

import org.jspecify.annotations.NullMarked;
