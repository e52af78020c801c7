/**
 * The estimators, which fit a distribution to a record, and the measures of goodness of fit. Read {@link
 * org.floodstat.hydrology.fit.Estimator} first.
 *
 * <p>Maximum likelihood is in {@code RecordLikelihood}, which tries {@code NewtonSearch} first, and the expected
 * moments algorithm of Bulletin 17C in {@code ExpectedMoments}. The formulas of a fit by L-moments or by moments differ
 * from family to family, and so are in the package {@code distribution}: those of the GEV in {@code
 * GeneralisedExtremeValue}. The Bayesian fit is {@code PosteriorSample}.
 */
package org.floodstat.hydrology.fit;
