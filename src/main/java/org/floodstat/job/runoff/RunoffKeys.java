package org.floodstat.job.runoff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.numeric.Polyline;
import org.floodstat.hydrology.runoff.Cruex;
import org.floodstat.hydrology.runoff.Larrieu;
import org.floodstat.hydrology.runoff.MaximumRain;
import org.floodstat.hydrology.runoff.Parameter;
import org.floodstat.hydrology.runoff.QArea;
import org.floodstat.hydrology.runoff.RunoffModel;
import org.floodstat.hydrology.runoff.Socont;
import org.floodstat.hydrology.runoff.Storm;
import org.floodstat.hydrology.runoff.Watershed;
import org.floodstat.job.file.Section;
import org.floodstat.table.Decimals;

/** The keys that describe a catchment and its model. */
final class RunoffKeys {
    /** The values of the key {@code model}. */
    enum Kind implements Keyword {
        LARRIEU,
        QAREA,
        CRUEX,
        SOCONT,
        CONSECRU
    }

    private final Section job;
    private final Kind kind;
    private final Optional<Double> area;
    private final double slope;
    private final double glacierShare;
    private final Map<String, Double> given = new LinkedHashMap<>();
    private final Function<Watershed, RunoffModel> model;
    private final Optional<Double> channelKm;
    private final double altitude;
    private final NavigableMap<Double, Double> maximumRain = new TreeMap<>();

    RunoffKeys(Section job) {
        this.job = job;
        kind = job.choice("model", List.of(Kind.values()))
                .orElseThrow(() -> job.refuse("model", "is missing; give larrieu, qarea, cruex, socont or consecru"));
        area = job.number("area-km2", 0.01, 1e6);
        slope = job.number("slope", 1, 1e-5, 2);
        glacierShare = job.number("glacier-share", 0, 0, 1);
        model = switch (kind) {
            case LARRIEU -> {
                Larrieu.Alpha alpha = job.choice("alpha", Larrieu.Alpha.INITIAL_FLOW, List.of(Larrieu.Alpha.values()));
                yield shed -> new Larrieu(shed, alpha);
            }
            case CRUEX -> {
                double coefficient = job.number("runoff-coefficient", 0.9, 0.01, 1);
                yield shed -> new Cruex(shed, coefficient);
            }
            case QAREA ->
                shed -> new QArea(
                        shed,
                        Map.of("", new QArea.Response(new Polyline(new double[] {0, 1}, new double[2]), Double.NaN)));
            case SOCONT, CONSECRU -> {
                boolean fitted = job.choice("initial-soil", "fitted", List.of("fitted", "base-flow"))
                        .equals("fitted");
                yield shed -> new Socont(shed, fitted);
            }
        };
        // A catchment of which nothing is known needs every parameter that the model has.
        for (Parameter parameter : model.apply(new Watershed(List.of(Watershed.Zone.whole(1, 0)), 1))
                .parameters()) {
            job.section("parameters")
                    .number(parameter.name(), parameter.low(), parameter.high())
                    .ifPresent(value -> given.put(parameter.name(), value));
        }
        channelKm = kind == Kind.CRUEX ? job.number("channel-length-km", 0.1, 1e5) : Optional.empty();
        altitude =
                kind == Kind.CRUEX ? job.number("mean-altitude-m", -500, 9000).orElse(Double.NaN) : Double.NaN;
        if (channelKm.isPresent() && !job.has("slope")) {
            throw job.refuse(
                    "channel-length-km", "needs the catchment's mean slope beside it; add slope, as a fraction");
        }
        for (Section point : job.sections("pmp", "duration")) {
            double hours = point.duration("duration", 24);
            double depth = point.number("depth-mm", 1, 10_000).orElse(Double.NaN);
            if (!point.has("duration")
                    || hours > 240
                    || !(depth > 0)
                    || (!maximumRain.isEmpty()
                            && (hours <= maximumRain.lastKey()
                                    || depth < maximumRain.lastEntry().getValue()))) {
                throw job.refuse(
                        "pmp",
                        "takes a rising list of up to ten days, such as [{duration: 1h, depth-mm: 110}, {duration: 24h, depth-mm: 480}]");
            }
            maximumRain.put(hours, depth);
        }
    }

    Kind kind() {
        return kind;
    }

    /** The zones, or the catchment as one. */
    Watershed watershed(List<Watershed.Zone> zones) {
        if (zones.isEmpty()) {
            return new Watershed(
                    List.of(Watershed.Zone.whole(
                            area.orElseThrow(() -> job.refuse("area-km2", "is missing; give it, or input.zones")),
                            glacierShare)),
                    slope);
        }
        Watershed shed = new Watershed(zones, slope);
        if (area.isPresent() && Math.abs(shed.area() / area.get() - 1) > 0.02) {
            throw job.refuse(
                    "area-km2",
                    "differs from the " + Decimals.of(shed.area()) + " km2 of the zones; correct one of them");
        }
        return shed;
    }

    double glacierShare() {
        return glacierShare;
    }

    RunoffModel model(Watershed shed, Supplier<Map<String, QArea.Response>> responses) {
        return kind == Kind.QAREA ? new QArea(shed, responses.get()) : model.apply(shed);
    }

    /** The parameters that the job file fixes; the length of channel does so only where there are no floods. */
    Map<String, Double> given(boolean gauged) {
        Map<String, Double> values = new LinkedHashMap<>(
                channelKm.filter(any -> !gauged).map(Cruex::regional).orElse(Map.of()));
        values.putAll(given);
        return values;
    }

    double altitude() {
        return altitude;
    }

    Map<String, Storm> maximumStorms(double initialFlow) {
        return maximumRain.isEmpty() ? Map.of() : new MaximumRain(maximumRain).storms(initialFlow);
    }
}
