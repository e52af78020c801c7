package org.floodstat.hydrology.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.floodstat.hydrology.screening.Outcome;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.series.AnnualMaxima;

/**
 * A station's peaks summed up against a neighbour's, over their common years. A bend shows a change at one of the two that
 * the weather does not explain; Pettitt's test on the yearly ratio finds it.
 */
public final class DoubleMass {
    private static final int FEWEST_YEARS = 10;

    private final int[] years;
    private final double[] own;
    private final double[] other;

    /** Years in which either has no flow are left out. */
    public DoubleMass(AnnualMaxima station, AnnualMaxima neighbour) {
        int[] ownYears = station.years();
        int[] otherYears = neighbour.years();
        double[] ownPeaks = station.peaks();
        double[] otherPeaks = neighbour.peaks();
        int[] common = IntStream.range(0, ownYears.length)
                .filter(i -> {
                    int j = Arrays.binarySearch(otherYears, ownYears[i]);
                    return j >= 0 && ownPeaks[i] > 0 && otherPeaks[j] > 0;
                })
                .toArray();
        years = Arrays.stream(common).map(i -> ownYears[i]).toArray();
        own = Arrays.stream(common).mapToDouble(i -> ownPeaks[i]).toArray();
        other = Arrays.stream(years)
                .mapToDouble(year -> otherPeaks[Arrays.binarySearch(otherYears, year)])
                .toArray();
    }

    /** Of the logarithms; NaN with under ten common years. */
    public double correlation() {
        return years.length < FEWEST_YEARS
                ? Double.NaN
                : new PearsonsCorrelation()
                        .correlation(
                                Arrays.stream(own).map(Math::log).toArray(),
                                Arrays.stream(other).map(Math::log).toArray());
    }

    /** The correlation less its standard error, on Fisher's scale: a few lucky years must not beat a long overlap. */
    public double merit() {
        double r = Math.min(0.9999, correlation());
        return 0.5 * Math.log((1 + r) / (1 - r)) - 2 / Math.sqrt(years.length - 3);
    }

    public Study study(String neighbour) {
        double[] ratios = IntStream.range(0, years.length)
                .mapToDouble(i -> own[i] / other[i])
                .toArray();
        Map<String, Double> figures = new HashMap<>(Map.of("n", (double) years.length, "correlation", correlation()));
        Outcome bend = Screening.of(AnnualMaxima.of(years, ratios)).get(Screening.PETTITT);
        if (bend != null && bend.breakYear() != null) {
            int split = Arrays.binarySearch(years, bend.breakYear()) + 1;
            figures.putAll(Map.of(
                    "break_year",
                    (double) bend.breakYear(),
                    "p_value",
                    bend.pValue(),
                    "slope_before",
                    slope(0, split),
                    "slope_after",
                    slope(split, years.length)));
        }
        List<Study.Point> points = IntStream.range(0, years.length)
                .mapToObj(i -> new Study.Point(
                        years[i],
                        "",
                        Arrays.stream(own, 0, i + 1).sum(),
                        Arrays.stream(other, 0, i + 1).sum()))
                .toList();
        return new Study(Study.Topic.DOUBLE_MASS, neighbour, figures, List.of(), points);
    }

    private double slope(int from, int to) {
        return Arrays.stream(own, from, to).sum()
                / Arrays.stream(other, from, to).sum();
    }
}
