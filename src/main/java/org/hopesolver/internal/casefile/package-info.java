/** Reads a case file into a sweep, and says exactly what is wrong with a bad one. */
@NullMarked
package org.hopesolver.internal.casefile;

import org.jspecify.annotations.NullMarked;
