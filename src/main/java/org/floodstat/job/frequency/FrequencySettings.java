package org.floodstat.job.frequency;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.Priors;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.series.MeasurementErrors;
import org.floodstat.hydrology.series.PlottingPosition;
import org.floodstat.hydrology.series.RegionalSkew;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.station.Choices;
import org.floodstat.hydrology.station.StationSettings;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.station.ErrorSettings;
import org.floodstat.input.station.RecordSettings;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.InputKeys;
import org.floodstat.job.file.Section;
import org.floodstat.job.network.NetworkKeys;
import org.floodstat.job.products.MapKeys;
import org.floodstat.job.products.PrintKeys;
import org.floodstat.job.products.Product;
import org.floodstat.table.Messages;
import org.floodstat.table.page.ReportContext;
import org.jspecify.annotations.Nullable;

/** The keys of a job of kind {@code frequency}. */
record FrequencySettings(
        CommonSettings common,
        List<InputFile> inputs,
        RecordSettings records,
        StationSettings stations,
        PriorKeys priors,
        StudyKeys studies,
        NetworkKeys network,
        List<Product> products,
        MapKeys map,
        PrintKeys print) {
    private static final List<Family> USUAL_FAMILIES =
            List.of(Family.GUMBEL, Family.GEV, Family.GLO, Family.LN3, Family.P3, Family.LP3, Family.WB3);

    static FrequencySettings of(Section job) {
        CommonSettings common = CommonSettings.of(
                job, new Messages(job.choice("language", "en", Messages.LANGUAGES)).text("text.title"));
        List<InputFile> inputs = InputKeys.files(job, InputRole.ofFrequencyJob());
        RecordSettings records = InputKeys.records(job, common.unit())
                .with(new ErrorSettings(
                        job.number("rating-error", ErrorSettings.DEFAULT.ratingError(), 0, 1),
                        job.choice(
                                "peak-errors",
                                ErrorSettings.DEFAULT.peakErrors(),
                                List.of(MeasurementErrors.Dependence.values()))));
        StudyKeys studies = StudyKeys.of(job);
        IntervalSettings intervals = intervals(job, common.seed(), studies.extremeFactor() != null);
        List<Family> families =
                some(job, "distributions", job.choices("distributions", USUAL_FAMILIES, Family.atSite()));
        Family design =
                job.section("design").choice("distribution", Family.atSite()).orElse(null);
        PriorKeys priors = PriorKeys.of(
                job,
                Stream.concat(families.stream(), Stream.ofNullable(design))
                        .distinct()
                        .toList());
        StationSettings stations = new StationSettings(
                job.integer("min-years", 10, Estimator.FEWEST_YEARS, 1000),
                families,
                some(
                        job,
                        "estimators",
                        job.choices("estimators", List.of(Estimator.L_MOMENTS), List.of(Estimator.values()))),
                job.choice("plotting-position", PlottingPosition.CUNNANE, List.of(PlottingPosition.values())),
                intervals,
                choices(job, design, priors.priors()),
                studies.perStation());

        FrequencySettings settings = new FrequencySettings(
                common,
                inputs,
                records,
                stations,
                priors,
                studies,
                NetworkKeys.of(job, intervals),
                some(job, "publish", job.choices("publish", Product.usual(), List.of(Product.values()))),
                MapKeys.of(job),
                PrintKeys.of(job));
        job.refuseUnknownKeys();
        if (inputs.stream()
                .noneMatch(input -> input.role() == InputRole.PEAKS
                        || input.role() == InputRole.FLOWS
                        || input.role() == InputRole.L_MOMENTS)) {
            throw job.refuse("input", "names no annual maxima; list their files under input.peaks");
        }
        return settings;
    }

    private static Choices choices(Section job, @Nullable Family family, Priors priors) {
        Section design = job.section("design");
        Section skew = job.section("regional-skew");
        Optional<Double> value = skew.number("skew", -3, 3);
        Optional<Double> error = skew.number("mse", 1e-6, 100);
        if (value.isPresent() != error.isPresent()) {
            throw job.refuse("regional-skew", "needs both skew and mse; give both");
        }
        return new Choices(
                family,
                design.choice("estimator", List.of(Estimator.values())).orElse(null),
                job.choice("low-outliers", "none", List.of("none", "mgbt")).equals("mgbt")
                        ? Double.valueOf(Double.NaN)
                        : null,
                value.map(given -> new RegionalSkew(given, error.orElseThrow())).orElse(null),
                List.of(),
                priors.equals(Priors.DEFAULT) ? null : priors);
    }

    /**
     * The return periods and confidence levels. The extreme flood adds the 100- and 1000-year floods and the 80%
     * interval.
     */
    private static IntervalSettings intervals(Section job, int seed, boolean extreme) {
        List<Double> years = some(
                job,
                "return-periods",
                job.numbers(
                        "return-periods", List.of(2.0, 5.0, 10.0, 20.0, 30.0, 50.0, 100.0, 300.0, 1000.0), 1.001, 1e6));
        return new IntervalSettings(
                Stream.concat(years.stream(), extreme ? Stream.of(100.0, 1000.0) : Stream.of())
                        .distinct()
                        .sorted()
                        .map(ReturnPeriod::years)
                        .toList(),
                new Levels(Stream.concat(
                                job.numbers("confidence", List.of(0.8, 0.95), 0.01, 0.999).stream(),
                                extreme ? Stream.of(0.8) : Stream.of())
                        .distinct()
                        .sorted()
                        .toList()),
                job.choice("intervals", IntervalMethod.AUTO, List.of(IntervalMethod.values())),
                job.integer("samples", 1000, 100, 20_000),
                seed);
    }

    private static <T> List<T> some(Section job, String key, List<T> values) {
        if (values.isEmpty()) {
            throw job.refuse(key, "is empty; give at least one, or leave the key out");
        }
        return values;
    }

    IntervalSettings intervals() {
        return stations.intervals();
    }

    /** Whether the job is one for Bulletin 17C: it fits that curve alone, or it reads PeakFQ's specification files. */
    boolean isForBulletin17C() {
        return stations.fitsBulletin17CAlone()
                || inputs.stream()
                        .anyMatch(input ->
                                input.source().name().toLowerCase(Locale.ROOT).endsWith(".psf"));
    }

    boolean hasRivers() {
        return inputs.stream().anyMatch(input -> input.role() == InputRole.RIVERS);
    }

    /** The remarks for a user who may expect more of a key than it does. */
    List<Finding> findings() {
        return Stream.concat(distributionsNote().stream(), priors.findings(stations).stream())
                .toList();
    }

    /** A list of distributions without the GEV does not change the design flood. */
    private Optional<Finding> distributionsNote() {
        boolean fixed = isForBulletin17C()
                || stations.choices().family() != null
                || stations.choices().estimator() == Estimator.EXPECTED_MOMENTS;
        return fixed || stations.families().contains(Family.GEV)
                ? Optional.empty()
                : Optional.of(Finding.note("gev-not-listed"));
    }

    ReportContext context() {
        return new ReportContext(common.words(), common.unit(), intervals().levels());
    }
}
