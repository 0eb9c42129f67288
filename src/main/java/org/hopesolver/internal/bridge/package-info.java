/** The Java half of {@code libhope.so}, which calls it through JNI, and of the Python package. */
@NullMarked
package org.hopesolver.internal.bridge;

import org.jspecify.annotations.NullMarked;
