package org.hopesolver.model;

/** One entry of a structure's stack. */
public sealed interface Layer permits Medium, Sheet, Mirror {}
