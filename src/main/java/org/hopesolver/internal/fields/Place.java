package org.hopesolver.internal.fields;

/** A height within a layer of the stack, and its distances from that layer's faces, in µm. */
record Place(int layer, double z, double belowTop, double aboveBottom) {}
