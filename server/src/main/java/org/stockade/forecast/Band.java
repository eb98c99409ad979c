package org.stockade.forecast;

/** One coming period's forecast, and the range that should hold its demand nine times in ten. */
public record Band(double mean, double low, double high) {}
