package org.floodstat.input.series;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.floodstat.hydrology.numeric.Polyline;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;

/** Builds a curve, such as a rating curve or a hypsometric curve, from the rows of an auxiliary table. */
public final class Curves {
    private Curves() {}

    /**
     * The curve of column y against column x, which must rise. Rows that lack either number are passed over.
     *
     * @param strictly whether y must increase from each point to the next, and may not stay level
     * @return empty if there are no rows, or if they are not a rising curve, which is reported as an error
     */
    public static Optional<Polyline> rising(
            List<InputEntry.Figures> rows, String x, String y, boolean strictly, Consumer<Problem> problems) {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<InputEntry.Figures> points = rows.stream()
                .filter(row -> !Double.isNaN(row.number(x) + row.number(y)))
                .sorted(Comparator.comparingDouble(row -> row.number(x)))
                .toList();
        if (points.size() < 2) {
            problems.accept(notRising(rows.get(0), x, y));
            return Optional.empty();
        }
        double[] xs = points.stream().mapToDouble(row -> row.number(x)).toArray();
        double[] ys = points.stream().mapToDouble(row -> row.number(y)).toArray();
        for (int i = 1; i < points.size(); i++) {
            int order = Double.compare(ys[i], ys[i - 1]);
            if (xs[i] == xs[i - 1] || order < 0 || (strictly && order == 0)) {
                problems.accept(notRising(points.get(i), x, y));
                return Optional.empty();
            }
        }
        return Optional.of(new Polyline(xs, ys));
    }

    private static Problem notRising(InputEntry.Figures row, String x, String y) {
        return Problem.error(row.place(), row.station(), Message.of("curve-not-rising", y, x));
    }
}
