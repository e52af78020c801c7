package org.floodstat.hydrology.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.floodstat.hydrology.numeric.Polyline;

/**
 * The weather of a sub-basin. Its series run to the longest lead, with NaN where there is no value.
 *
 * @param rain in mm a step, snow included
 * @param temperatures in degrees Celsius, by rising altitude
 * @param snowDepths by rising altitude
 * @param hypsometry the altitude in m over the share of the area below it
 */
public record Weather(double[] rain, List<Post> temperatures, List<Post> snowDepths, Optional<Polyline> hypsometry) {
    private static final double LAPSE_PER_METRE = -0.0065;
    private static final int BANDS = 40;

    /** A series at an altitude in m. */
    public record Post(double altitude, double[] values) {}

    /** What reaches the soil in each step: rain in mm, and the snowmelt index in degrees over the whole area. */
    record Supply(double[] rain, double[] melt) {}

    /** Straight between the posts that report, and by the usual lapse rate beyond them. */
    private double temperature(int step, double altitude) {
        double value = Double.NaN;
        double at = Double.NaN;
        for (Post post : temperatures) {
            double next = post.values[step];
            if (Double.isNaN(next)) {
                continue;
            }
            if (post.altitude >= altitude) {
                return Double.isNaN(value)
                        ? next + LAPSE_PER_METRE * (altitude - post.altitude)
                        : value + (next - value) * (altitude - at) / (post.altitude - at);
            }
            value = next;
            at = post.altitude;
        }
        return value + LAPSE_PER_METRE * (altitude - at);
    }

    /** Where a line through the two highest posts and the four lowest with snow reaches zero. NaN without readings. */
    double snowLine(int step) {
        List<Post> reporting = snowDepths.stream()
                .filter(post -> !Double.isNaN(post.values[step]))
                .toList();
        List<Post> covered =
                reporting.stream().filter(post -> post.values[step] > 0).toList();
        if (covered.isEmpty()) {
            return reporting.isEmpty() ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, covered.size())
                .filter(i -> i < 4 || i >= covered.size() - 2)
                .forEach(i -> line.addData(covered.get(i).altitude, covered.get(i).values[step]));
        double lowest = covered.get(0).altitude;
        return line.getSlope() > 0 ? Math.min(lowest, -line.getIntercept() / line.getSlope()) : lowest;
    }

    /** The cover is above the last known snow line; without one, snow is heaped up and melted at so many mm a degree and step. */
    Supply supply(double meltFactor) {
        Supply supply = new Supply(rain.clone(), new double[rain.length]);
        if (temperatures.isEmpty()) {
            return supply;
        }
        double[] altitudes = hypsometry
                .map(curve -> IntStream.range(0, BANDS)
                        .mapToDouble(band -> curve.at((band + 0.5) / BANDS))
                        .toArray())
                .orElse(new double[] {temperatures.get(0).altitude});
        double[] snow = new double[altitudes.length];
        double line = Double.NaN;
        for (int t = 0; t < rain.length; t++) {
            double seen = snowDepths.isEmpty() ? Double.NaN : snowLine(t);
            line = Double.isNaN(seen) ? line : seen;
            double liquid = 0;
            for (int band = 0; band < snow.length; band++) {
                double degrees = temperature(t, altitudes[band]);
                double share = Math.max(0, Math.min(1, degrees / 2));
                double melted = Math.max(0, degrees);
                if (!Double.isNaN(degrees + rain[t])) {
                    snow[band] += (1 - share) * rain[t];
                    melted = Math.min(melted, snow[band] / meltFactor);
                    snow[band] -= meltFactor * melted;
                }
                liquid += share / snow.length;
                supply.melt[t] += (Double.isNaN(line) ? melted : altitudes[band] >= line ? Math.max(0, degrees) : 0)
                        / snow.length;
            }
            supply.rain[t] *= liquid;
        }
        return supply;
    }
}
