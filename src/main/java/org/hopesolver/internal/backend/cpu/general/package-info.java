/** The general path on the CPU: it weighs the tables, factors and solves. */
@NullMarked
package org.hopesolver.internal.backend.cpu.general;

import org.jspecify.annotations.NullMarked;
