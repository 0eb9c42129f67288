/** The command line: options, messages and exit codes. It knows no numerics. */
@NullMarked
package org.hopesolver.internal.cli;

import org.jspecify.annotations.NullMarked;
