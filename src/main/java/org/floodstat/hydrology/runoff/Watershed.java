package org.floodstat.hydrology.runoff;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A catchment as the sum of its zones.
 *
 * @param slope the mean, as a fraction
 */
public record Watershed(List<Zone> zones, double slope) {
    /**
     * A part of the catchment, in km2 and m. What is not known is NaN or empty.
     *
     * @param travelHours that of its farthest point
     * @param rainFactor its rain over that of its gauge
     */
    public record Zone(
            double area,
            double travelHours,
            String rainGauge,
            double rainFactor,
            String type,
            double lowest,
            double highest,
            double glacierShare) {
        public static Zone whole(double area, double glacierShare) {
            return new Zone(area, Double.NaN, "", 1, "", Double.NaN, Double.NaN, glacierShare);
        }

        /** What falls as rain, below the snow line. */
        double[] rain(Storm storm) {
            double below = (storm.snowLine() - lowest) / (highest - lowest);
            double factor = rainFactor * (Double.isNaN(below) ? 1 : Math.max(0, Math.min(1, below)));
            double[] rain = storm.rainAt(rainGauge).clone();
            for (int t = 0; t < rain.length; t++) {
                rain[t] *= factor;
            }
            return rain;
        }

        /** The m3/s of 1 mm a step. */
        double discharge(Storm storm) {
            return area / 3.6 / storm.stepHours();
        }
    }

    static final Parameter CONCENTRATION = Parameter.of("concentration_h", 0.01, 300, 6);

    public double area() {
        return zones.stream().mapToDouble(Zone::area).sum();
    }

    /** In km2. */
    double glaciers() {
        return zones.stream().mapToDouble(zone -> zone.area * zone.glacierShare).sum();
    }

    /** In mm a step, over the whole area. */
    public double[] rain(Storm storm) {
        double[] mean = new double[storm.steps()];
        double area = area();
        for (Zone zone : zones) {
            double[] rain = zone.rain(storm);
            Arrays.setAll(mean, t -> mean[t] + rain[t] * zone.area / area);
        }
        return mean;
    }

    /** 1 where the initial flow is 9 l/s per km2, and a tenth where there is none. */
    double wetness(Storm storm) {
        return ((Double.isNaN(storm.initialFlow()) ? 0 : 1000 * storm.initialFlow() / area()) + 1) / 10;
    }

    private boolean hasIsochrones() {
        return zones.stream().allMatch(zone -> zone.travelHours > 0);
    }

    double longestTravel(Values values) {
        return hasIsochrones()
                ? zones.stream().mapToDouble(Zone::travelHours).max().orElseThrow()
                : values.of(CONCENTRATION);
    }

    /** A model's parameters, and the time of concentration where no isochrones are given. */
    List<Parameter> withTranslation(Stream<Parameter> own) {
        return Stream.concat(own, Stream.of(CONCENTRATION).filter(any -> !hasIsochrones()))
                .toList();
    }

    /** A zone drains evenly between the isochrone below it and its own. */
    Translation translation(Zone zone, Values values, Storm storm) {
        if (!hasIsochrones()) {
            double steps = values.of(CONCENTRATION) / storm.stepHours();
            return Translation.of(time -> Translation.elliptic(time / steps), steps);
        }
        double first = zones.stream()
                .mapToDouble(Zone::travelHours)
                .filter(hours -> hours < zone.travelHours)
                .max()
                .orElse(0);
        return Translation.of(
                time -> Math.max(0, (time * storm.stepHours() - first) / (zone.travelHours - first)),
                zone.travelHours / storm.stepHours());
    }
}
