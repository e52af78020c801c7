package org.floodstat.hydrology.interval;

/** For each return period, the bounds in the order of {@link Levels#tails()}. */
record Bounds(double[][] byPeriod, int failedSamples) {}
