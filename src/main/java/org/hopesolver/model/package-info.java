/**
 * Immutable descriptions of what to solve: layers, sheets, envelopes, light and solver settings.
 *
 * <p>Time dependence is exp(-iωt), so loss is Im ε &gt; 0 and Re σ &gt; 0. A sheet's conductivity
 * is the dimensionless σ̂ = σ/(ε₀c₀). A bare {@code double} carries its unit in its name. Values
 * are checked when they are made, and a bad one throws {@link IllegalArgumentException}.
 */
@NullMarked
package org.hopesolver.model;

import org.jspecify.annotations.NullMarked;
