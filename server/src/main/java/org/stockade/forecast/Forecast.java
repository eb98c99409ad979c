package org.stockade.forecast;

/**
 * Demand per period of the history, for one span of cover. Over n periods of that span the total
 * has mean {@code n * mean} and variance {@code n * sd * sd}, the forecast's own error included.
 */
public record Forecast(double mean, double sd) {}
