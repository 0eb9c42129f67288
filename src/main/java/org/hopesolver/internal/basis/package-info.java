/**
 * Functions in which the current on a pattern is expanded. They know no frequency and no material.
 */
@NullMarked
package org.hopesolver.internal.basis;

import org.jspecify.annotations.NullMarked;
