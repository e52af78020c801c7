package org.floodstat.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.region.RegionResult;

/** The charts of a region. */
public final class RegionCharts {
    private RegionCharts() {}

    /** Empty where the region has no growth curve. */
    public static Optional<Chart> growth(RegionResult region, Levels levels, Catalogue words) {
        return region.curve(region.chosen()).map(curve -> {
            double[] years =
                    curve.factors().stream().mapToDouble(Estimate::years).toArray();
            List<Chart.Series> series = new ArrayList<>();
            series.add(new Chart.Series(
                    words.words(curve.law()),
                    Chart.Mark.LINE,
                    0,
                    years,
                    curve.factors().stream().mapToDouble(Estimate::value).toArray()));
            for (int i = 0; i < curve.factors().get(0).bounds().length; i++) {
                int index = i;
                series.add(new Chart.Series(
                        words.text(
                                i % 2 == 0 ? "column.lower" : "column.upper",
                                Decimals.of(100 * levels.levels().get(i / 2))),
                        Chart.Mark.DASHED,
                        1 + i / 2,
                        years,
                        curve.factors().stream()
                                .mapToDouble(factor -> factor.bound(index))
                                .toArray()));
            }
            return new Chart(
                    words.text("chart.growth", region.name(), region.members().size(), words.words(region.verdict())),
                    Chart.Axis.logarithmic(words.text("axis.return_period"), Chart.xs(series)),
                    Chart.Axis.fromZero(words.text("axis.factor"), Chart.ys(series)),
                    series);
        });
    }
}
