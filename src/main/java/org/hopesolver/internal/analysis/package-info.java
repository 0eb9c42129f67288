/** What is learnt by solving a case more than once: its resonances, and how the methods compare. */
@NullMarked
package org.hopesolver.internal.analysis;

import org.jspecify.annotations.NullMarked;
