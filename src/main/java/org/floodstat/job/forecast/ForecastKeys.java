package org.floodstat.job.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.floodstat.hydrology.forecast.Callet;
import org.floodstat.hydrology.forecast.ForecastSettings;
import org.floodstat.hydrology.forecast.Model;
import org.floodstat.hydrology.numeric.Polyline;
import org.floodstat.hydrology.series.Timeline;
import org.floodstat.input.entry.Unit;
import org.floodstat.job.file.Section;
import org.floodstat.table.Decimals;

/** The keys of a forecast job that choose the models and give their settings. */
final class ForecastKeys {
    /** The limit on steps times leads times models, which keeps the forecasts within memory. */
    private static final double MOST_VALUES = 4e7;

    private static final int LONGEST_LEAD_STEPS = 1000;

    private final Section job;
    private final List<Model> models;
    private final List<Double> leadHours;
    private final Function<int[], ForecastSettings> settingsForLeads;

    ForecastKeys(Section job, List<String> upstream, Unit unit) {
        this.job = job;
        models = job.choices(
                "models", List.of(Model.PERSISTENCE, Model.REGRESSION, Model.BEST), List.of(Model.values()));
        leadHours = job.hours("leads", List.of());
        if (models.isEmpty() || leadHours.isEmpty()) {
            throw job.refuse(
                    models.isEmpty() ? "models" : "leads",
                    "is missing; give a list, as in leads: [3h, 6h] and models: [best]");
        }
        for (Model model : models) {
            if (model.needsUpstream() && upstream.isEmpty()) {
                throw job.refuse(
                        "models",
                        "has " + model.key() + ", which needs a gauge above the target; name one under upstream");
            }
        }
        Set<ForecastSettings.Update> updates = Set.copyOf(job.choices(
                "update", List.of(ForecastSettings.Update.STATE), List.of(ForecastSettings.Update.values())));
        int order = job.section("extrapolation").integer("order", 4, 0, 10);
        int extraPoints = job.section("smoothing").integer("extra-points", 1, 1, 50);
        List<Integer> lags = job.section("regression").integers("lags", List.of(0, 1, 2), 0, 1000);
        Section muskingum = job.section("muskingum");
        boolean lateralInflow = muskingum.flag("lateral-inflow", true);
        double storageHours = hours(muskingum, "k", Double.NaN);
        double weighting = muskingum.number("x", 0, 0.5).orElse(Double.NaN);
        Callet.Settings callet = calletSettings(job.section("callet"), upstream, unit);
        boolean weatherGiven =
                job.choice("weather", "given", List.of("given", "past")).equals("given");
        settingsForLeads = leads -> new ForecastSettings(
                models,
                leads,
                updates,
                order,
                extraPoints,
                lags,
                lateralInflow,
                storageHours,
                weighting,
                callet,
                weatherGiven);
    }

    private static double hours(Section keys, String key, double fallback) {
        return keys.has(key) ? keys.duration(key, 1) : fallback;
    }

    private static Callet.Settings calletSettings(Section keys, List<String> upstream, Unit unit) {
        DoubleUnaryOperator toStandardUnit = flow -> unit.convert(flow, Unit.CUBIC_METRES_PER_SECOND);
        TreeMap<Double, Double> times = new TreeMap<>();
        for (Section point : keys.sections("travel-time", "time")) {
            double time = hours(point, "time", Double.NaN);
            if (Double.isNaN(time)
                    || times.put(toStandardUnit.applyAsDouble(point.number("discharge", 0, 0, 1e9)), time) != null) {
                throw keys.refuse(
                        "travel-time",
                        "takes one time, or a list such as [{discharge: 1000, time: 35h}, {discharge: 3000, time: 26h}]");
            }
        }
        if (times.size() == 1) {
            // A curve needs two points, so a constant travel time is given twice.
            times.put(times.firstKey() + 1, times.firstEntry().getValue());
        }
        Map<String, Callet.Branch> branches = new HashMap<>();
        for (Section branch : keys.sections("gauges", "station")) {
            String station = branch.text("station")
                    .filter(upstream::contains)
                    .orElseThrow(
                            () -> branch.refuse("station", "must be one of upstream: " + String.join(", ", upstream)));
            if (station.equals(upstream.get(0)) && branch.has("lag")) {
                throw branch.refuse("lag", "is for tributaries; give the main river's under callet.travel-time");
            }
            branches.put(
                    station,
                    new Callet.Branch(
                            branch.number("factor", 0, 1000).orElse(Double.NaN), hours(branch, "lag", Double.NaN),
                            toStandardUnit.applyAsDouble(branch.number("diversion", 0, 0, 1e9)),
                                    hours(branch, "smoothing", 0)));
        }
        return new Callet.Settings(
                times.isEmpty() ? Optional.empty() : Optional.of(Polyline.of(times)),
                keys.number("drop-m", 0.01, 5000).orElse(Double.NaN),
                branches);
    }

    List<Model> models() {
        return models;
    }

    double longestLeadHours() {
        return leadHours.getLast();
    }

    /** The settings with the leads in steps of the series. A lead that is not a whole number of steps is refused. */
    ForecastSettings settings(Timeline timeline) {
        String step = Decimals.of(timeline.stepHours()) + "h";
        if (leadHours.stream()
                .map(hours -> hours / timeline.stepHours())
                .anyMatch(steps -> Math.abs(steps - Math.max(1, Math.rint(steps))) > 1e-6)) {
            throw job.refuse(
                    "leads", "must be multiples of the series' step of " + step + "; change them, or set step");
        }
        if ((double) timeline.size() * leadHours.size() * models.size() > MOST_VALUES
                || longestLeadHours() / timeline.stepHours() > LONGEST_LEAD_STEPS) {
            throw job.refuse(
                    "leads",
                    "are too many or too long for " + timeline.size() + " steps of " + step
                            + "; take fewer leads or models, or set a longer step");
        }
        return settingsForLeads.apply(leadHours.stream()
                .mapToInt(hours -> (int) Math.round(hours / timeline.stepHours()))
                .toArray());
    }
}
