package org.floodstat.hydrology.screening;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.series.AnnualMaxima;

/** The tests of trend, homogeneity and independence that every record goes through. */
public enum Screening implements Keyword {
    MANN_KENDALL(MannKendall::test),
    SPEARMAN(Spearman::test),
    MANN_WHITNEY(MannWhitney::test),
    KRUSKAL_WALLIS(KruskalWallis::test),
    PETTITT(Pettitt::test),
    WALD_WOLFOWITZ(WaldWolfowitz::test),
    SEN_SLOPE(SenSlope::estimate);

    private static final int FEWEST_YEARS = 3;

    @SuppressWarnings("ImmutableEnumChecker") // references to static methods
    private final Function<Ranks, Outcome> test;

    Screening(Function<Ranks, Outcome> test) {
        this.test = test;
    }

    /** Leaves out what is undefined: every test for an undated or constant record, or one of under three years. */
    public static Map<Screening, Outcome> of(AnnualMaxima record) {
        Map<Screening, Outcome> outcomes = new EnumMap<>(Screening.class);
        if (record.isDated() && !record.isConstant() && record.size() >= FEWEST_YEARS) {
            Ranks ranks = Ranks.of(record);
            for (Screening screening : values()) {
                Outcome outcome = screening.test.apply(ranks);
                if (Double.isFinite(outcome.statistic())) {
                    outcomes.put(screening, outcome);
                }
            }
        }
        return outcomes;
    }
}
