package org.floodstat.hydrology.synthetic;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.YearStart;

/**
 * A synthetic gauge network whose flood distributions are known, for trials and benchmarks. The floods of a region
 * follow one GEV growth curve, scaled by an index flood that depends on area and rain, and are correlated between its
 * stations. Of every sixty stations, one has a trend, one a break, one a short record, and three have gaps.
 *
 * <p>All constants are made up to look plausible. None was fitted to a real network.
 */
public final class SyntheticNetwork {
    private static final int LAST_YEAR = 2024;
    private static final int CYCLE = 60;
    private static final int LONGEST_YEARS = 70;
    private static final double CORRELATION = 0.25;
    private static final double CELL_METRES = 90_000;
    private static final List<Climate> CLIMATES = List.of(
            new Climate("alpine", 0.17, 0.22, 1700, 1900, 7),
            new Climate("plateau", 0.22, 0.17, 1150, 650, 6),
            new Climate("coast", 0.31, 0.30, 900, 300, 11));

    /** The L-CV, L-skewness, typical annual rain, typical altitude and month of floods of a type of region. */
    private record Climate(String name, double t, double t3, double rainMm, double altitudeM, int floodMonth) {}

    /** A synthetic station with its annual maxima in m3/s. Its name says which flaw was built into its record. */
    public record Gauge(
            String station,
            String name,
            String region,
            double areaKm2,
            double xM,
            double yM,
            double rainMm,
            double altitudeM,
            NavigableMap<LocalDate, Double> peaks) {
        public Gauge {
            peaks = Collections.unmodifiableNavigableMap(new TreeMap<>(peaks));
        }
    }

    private final int size;
    private final long seed;
    private final int regions;

    public SyntheticNetwork(int size, long seed) {
        this.size = size;
        this.seed = seed;
        this.regions = Math.max(Math.min(CLIMATES.size(), (size + 9) / 10), size / 100);
    }

    /** The station of an index, which counts from 0. It depends only on the index, the size and the seed. */
    public Gauge gauge(int index) {
        int region = (int) ((long) index * regions / size);
        Climate climate = CLIMATES.get(region % CLIMATES.size());
        Draws draws = Draws.of(seed, "gauge", index);
        int columns = (int) Math.ceil(Math.sqrt(regions));
        int row = region / columns;
        double x = CELL_METRES * (region % columns + draws.uniform());
        double y = CELL_METRES * (row + draws.uniform());
        double area = Math.exp(5 + 1.1 * draws.normal());
        double rain = climate.rainMm() * Math.exp(0.15 * draws.normal());
        double altitude = climate.altitudeM() * Math.exp(0.25 * draws.normal());
        double indexFlood = indexFlood(area, rain, x, y, draws);
        String feature = feature(index % CYCLE);
        String id = String.format(
                Locale.ROOT, "SYN%0" + Math.max(3, Integer.toString(size).length()) + "d", index + 1);
        return new Gauge(
                id,
                "Synthetic gauge " + (index + 1) + (feature.isEmpty() ? "" : " (" + feature + ")"),
                climate.name() + (regions > CLIMATES.size() ? "-" + (region / CLIMATES.size() + 1) : ""),
                area,
                x,
                y,
                rain,
                altitude,
                peaks(region, feature, indexFlood, draws));
    }

    /** The mean annual flood in m3/s: a power of area and rain, times a smooth spatial pattern and a random factor. */
    private static double indexFlood(double areaKm2, double rainMm, double xM, double yM, Draws draws) {
        return 0.9
                * Math.pow(areaKm2, 0.78)
                * Math.pow(rainMm / 1000, 1.3)
                * Math.exp(0.2 * Math.sin(xM / 25_000) * Math.cos(yM / 25_000) + 0.15 * draws.normal());
    }

    /** The flaw that is built into the record at this place of the cycle, or an empty text for none. */
    private static String feature(int place) {
        return switch (place) {
            case 6 -> "trend";
            case 25 -> "break";
            case 44 -> "short";
            case 11, 32, 53 -> "gaps";
            default -> "";
        };
    }

    private NavigableMap<LocalDate, Double> peaks(int region, String feature, double indexFlood, Draws draws) {
        Climate climate = CLIMATES.get(region % CLIMATES.size());
        Distribution growth =
                Family.GEV.matching(LMoments.of(1, climate.t(), climate.t3())).orElseThrow();
        int length = switch (feature) {
            case "short" -> 7;
            case "trend", "break" -> LONGEST_YEARS;
            default -> 30 + (int) (41 * draws.uniform());
        };
        Draws weather = Draws.of(seed, "weather", region);
        NavigableMap<LocalDate, Double> peaks = new TreeMap<>();
        for (int age = 0; age < length; age++) {
            double deviate = Math.sqrt(CORRELATION) * weather.normal() + Math.sqrt(1 - CORRELATION) * draws.normal();
            double change = switch (feature) {
                case "trend" -> 1.4 - 0.8 * age / length;
                case "break" -> age < length / 2 ? 0.65 : 1.2;
                default -> 1;
            };
            if (!feature.equals("gaps") || age % 13 < 9) {
                LocalDate start = new YearStart(10).firstDay(LAST_YEAR - age);
                int day = Math.floorMod(30 * (climate.floodMonth() - 10) + 15 + Math.round(45 * draws.normal()), 365);
                peaks.put(
                        start.plusDays(day),
                        indexFlood * change * Math.max(0.02, growth.quantile(Normal.probability(deviate))));
            }
        }
        return peaks;
    }
}
