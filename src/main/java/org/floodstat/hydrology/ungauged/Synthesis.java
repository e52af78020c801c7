package org.floodstat.hydrology.ungauged;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.floodstat.hydrology.Finding;

/** Combines the methods' results at a site: the guide's sections 5.1.4, 5.2.3 and 2.4. */
final class Synthesis {
    static final double SMALL_KM2 = 10;

    /** How far beyond a limit a result still counts; the guide says "slightly". */
    private static final double SLIGHTLY = 1.2;

    private static final Set<Method> SMALL = EnumSet.of(Method.TRAVEL_TIME, Method.KOELLA, Method.CLARK_WSL);

    private Synthesis() {}

    /** The results are the envelopes and the floods of the sheet's return period. */
    static MethodResult of(Worksheet sheet, List<MethodResult> results) {
        List<MethodResult> usable = results.stream().filter(MethodResult::used).toList();
        List<MethodResult> core = usable.stream()
                .filter(result -> SMALL.contains(result.method()))
                .toList();
        return sheet.result(Method.SYNTHESIS, core.size() >= 2 ? small(sheet, core, usable) : medium(sheet, usable));
    }

    private static double medium(Worksheet sheet, List<MethodResult> usable) {
        boolean combined = usable.stream().anyMatch(result -> result.method() == Method.HYDREG);
        List<MethodResult> floods = usable.stream()
                .filter(result -> !result.isEnvelope() && result.method() != Method.TAUBMANN)
                .filter(result -> !(combined && (result.method() == Method.HYDRAT || result.method() == Method.HYDRIF)))
                .toList();
        if (floods.size() < 3) {
            sheet.object(Finding.warning("too-few-methods", sheet.years(), floods.size()));
            return Double.NaN;
        }
        DoubleSummaryStatistics spread =
                floods.stream().mapToDouble(MethodResult::discharge).summaryStatistics();
        sheet.range(spread.getMin(), spread.getMax());
        double mean = mean(sheet, floods);
        usable.stream()
                .filter(MethodResult::isEnvelope)
                .mapToDouble(MethodResult::discharge)
                .average()
                .ifPresent(envelope -> {
                    if (spread.getMax() > sheet.step("mean_envelope_m3s", envelope)) {
                        sheet.note(Finding.warning("above-envelopes", sheet.years(), spread.getMax(), envelope));
                    }
                });
        if (spread.getMax() > 3 * spread.getMin()) {
            sheet.note(Finding.warning("wide-spread", sheet.years()));
        }
        return mean;
    }

    private static double small(Worksheet sheet, List<MethodResult> core, List<MethodResult> usable) {
        double upper = limit(sheet, usable, Method.MUELLER);
        double lower = limit(sheet, usable, Method.TAUBMANN);
        if (lower > upper) {
            sheet.object(Finding.warning("limits-cross", sheet.years()));
            return Double.NaN;
        }
        long above = core.stream().filter(result -> result.discharge() > upper).count();
        long below = core.stream().filter(result -> result.discharge() < lower).count();
        if (above + below > 0) {
            sheet.note(Finding.warning("difficult-catchment", sheet.years(), above + below));
        }
        List<MethodResult> kept = core.stream()
                .filter(result -> !(result.discharge() > SLIGHTLY * upper || result.discharge() < lower / SLIGHTLY))
                .sorted(Comparator.comparingDouble(MethodResult::discharge).reversed())
                .limit(2)
                .toList();
        double flood;
        if (above >= 2 || below >= 2) {
            sheet.note(Finding.note("at-limit", above >= 2 ? Method.MUELLER : Method.TAUBMANN));
            flood = above >= 2 ? upper : lower;
        } else if (kept.isEmpty()) {
            sheet.object(Finding.warning("too-few-methods", sheet.years(), 0));
            return Double.NaN;
        } else {
            flood = mean(sheet, kept);
        }
        DoubleSummaryStatistics spread =
                core.stream().mapToDouble(MethodResult::discharge).summaryStatistics();
        sheet.range(
                Math.min(flood, Double.isNaN(lower) ? spread.getMin() : lower),
                Math.max(flood, Double.isNaN(upper) ? spread.getMax() : upper));
        return flood;
    }

    private static double limit(Worksheet sheet, List<MethodResult> usable, Method method) {
        Optional<MethodResult> found =
                usable.stream().filter(result -> result.method() == method).findFirst();
        if (found.isEmpty()) {
            sheet.note(Finding.note("no-limit", method));
        }
        return found.map(result -> sheet.step(method.key() + "_m3s", result.discharge()))
                .orElse(Double.NaN);
    }

    private static double mean(Worksheet sheet, List<MethodResult> results) {
        sheet.note(Finding.note(
                "mean-of", results.stream().map(result -> result.method().key()).collect(Collectors.joining(", "))));
        double sum = 0;
        double weights = 0;
        for (MethodResult result : results) {
            double weight =
                    sheet.step(result.method().key() + "_weight", sheet.site().weight(result.method()));
            sum += weight * sheet.step(result.method().key() + "_m3s", result.discharge());
            weights += weight;
        }
        return sum / weights;
    }

    /** The extreme flood, from the synthesis for 100 years. */
    static MethodResult extreme(Worksheet sheet, double hundredYears) {
        double factor = sheet.input("ehq_factor", 1.5);
        sheet.step("hq100_m3s", hundredYears);
        sheet.range(
                Math.min(factor, 1.3) * hundredYears,
                Math.max(factor, sheet.area() < SMALL_KM2 ? 2 : 1.5) * hundredYears);
        return sheet.result(Method.EHQ, factor * hundredYears);
    }
}
