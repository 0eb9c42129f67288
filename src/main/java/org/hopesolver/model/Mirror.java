package org.hopesolver.model;

/** A perfect conductor, which ends a stack. */
public record Mirror() implements Layer {}
