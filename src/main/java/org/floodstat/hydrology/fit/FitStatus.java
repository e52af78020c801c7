package org.floodstat.hydrology.fit;

import org.floodstat.hydrology.Keyword;

/** How a fit went. The first few leave a usable curve; the others say why there is none. */
public enum FitStatus implements Keyword {
    OK,
    /** The curve's upper bound lies below an observed flood, so its large floods are too low. */
    BOUND_BELOW_LARGEST,
    /** The curve's lower bound lies above an observed peak; this hardly matters for large floods. */
    BOUND_ABOVE_SMALLEST,
    TOO_SHORT,
    CONSTANT,
    /** Half of the years or more had no flow. */
    MOSTLY_ZERO,
    /** No member of the family has the record's skewness. */
    SKEW_OUT_OF_RANGE
}
