package org.floodstat.hydrology.region;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.PlottingPosition;

/** How much stations flood together. */
public final class Concurrence {
    private Concurrence() {}

    /**
     * The mean correlation of the normal scores of two stations in a common year, at least 0. Sums per year give it
     * without visiting the pairs.
     */
    public static double of(List<Site> sites) {
        Map<Integer, double[]> byYear = new TreeMap<>();
        for (Site site : sites) {
            site.record().filter(AnnualMaxima::isDated).ifPresent(record -> add(record, byYear));
        }
        double products = 0;
        double squares = 0;
        for (double[] sums : byYear.values()) {
            products += sums[1] * sums[1] - sums[2];
            squares += (sums[0] - 1) * sums[2];
        }
        return squares > 0 ? Math.max(0, Math.min(0.99, products / squares)) : 0;
    }

    /** Adds to each year's count, sum and sum of squares. */
    private static void add(AnnualMaxima record, Map<Integer, double[]> byYear) {
        double[] ranks = new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE).rank(record.peaks());
        int[] years = record.years();
        for (int i = 0; i < years.length; i++) {
            double score = Normal.quantile(PlottingPosition.CUNNANE.probability(ranks[i], ranks.length));
            double[] sums = byYear.computeIfAbsent(years[i], year -> new double[3]);
            sums[0]++;
            sums[1] += score;
            sums[2] += score * score;
        }
    }
}
