package org.floodstat.report.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.series.ReturnPeriod;

/**
 * A frequency curve as points for log-log interpolation, so that one spreadsheet formula serves every distribution.
 * Between two points ln Q is linear in ln(T - T0), where T0 is the return period at which the curve leaves zero. Each
 * step is shortened until the interpolation agrees with the curve in both directions.
 *
 * @param origin T0, which is 1 where the river never stays dry
 */
record CurveTable(double origin, List<Point> points) {
    private static final double SHORTEST_YEARS = 1.001;
    private static final double LONGEST_YEARS = 10_000;

    /** The relative error allowed at the thirds of a step. It leaves room below the 0.1% that is promised. */
    private static final double TOLERANCE = 6e-4;

    /** Where ln Q rises by less than this per unit of ln(T - T0), rounding errors would decide the return period. */
    private static final double LEAST_SLOPE = 1e-9;

    /** The same holds for a discharge that is less than this share of a moderate flood. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final double SHORTEST_STEP = 1e-5;
    private static final double LONGEST_STEP = 1;

    record Point(double years, double discharge) {}

    /**
     * Tabulates a curve as far as it can be interpolated. The result is empty if that is nowhere.
     *
     * @param published return periods that are to be among the points, so that their floods come out exactly
     */
    static Optional<CurveTable> of(FloodCurve curve, DoubleStream published) {
        CurveTable table = new CurveTable(Math.max(1, curve.returnPeriodYears(0)), new ArrayList<>());
        table.fill(
                curve,
                DoubleStream.concat(published, DoubleStream.of(LONGEST_YEARS))
                        .sorted()
                        .toArray());
        return Optional.of(table)
                .filter(filled -> IntStream.range(0, filled.points.size() - 1)
                        .anyMatch(step -> filled.slope(step) >= LEAST_SLOPE));
    }

    private void fill(FloodCurve curve, double[] stops) {
        double start = Math.max(Math.min(stops[0], SHORTEST_YEARS), origin * (1 + 1e-6));
        double least = NEGLIGIBLE * at(curve, Math.min(LONGEST_YEARS, 10 * origin)).discharge;
        while (start < LONGEST_YEARS && !(at(curve, start).discharge > least)) {
            start = origin + 2 * (start - origin);
        }
        if (!(start < LONGEST_YEARS)) {
            return;
        }
        points.add(at(curve, start));
        double step = LONGEST_STEP;
        for (double stop : stops) {
            while (last().years < stop && step >= SHORTEST_STEP) {
                Point next = at(curve, Math.min(stop, origin + (last().years - origin) * Math.exp(step)));
                double error = error(curve, last(), next) / TOLERANCE;
                if (error <= 1) {
                    points.add(new Point(next.years, Math.max(last().discharge, next.discharge)));
                }
                // The error of a linear interpolation grows with the square of the step.
                double factor = Double.isNaN(error) ? 0.5 : Math.max(0.2, Math.min(2, 0.95 / Math.sqrt(error)));
                step = Math.min(LONGEST_STEP, step * factor);
            }
        }
    }

    private static Point at(FloodCurve curve, double years) {
        return new Point(years, curve.discharge(ReturnPeriod.years(years)));
    }

    private double error(FloodCurve curve, Point from, Point to) {
        double largest = 0;
        for (int third = 1; third <= 2; third++) {
            Point exact = at(curve, origin + (from.years - origin) * Math.exp(span(from, to) * third / 3));
            largest = Math.max(largest, Math.abs(discharge(from, to, exact.years) / exact.discharge - 1));
            if (slope(from, to) >= LEAST_SLOPE) {
                largest = Math.max(largest, Math.abs(years(from, to, exact.discharge) / exact.years - 1));
            }
        }
        return largest;
    }

    private double span(Point from, Point to) {
        return Math.log((to.years - origin) / (from.years - origin));
    }

    private double slope(Point from, Point to) {
        return Math.log(to.discharge / from.discharge) / span(from, to);
    }

    private double discharge(Point from, Point to, double years) {
        return from.discharge * Math.pow((years - origin) / (from.years - origin), slope(from, to));
    }

    private double years(Point from, Point to, double discharge) {
        return origin + (from.years - origin) * Math.pow(discharge / from.discharge, 1 / slope(from, to));
    }

    Point last() {
        return points.getLast();
    }

    /** The return period of a discharge that lies within the {@link #rising} part. */
    double years(double discharge) {
        int i = points.size() - 2;
        while (points.get(i).discharge > discharge || slope(i) < LEAST_SLOPE) {
            i--;
        }
        return years(points.get(i), points.get(i + 1), discharge);
    }

    private double slope(int step) {
        return slope(points.get(step), points.get(step + 1));
    }

    /** The indices of a first and a last point. */
    record Part(int first, int last) {}

    /** The part in which a discharge tells its return period. It leaves out ends that lie flat against a bound. */
    Part rising() {
        int first = 0;
        for (int step = 1; step < points.size() - 1; step++) {
            first = slope(step) > slope(first) ? step : first;
        }
        int last = first + 1;
        while (first > 0 && slope(first - 1) >= LEAST_SLOPE) {
            first--;
        }
        while (last < points.size() - 1 && slope(last) >= LEAST_SLOPE) {
            last++;
        }
        return new Part(first, last);
    }
}
