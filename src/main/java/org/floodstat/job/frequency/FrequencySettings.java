package org.floodstat.job.frequency;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.region.RegionSettings;
import org.floodstat.hydrology.series.PlottingPosition;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.hydrology.station.StationSettings;
import org.floodstat.input.RecordSettings;
import org.floodstat.input.Role;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.InputKeys;
import org.floodstat.job.file.Section;

/** The keys of a job of kind {@code frequency}. */
record FrequencySettings(
        CommonSettings common,
        List<InputFile> inputs,
        RecordSettings records,
        StationSettings stations,
        RegionSettings regions,
        List<Product> products) {
    private static final List<Family> USUAL_FAMILIES =
            List.of(Family.GUMBEL, Family.GEV, Family.GLO, Family.LN3, Family.P3, Family.LP3, Family.WB3);

    static FrequencySettings of(Section job) {
        CommonSettings common = CommonSettings.of(job, "Flood statistics");
        List<InputFile> inputs = InputKeys.files(job, List.of(Role.values()));
        RecordSettings records = InputKeys.records(job, common.unit());
        IntervalSettings intervals = intervals(job, common.seed());
        StationSettings stations = new StationSettings(
                job.integer("min-years", 10, Estimator.FEWEST_YEARS, 1000),
                some(job, "distributions", job.choices("distributions", USUAL_FAMILIES, List.of(Family.values()))),
                some(
                        job,
                        "estimators",
                        job.choices("estimators", List.of(Estimator.L_MOMENTS), List.of(Estimator.values()))),
                job.choice("plotting-position", PlottingPosition.CUNNANE, List.of(PlottingPosition.values())),
                intervals);
        job.choice("low-outliers", "none", List.of("none"));
        Section regions = job.section("regions");
        regions.choice("grouping", "given", List.of("given"));
        FrequencySettings settings = new FrequencySettings(
                common,
                inputs,
                records,
                stations,
                new RegionSettings(regions.integer("simulations", 500, 50, 100_000), intervals),
                some(job, "publish", job.choices("publish", List.of(Product.values()), List.of(Product.values()))));
        job.refuseUnknownKeys();
        if (inputs.stream().allMatch(input -> input.role() == Role.STATIONS)) {
            throw job.refuse("input", "names no annual maxima; list their files under input.peaks");
        }
        return settings;
    }

    private static IntervalSettings intervals(Section job, int seed) {
        List<Double> years = some(
                job,
                "return-periods",
                job.numbers(
                        "return-periods", List.of(2.0, 5.0, 10.0, 20.0, 30.0, 50.0, 100.0, 300.0, 1000.0), 1.001, 1e6));
        return new IntervalSettings(
                years.stream().sorted().map(ReturnPeriod::years).toList(),
                new Levels(job.numbers("confidence", List.of(0.8, 0.95), 0.01, 0.999).stream()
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
}
