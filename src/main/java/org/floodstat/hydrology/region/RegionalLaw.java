package org.floodstat.hydrology.region;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.series.LMoments;

/** The distributions that a growth curve can follow. */
public enum RegionalLaw implements Keyword {
    GLO,
    GEV,
    LN3,
    P3,
    GPA;

    /** The quantile function with these L-moments, if there is one. */
    public Optional<DoubleUnaryOperator> matching(LMoments moments) {
        return Family.valueOf(name()).matching(moments).map(law -> law::quantile);
    }
}
