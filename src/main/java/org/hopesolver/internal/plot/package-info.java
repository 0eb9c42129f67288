/**
 * Line plots and heat maps as PNG and SVG, and the picture that suits a sweep. It has four parts.
 *
 * <ol>
 *   <li>What a sweep's picture shows. {@code SweepPlot} takes the rows, {@code SweepLayout} decides
 *       which axis becomes colours, dashes or panels, and {@code SweepCurves} or {@code SweepMaps}
 *       builds the panels.
 *   <li>Thinning. {@code ThinnedCurve} and {@code ThinnedGrid} keep the extremes in each pixel, so
 *       that memory is bounded and no narrow peak is lost.
 *   <li>The chart. A {@code Figure} aligns panels, each a {@code LinePlot} or a {@code HeatMap}. A
 *       panel's {@code PlotArea} turns values into places on the page, and draws the axes.
 *   <li>The file. Everything is drawn on a {@code Canvas}, of which there is one for each format.
 * </ol>
 */
@NullMarked
package org.hopesolver.internal.plot;

import org.jspecify.annotations.NullMarked;
