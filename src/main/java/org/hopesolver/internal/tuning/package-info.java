/** The numbers that were chosen by trial or by judgement, and not derived. */
@NullMarked
package org.hopesolver.internal.tuning;

import org.jspecify.annotations.NullMarked;
