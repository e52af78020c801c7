package org.floodstat.hydrology.region;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.PlottingPosition;

/** The inter-site correlation of annual maxima: how far the stations of a region flood in the same years. */
public final class Concurrence {
    private Concurrence() {}

    /** The normal scores of a site's peaks. An undated record has none. */
    private record Scores(int[] years, double[] values) {}

    /** The number, sum and sum of squares of the stations' normal scores in one year. */
    private static final class YearSums {
        private int count;
        private double sum;
        private double squares;
    }

    /**
     * The mean correlation between the normal scores of two stations in a common year, kept between 0 and 0.99. It is
     * computed from sums per year, so the cost does not grow with the number of pairs.
     */
    public static double of(List<Site> sites) {
        return ofScores(sites.stream().map(Concurrence::scores).toList());
    }

    /**
     * The same for each of several groups. A site that is in many is ranked only once.
     *
     * @param withRecord gives a site with its annual maxima
     */
    public static double[] ofEach(List<List<Site>> groups, UnaryOperator<Site> withRecord) {
        Map<String, Scores> known = new HashMap<>();
        return groups.stream()
                .mapToDouble(group -> ofScores(group.stream()
                        .map(site -> known.computeIfAbsent(site.station(), id -> scores(withRecord.apply(site))))
                        .toList()))
                .toArray();
    }

    private static double ofScores(List<Scores> sites) {
        Map<Integer, YearSums> byYear = new HashMap<>();
        for (Scores site : sites) {
            for (int i = 0; i < site.years.length; i++) {
                YearSums sums = byYear.computeIfAbsent(site.years[i], year -> new YearSums());
                sums.count++;
                sums.sum += site.values[i];
                sums.squares += site.values[i] * site.values[i];
            }
        }
        double products = 0;
        double squares = 0;
        for (YearSums year : byYear.values()) {
            products += year.sum * year.sum - year.squares;
            squares += (year.count - 1) * year.squares;
        }
        return squares > 0 ? Math.max(0, Math.min(0.99, products / squares)) : 0;
    }

    /** Adds a station's normal scores, which are the normal quantiles of its plotting positions, to the sums. */
    private static Scores scores(Site site) {
        AnnualMaxima record = site.record().filter(AnnualMaxima::isDated).orElseGet(AnnualMaxima::undated);
        double[] ranks = record.size() == 0
                ? new double[0]
                : new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE).rank(record.peaks());
        Arrays.setAll(ranks, i -> Normal.quantile(PlottingPosition.CUNNANE.probability(ranks[i], ranks.length)));
        return new Scores(record.years(), ranks);
    }
}
