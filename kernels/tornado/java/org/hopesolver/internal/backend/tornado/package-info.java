/**
 * The {@code hope} method as a TornadoVM task graph. It is compiled against the user's own SDK.
 *
 * <p>{@link WavenumberKernel} with {@link DeviceWave}, and {@link RecursionKernel} with {@link
 * Recursion} and {@link ButterflyRows}, run on the device, in the part of Java that TornadoVM
 * translates: no exceptions, no static arrays, no object that outlives inlining, and no method
 * named like an OpenCL built-in. No work-group takes more than one point, so a point's bits do not
 * depend on its batch.
 */
@NullMarked
package org.hopesolver.internal.backend.tornado;

import org.jspecify.annotations.NullMarked;
