/** The one interface behind which the CPU and the devices solve a batch of points. */
@NullMarked
package org.hopesolver.internal.backend;

import org.jspecify.annotations.NullMarked;
