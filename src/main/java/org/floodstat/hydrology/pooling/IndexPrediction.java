package org.floodstat.hydrology.pooling;

/** The median annual flood that the model gives a site, and the variance of its logarithm's error. */
public record IndexPrediction(double median, double logVariance) {}
