package org.floodstat.hydrology.fit;

import org.floodstat.hydrology.Keyword;

/** How a fit went. The first few leave a usable curve; the others say why there is none. */
public enum FitStatus implements Keyword {
    OK,
    /** The curve's upper bound lies below an observed flood, so its large floods are too low. */
    BOUND_BELOW_LARGEST,
    /** The curve's lower bound lies above an observed peak; this hardly matters for large floods. */
    BOUND_ABOVE_SMALLEST,
    /** The estimator cannot use the station's history or censoring, and took the gauged peaks at face value. */
    GAUGED_ONLY,
    /** The search ended on a bound of the shape; the record asks for more than the family can soundly give. */
    ON_BOUND,
    /** The 100-year flood is over five times the largest known one, or the 1000-year flood over fifteen times. */
    IMPLAUSIBLE,
    /** There may be a curve, but it is not known to be the best. */
    NOT_CONVERGED,
    /** The estimator does not exist for the family. */
    NOT_AVAILABLE,
    TOO_SHORT,
    CONSTANT,
    /** Half of the years or more had no flow. */
    MOSTLY_ZERO,
    /** No member of the family has the record's skewness. */
    SKEW_OUT_OF_RANGE
}
