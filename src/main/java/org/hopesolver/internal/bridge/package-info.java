/** The Java half of {@code hope.h}, which {@code libhope.so} calls through JNI. */
@NullMarked
package org.hopesolver.internal.bridge;

import org.jspecify.annotations.NullMarked;
