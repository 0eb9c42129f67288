/**
 * The OpenCL back end: it finds devices, sizes launches for them, and runs the kernels of {@code
 * kernels/opencl} through JOCL.
 */
@NullMarked
package org.hopesolver.internal.backend.opencl;

import org.jspecify.annotations.NullMarked;
