/** The stack's symbol g on the CPU, which every method starts from. */
@NullMarked
package org.hopesolver.internal.backend.cpu.stack;

import org.jspecify.annotations.NullMarked;
