/** LineStyle plots and heat maps as PNG and SVG, and the picture that suits a sweep. */
@NullMarked
package org.hopesolver.internal.plot;

import org.jspecify.annotations.NullMarked;
