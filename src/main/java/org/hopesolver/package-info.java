/**
 * Solves for the light that a patterned sheet in a layer stack reflects, transmits and absorbs.
 *
 * <p>Describe a problem with {@link org.hopesolver.model}, and give it to a {@link
 * org.hopesolver.Plan}. These two packages are the public API. Those under {@code internal} may
 * change in any release.
 */
@NullMarked
package org.hopesolver;

import org.jspecify.annotations.NullMarked;
