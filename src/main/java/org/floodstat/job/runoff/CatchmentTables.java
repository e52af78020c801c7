package org.floodstat.job.runoff;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.floodstat.hydrology.numeric.Polyline;
import org.floodstat.hydrology.runoff.QArea;
import org.floodstat.hydrology.runoff.Storm;
import org.floodstat.hydrology.runoff.Watershed;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.table.Decimals;

/**
 * Reads the tables of zones, response curves, storms and initial states of a runoff job. A fault in any row stops the
 * job, because a flood computed from part of a table would be wrong.
 */
record CatchmentTables(List<InputEntry> entries) {
    private static final double LONGEST_STORM_HOURS = 720;
    private static final double LONGEST_STEP_HOURS = 0.25;
    private static final String RAIN = "rain_mm";
    private static final String GAUGE = "rain_gauge";

    private static InvalidJobException fault(InputEntry row, String message) {
        return new InvalidJobException(Problem.error(row.place(), "", message).toString());
    }

    /**
     * Reads a number and checks its range.
     *
     * @param fallback the value of an empty cell; NaN passes the check, and infinity fails it
     */
    private static double number(InputEntry.Figures row, String name, double fallback, double least, double most) {
        double value = row.numbers().getOrDefault(name, fallback);
        if (value < least || value > most || row.texts().containsKey(name)) {
            throw fault(
                    row,
                    name + " must be a number from " + Decimals.of(least) + " to " + Decimals.of(most)
                            + "; add or correct it");
        }
        return value;
    }

    private static double required(InputEntry.Figures row, String name, double least, double most) {
        return number(row, name, Double.POSITIVE_INFINITY, least, most);
    }

    /**
     * Groups the rows of a table by a name. Names that differ only in case, accents or punctuation are refused, because
     * a typing error would cut a storm or a curve in two.
     */
    private Map<String, List<InputEntry.Figures>> grouped(InputRole role, String column) {
        List<InputEntry.Figures> rows = InputEntry.Figures.in(entries, role);
        Map<String, String> spellings = new HashMap<>();
        Map<String, List<InputEntry.Figures>> groups = new LinkedHashMap<>();
        for (InputEntry.Figures row : rows) {
            String name = Optional.ofNullable(row.texts().get(column))
                    .orElseThrow(() -> fault(row, "the row names no " + column + "; fill that column in"));
            String normalised = Normalizer.normalize(name, Normalizer.Form.NFKD)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\p{M}|[\\s_-]|\\p{Punct}+$", "");
            String first = spellings.computeIfAbsent(normalised, _ -> name);
            if (!first.equals(name)) {
                throw fault(
                        row,
                        column + " \"" + name + "\" is nearly \"" + first + "\"; spell them alike, or clearly apart");
            }
            groups.computeIfAbsent(name, _ -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    /**
     * The zones of the catchment. If one has a travel time, all must have one.
     *
     * @param glacierShare the share for a zone that gives none
     */
    List<Watershed.Zone> zones(double glacierShare) {
        List<InputEntry.Figures> rows = InputEntry.Figures.in(entries, InputRole.ZONES);
        boolean hasTravelTimes = rows.stream()
                .anyMatch(row -> row.numbers().containsKey("travel_time_min")
                        || row.texts().containsKey("travel_time_min"));
        return rows.stream()
                .map(row -> {
                    double lowest = number(row, "lower_altitude_m", Double.NaN, -500, 9000);
                    return new Watershed.Zone(
                            required(row, StationMetadata.AREA, 1e-6, 1e6),
                            hasTravelTimes ? required(row, "travel_time_min", 1, 20_000) / 60 : Double.NaN,
                            row.texts().getOrDefault(GAUGE, ""),
                            number(row, "rain_factor", 1, 0, 5),
                            row.texts().getOrDefault("type", ""),
                            lowest,
                            Double.isNaN(lowest) ? lowest : required(row, "upper_altitude_m", lowest + 1, 9001),
                            number(row, "glacier_share", glacierShare, 0, 1));
                })
                .toList();
    }

    /**
     * The response curves by runoff type, each of which starts at no rain and no runoff. Every zone's type must have
     * one.
     */
    Map<String, QArea.Response> responses() {
        Map<String, QArea.Response> responses = new TreeMap<>();
        grouped(InputRole.RESPONSES, "type").forEach((type, rows) -> {
            TreeMap<Double, Double> points = new TreeMap<>(Map.of(0.0, 0.0));
            for (InputEntry.Figures row : rows) {
                double rain = required(row, RAIN, points.lastKey(), 10_000);
                double before = points.lastEntry().getValue();
                points.put(rain, required(row, "runoff_mm", before, before + rain - points.lastKey()));
            }
            if (points.size() < 2) {
                throw fault(rows.get(0), "a response curve needs a row with rain; add one");
            }
            responses.put(
                    type,
                    new QArea.Response(
                            Polyline.of(points),
                            rows.stream()
                                    .mapToDouble(row -> number(row, "soil_h", Double.NaN, 0.01, 1e6))
                                    .filter(Double::isFinite)
                                    .findFirst()
                                    .orElse(Double.NaN)));
        });
        List<InputEntry.Figures> zones = InputEntry.Figures.in(entries, InputRole.ZONES);
        if (zones.isEmpty() || responses.isEmpty()) {
            throw new InvalidJobException(
                    "qarea needs input.zones, with a type for each, and input.responses, with a curve for each type; add them");
        }
        zones.stream()
                .filter(zone -> !responses.containsKey(zone.texts().getOrDefault("type", "")))
                .findFirst()
                .ifPresent(zone -> {
                    throw fault(
                            zone,
                            "type must be one of " + String.join(", ", responses.keySet())
                                    + "; correct it, or add its curve");
                });
        return responses;
    }

    /**
     * The design storms by name. Each row is a block of constant rain on the zones of its rain gauge. A row without a
     * gauge is for the zones whose gauge the storm does not name.
     */
    Map<String, Storm> storms(Watershed watershed, double initialFlow) {
        Map<String, Storm> storms = new LinkedHashMap<>();
        grouped(InputRole.STORMS, "storm").forEach((name, rows) -> {
            ToDoubleFunction<InputEntry.Figures> from = row -> required(row, "from_h", 0, LONGEST_STORM_HOURS);
            ToDoubleFunction<InputEntry.Figures> to =
                    row -> required(row, "to_h", from.applyAsDouble(row) + 0.01, LONGEST_STORM_HOURS);
            double step = Math.min(
                    LONGEST_STEP_HOURS,
                    rows.stream()
                            .mapToDouble(row -> to.applyAsDouble(row) - from.applyAsDouble(row))
                            .min()
                            .orElseThrow());
            double first = rows.stream().mapToDouble(from).min().orElseThrow();
            int steps = (int) Math.ceil((rows.stream().mapToDouble(to).max().orElseThrow() - first) / step);
            Map<String, double[]> rain = new TreeMap<>(Map.of("", new double[steps]));
            for (InputEntry.Figures row : rows) {
                String gauge = row.texts().getOrDefault(GAUGE, "");
                if (!gauge.isEmpty()
                        && watershed.zones().stream()
                                .noneMatch(zone -> zone.rainGauge().equals(gauge))) {
                    throw fault(row, "no zone has this rain_gauge; correct it, or leave it empty for rain everywhere");
                }
                double[] depths = rain.computeIfAbsent(gauge, _ -> new double[steps]);
                double start = (from.applyAsDouble(row) - first) / step;
                double end = (to.applyAsDouble(row) - first) / step;
                double depth = required(row, RAIN, 0, 10_000);
                Arrays.setAll(
                        depths,
                        t -> depths[t]
                                + depth * Math.max(0, Math.min(end, t + 1) - Math.max(start, t)) / (end - start));
            }
            storms.put(name, Storm.design(rain, step, initialFlow));
        });
        return storms;
    }

    /**
     * The values in one column of the table of initial states, from the rows of the given months and those that name no
     * month.
     */
    double[] states(String column, double most, IntPredicate months) {
        return InputEntry.Figures.in(entries, InputRole.STATES).stream()
                .filter(row -> !row.numbers().containsKey("month") || months.test((int) required(row, "month", 1, 12)))
                .mapToDouble(row -> number(row, column, Double.NaN, 0, most))
                .filter(Double::isFinite)
                .toArray();
    }
}
