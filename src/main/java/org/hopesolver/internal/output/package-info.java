/** Result files: their formats, and writing, resuming and merging them so that nothing is lost. */
@NullMarked
package org.hopesolver.internal.output;

import org.jspecify.annotations.NullMarked;
