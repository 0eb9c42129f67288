/** The functions that suit a ribbon, and the quadratures of their products. */
@NullMarked
package org.hopesolver.internal.basis.ribbon;

import org.jspecify.annotations.NullMarked;
