package org.floodstat.hydrology.rain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.series.Timeline;

/**
 * The check of a record's runoff against its rain. A model can be calibrated to an area in hectares or to rain in
 * tenths of a millimetre, and then fits well with floods that are wrong. The balance shows such a mistake, and the
 * correction that gives the most ordinary catchment names the likely input. All limits are the project's own choice.
 */
public final class WaterBalance {
    /** The depth by which soil, groundwater and snow may gain or lose between the start and the end of a period. */
    private static final double STORAGE_MM = 200;

    /** The runoff may be this many times the rain, because gauges catch too little. */
    private static final double MOST_RUNOFF_SHARE = 1.1;

    /** Less than this share of a record's rain is too little runoff in any climate but a desert's. */
    private static final double LEAST_RUNOFF_SHARE = 0.01;

    /** With less rain, a record need not have any runoff. */
    private static final double LEAST_RAIN_MM = 50;

    /** The runoff may be as little as this share of Budyko's at the highest evaporation. */
    private static final double LEAST_SHARE_OF_BUDYKO = 0.5;

    private static final double HIGHEST_EVAPORATION_MM = 2000;
    private static final double LOWEST_EVAPORATION_MM = 200;
    private static final double HIGHEST_OVER_MEASURED_EVAPORATION = 1.5;

    /** The yearly depths of an ordinary catchment, by which the corrections are ranked. */
    private static final double USUAL_RAIN_MM = 1000;

    private static final double USUAL_EVAPORATION_MM = 800;

    /** The standard deviations of the logarithm of the rain between catchments, and between years. */
    private static final double SPREAD_OF_CLIMATES = 0.6;

    private static final double SPREAD_OF_YEARS = 0.25;

    /** The standard deviation of the logarithm of the runoff about Budyko's. */
    private static final double SPREAD_OF_RUNOFF = 0.7;

    /**
     * A correction by a free factor always fits, so it is ranked as if it missed by this squared deviation, and by half
     * the logarithm of the factor.
     */
    private static final double FREE_FACTOR_PENALTY = 1.5;

    private static final String AREA = "balance-area-unit";
    private static final String RAIN = "balance-rain-unit";
    private static final String DISCHARGE = "balance-discharge-unit";

    /**
     * The sums of the steps of a period that have both rain and discharge, in mm.
     *
     * @param to the step after the last
     */
    private record Period(int from, int to, double years, double rain, double runoff) {
        Period corrected(Correction correction) {
            return new Period(from, to, years, rain * correction.rainFactor, runoff * correction.runoffFactor);
        }
    }

    /**
     * What a mistake in one input would mean.
     *
     * @param code of the finding that names the input
     * @param unit the one that the input is really in, or empty if it is off by a free factor
     */
    private record Correction(String code, String unit, double rainFactor, double runoffFactor) {}

    private final Timeline timeline;
    private final double area;
    private final double usualEvaporation;
    private final double highestEvaporation;

    /**
     * Prepares the check of a catchment.
     *
     * @param area in km2
     * @param measured the potential evaporation; one that no climate has is ignored
     */
    public WaterBalance(Timeline timeline, double area, Optional<Evaporation> measured) {
        this.timeline = timeline;
        this.area = area;
        Optional<Double> yearly = measured.map(Evaporation::perYear)
                .filter(depth -> depth > LOWEST_EVAPORATION_MM && depth < HIGHEST_EVAPORATION_MM);
        usualEvaporation = yearly.orElse(USUAL_EVAPORATION_MM);
        highestEvaporation = Math.min(
                HIGHEST_EVAPORATION_MM, HIGHEST_OVER_MEASURED_EVAPORATION * yearly.orElse(HIGHEST_EVAPORATION_MM));
    }

    /**
     * Warns if the record's balance is impossible. Where some of its years are right and others are not, as after a
     * change of unit, the warning is about the first run of wrong ones.
     *
     * @param rain the catchment's rain of each step in mm, with NaN for a gap
     * @param flow the discharge in m3/s, likewise
     */
    public Optional<Finding> check(double[] rain, double[] flow) {
        Period whole = period(rain, flow, 0, rain.length);
        int year = (int) Math.max(1, RainGenerator.YEAR / timeline.stepHours());
        int count = Math.max(1, Math.round((float) rain.length / year));
        List<Period> years = IntStream.range(0, count)
                .mapToObj(i -> period(rain, flow, i * year, i == count - 1 ? rain.length : (i + 1) * year))
                .filter(period -> period.years > 0.5)
                .toList();
        boolean impossible = !isPossible(whole) || isNearlyDry(whole);
        List<Period> wrong = years.stream()
                .dropWhile(period -> isPossible(period) && !(impossible && isNearlyDry(period)))
                .takeWhile(period -> !isPossible(period) || isNearlyDry(period))
                .toList();
        if (!wrong.isEmpty()) {
            return Optional.of(warning(period(rain, flow, wrong.get(0).from, wrong.getLast().to)));
        }
        return impossible ? Optional.of(warning(whole)) : Optional.empty();
    }

    private Period period(double[] rain, double[] flow, int from, int to) {
        int steps = 0;
        double depth = 0;
        double discharge = 0;
        for (int t = from; t < to; t++) {
            if (!Double.isNaN(rain[t] + flow[t])) {
                steps++;
                depth += rain[t];
                discharge += flow[t];
            }
        }
        double hours = timeline.stepHours();
        return new Period(from, to, steps * hours / RainGenerator.YEAR, depth, discharge * 3.6 * hours / area);
    }

    /** A short period is allowed less storage, because its runoff would otherwise never be too much. */
    private boolean isPossible(Period period) {
        return period.runoff
                        <= MOST_RUNOFF_SHARE * period.rain + Math.min(STORAGE_MM, Math.max(LEAST_RAIN_MM, period.rain))
                && period.runoff
                        >= LEAST_SHARE_OF_BUDYKO
                                * budykoRunoff(period.rain - STORAGE_MM, highestEvaporation * period.years);
    }

    private static boolean isNearlyDry(Period period) {
        return period.rain > LEAST_RAIN_MM && period.runoff < LEAST_RUNOFF_SHARE * period.rain;
    }

    /**
     * The runoff by the curve of Budyko (1974), as given in the R package hydroTools. Of the rain, the share
     * sqrt(a tanh(1 / a) (1 - exp(-a))) evaporates, where a is the potential evaporation over the rain.
     */
    static double budykoRunoff(double rain, double evaporation) {
        double aridity = evaporation / rain;
        return rain > 0 ? rain * (1 - Math.sqrt(aridity * Math.tanh(1 / aridity) * -Math.expm1(-aridity))) : 0;
    }

    private Finding warning(Period period) {
        Correction likeliest = corrections(period).stream()
                .filter(correction -> Double.isFinite(misfit(period, correction)))
                .min(Comparator.comparingDouble(correction -> misfit(period, correction)))
                .orElse(new Correction("balance-empty", "", 1, 1));
        return Finding.warning(
                likeliest.code,
                timeline.time(period.from).toLocalDate(),
                timeline.time(period.to - 1).toLocalDate(),
                period.rain,
                period.runoff,
                likeliest.unit,
                area / likeliest.runoffFactor);
    }

    private List<Correction> corrections(Period period) {
        double evaporation = usualEvaporation * period.years;
        List<Correction> corrections = new ArrayList<>(List.of(
                new Correction(AREA, "ha", 1, 100),
                new Correction(AREA, "m²", 1, 1e6),
                new Correction(RAIN, "1/10 mm", 0.1, 1),
                new Correction(RAIN, "cm", 10, 1),
                new Correction(RAIN, "inch", 25.4, 1),
                new Correction(RAIN, "m", 1000, 1),
                new Correction(DISCHARGE, "l/s", 1, 0.001),
                new Correction(DISCHARGE, "cfs", 1, 0.0283168),
                new Correction("balance-area", "", 1, budykoRunoff(period.rain, evaporation) / period.runoff),
                new Correction("balance-rain", "", (period.runoff + evaporation) / period.rain, 1)));
        // Daily rain is hardly ever given in mm/h, and could not be told from rain in inches.
        if (timeline.stepHours() < 24) {
            corrections.add(new Correction(RAIN, "mm/h", timeline.stepHours(), 1));
        }
        corrections.removeIf(
                correction -> !isPossible(period.corrected(correction)) || isNearlyDry(period.corrected(correction)));
        return corrections;
    }

    /** How far the corrected period is from an ordinary catchment: a sum of squared standard deviations. */
    private double misfit(Period period, Correction correction) {
        Period corrected = period.corrected(correction);
        double rain = Math.log(corrected.rain / period.years / USUAL_RAIN_MM)
                / Math.hypot(SPREAD_OF_CLIMATES, SPREAD_OF_YEARS / Math.sqrt(period.years));
        double runoff = Math.log(corrected.runoff / budykoRunoff(corrected.rain, usualEvaporation * period.years))
                / SPREAD_OF_RUNOFF;
        double penalty = correction.unit.isEmpty()
                ? FREE_FACTOR_PENALTY + Math.abs(Math.log(correction.rainFactor * correction.runoffFactor)) / 2
                : 0;
        return rain * rain + runoff * runoff + penalty;
    }
}
