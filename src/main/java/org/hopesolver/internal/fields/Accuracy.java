package org.hopesolver.internal.fields;

import org.hopesolver.model.Method;
import org.hopesolver.model.Status;

/**
 * How a near field was solved, and how far it can be trusted.
 *
 * @param clearance the distance from the patterned sheets, in µm, at which the error was judged
 * @param error the estimated error there, over the incident field; NaN at a fixed resolution
 * @param tolerance what the status holds that error to
 */
public record Accuracy(
    Method method, Status status, double clearance, double error, double tolerance) {}
