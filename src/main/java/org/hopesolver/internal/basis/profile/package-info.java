/**
 * The basis for any profile X(x): modes of a graded mesh, and complex powers at its sloped edges.
 */
@NullMarked
package org.hopesolver.internal.basis.profile;

import org.jspecify.annotations.NullMarked;
