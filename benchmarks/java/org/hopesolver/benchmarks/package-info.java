/** The benchmarks, and the program that runs them and writes their tables and plots. */
@NullMarked
package org.hopesolver.benchmarks;

import org.jspecify.annotations.NullMarked;
