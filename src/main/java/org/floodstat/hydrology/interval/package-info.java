/**
 * Confidence intervals of floods. Read {@link org.floodstat.hydrology.interval.Intervals} first, which chooses the
 * method for a fit.
 *
 * <p>The calibrated intervals are in {@code PivotIntervals}, with {@code PivotLattice}, {@code PivotDraws}, {@code
 * PivotTable}, {@code QuantileGrid} and {@code RandomVectors}. Profile likelihood is in {@code LikelihoodIntervals},
 * the intervals of Bulletin 17C are in {@code MomentIntervals}, and the parametric bootstrap is in {@code Bootstrap}.
 * Their measured coverage is given in docs/validation.md.
 *
 * <p>{@code CredibleIntervals} gives the floods of Bayesian fits. It shares {@code PosteriorFloods} with the design
 * flood.
 */
package org.floodstat.hydrology.interval;
