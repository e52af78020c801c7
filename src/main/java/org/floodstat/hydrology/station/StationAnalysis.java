package org.floodstat.hydrology.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.fit.FitStatus;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.fit.GoodnessOfFit;
import org.floodstat.hydrology.interval.Floods;
import org.floodstat.hydrology.interval.Intervals;
import org.floodstat.hydrology.screening.Outcome;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.series.AnnualMaxima;

/** Screens and fits one station after another. Use one per thread; it is quickest on records sorted by length. */
public final class StationAnalysis {
    private final StationSettings settings;
    private final Intervals intervals;

    public StationAnalysis(StationSettings settings) {
        this.settings = settings;
        this.intervals = new Intervals(settings.intervals());
    }

    public StationResult of(AnnualMaxima record) {
        SampleSummary sample = SampleSummary.of(record);
        StationStatus status = status(record);
        List<Finding> findings = new ArrayList<>();
        Map<Screening, Outcome> tests = record.size() < settings.minYears() ? Map.of() : Screening.of(record);
        if (status != StationStatus.OK) {
            obstacle(status, record).ifPresent(findings::add);
            return new StationResult(status, sample, tests, List.of(), null, findings);
        }
        if (!record.isDated()) {
            findings.add(Finding.warning("undated"));
        }
        if (record.zeros() > 0) {
            findings.add(Finding.note("dry-years", record.zeros(), record.size()));
        }
        List<FitResult> fits = new ArrayList<>();
        for (Estimator estimator : settings.estimators()) {
            fits.addAll(ranked(settings.families().stream()
                    .map(family -> fit(family, estimator, record))
                    .toList()));
        }
        FitResult design = fits.stream()
                .filter(fit -> fit.family() == Family.GEV && fit.estimator() == Estimator.L_MOMENTS)
                .findFirst()
                .orElseGet(() -> fit(Family.GEV, Estimator.L_MOMENTS, record));
        if (design.curve().isEmpty()) {
            findings.add(Finding.warning("no-design", design.family(), design.status()));
        } else if (design.status() == FitStatus.BOUND_BELOW_LARGEST) {
            findings.add(Finding.warning(
                    "bound-below-largest",
                    design.family(),
                    design.curve().get().distribution().quantile(1),
                    sample.largest()));
        }
        return new StationResult(status, sample, tests, fits, design.curve().isPresent() ? design : null, findings);
    }

    private StationStatus status(AnnualMaxima record) {
        if (record.size() < settings.minYears()) {
            return record.size() == 0 ? StationStatus.NO_PEAKS : StationStatus.TOO_SHORT;
        }
        return switch (Estimator.obstacle(record)) {
            case MOSTLY_ZERO -> StationStatus.MOSTLY_ZERO;
            case CONSTANT -> StationStatus.CONSTANT;
            case TOO_SHORT -> StationStatus.TOO_SHORT;
            default -> StationStatus.OK;
        };
    }

    private Optional<Finding> obstacle(StationStatus status, AnnualMaxima record) {
        return switch (status) {
            case TOO_SHORT -> Optional.of(Finding.note("too-short", record.size(), settings.minYears()));
            case MOSTLY_ZERO -> Optional.of(Finding.warning("mostly-zero", record.zeros(), record.size()));
            case CONSTANT -> Optional.of(Finding.warning("constant"));
            case OK, NO_PEAKS -> Optional.empty();
        };
    }

    private FitResult fit(Family family, Estimator estimator, AnnualMaxima record) {
        Fit fit = estimator.fit(family, record);
        if (fit.curve().isEmpty()) {
            return new FitResult(family, estimator, fit.status(), new double[0], 1, null, 0, Floods.NONE);
        }
        FloodCurve curve = fit.curve().get();
        return new FitResult(
                family,
                estimator,
                fit.status(),
                curve.distribution().parameters(),
                curve.flowShare(),
                GoodnessOfFit.of(curve.distribution(), record, settings.plottingPosition()),
                0,
                intervals.floods(fit, record));
    }

    private static List<FitResult> ranked(List<FitResult> fits) {
        List<FitResult> order = fits.stream()
                .filter(fit -> fit.goodness() != null)
                .sorted(Comparator.comparing(fit -> Objects.requireNonNull(fit.goodness()), GoodnessOfFit.BEST_FIRST))
                .toList();
        return fits.stream().map(fit -> fit.ranked(order.indexOf(fit) + 1)).toList();
    }
}
