/** Reads measured materials and envelopes from tables and from refractiveindex.info files. */
@NullMarked
package org.hopesolver.internal.casefile.table;

import org.jspecify.annotations.NullMarked;
