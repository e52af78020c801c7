package org.floodstat.table.frequency;

import static org.floodstat.table.ColumnType.DISCHARGE;
import static org.floodstat.table.ColumnType.INTEGER;
import static org.floodstat.table.ColumnType.MESSAGE;
import static org.floodstat.table.ColumnType.NUMBER;
import static org.floodstat.table.ColumnType.PROBABILITY;
import static org.floodstat.table.ColumnType.RATIO;
import static org.floodstat.table.ColumnType.TEXT;
import static org.floodstat.table.ColumnType.WORD;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.GoodnessOfFit;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.Floods;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.interval.Uncertainty;
import org.floodstat.hydrology.screening.Outcome;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.series.MeasurementErrors;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.station.FitResult;
import org.floodstat.hydrology.station.ModelAverage;
import org.floodstat.hydrology.station.SampleSummary;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.station.ListedPeak;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Keywords;
import org.floodstat.table.Table;
import org.floodstat.table.Word;
import org.jspecify.annotations.Nullable;

/** The tables whose rows come from one station after another. */
public final class StationTables {
    private StationTables() {}

    private record Quantile(Keyword distribution, Estimator estimator, Floods floods, Estimate estimate) {}

    private record DesignRow(
            Estimate flood, List<Finding> basis, @Nullable Keywords caveats) {}

    /** Starts a table with the station's id. */
    public static <R> Table.Builder<StationOutcome, R> table(String name, Function<StationOutcome, List<R>> items) {
        return Table.of(name, items).add("station", TEXT, (s, item) -> s.station());
    }

    public static Table<StationOutcome> peaks() {
        return peaks("peaks", s -> s.record().peaks());
    }

    /** A table of peaks. A row without a discharge is a missing year. */
    static Table<StationOutcome> peaks(String name, Function<StationOutcome, List<ListedPeak>> rows) {
        return table(name, rows)
                .column("year", INTEGER, ListedPeak::year)
                .column("date", TEXT, ListedPeak::date)
                .column("peak", DISCHARGE, ListedPeak::discharge)
                .column("used", WORD, ListedPeak::used)
                .column("note", MESSAGE, p -> Double.isNaN(p.discharge()) ? new Word("missing") : p.note())
                .add(
                        "return_period",
                        ColumnType.RETURN_PERIOD,
                        (s, p) -> p.used() ? s.returnPeriod(p.discharge()) : null)
                .add(
                        "empirical_return_period",
                        ColumnType.RETURN_PERIOD,
                        (s, p) -> p.used() ? s.result().empirical().returnPeriodYears(p.discharge()) : null)
                .add(new Column("lower_95", "lower", "95", DISCHARGE), (s, p) -> p.atScore(-Uncertainty.SCORE))
                .add(new Column("upper_95", "upper", "95", DISCHARGE), (s, p) -> p.atScore(Uncertainty.SCORE))
                .build();
    }

    public static Table<StationOutcome> stations() {
        return table("stations", s -> List.of(s.result().sample()))
                .add("name", TEXT, (s, m) -> s.record().metadata().name())
                .add("river", TEXT, (s, m) -> s.record().metadata().river())
                .add("region", TEXT, (s, m) -> s.network().region())
                .add("area_km2", NUMBER, (s, m) -> s.record().metadata().number(StationMetadata.AREA))
                .add("status", WORD, (s, m) -> s.result().status())
                .column("n", INTEGER, SampleSummary::size)
                .column("first_year", INTEGER, SampleSummary::firstYear)
                .column("last_year", INTEGER, SampleSummary::lastYear)
                .column("mean", DISCHARGE, m -> m.moments().mean())
                .column("median", DISCHARGE, SampleSummary::median)
                .column("largest", DISCHARGE, SampleSummary::largest)
                .column("sd", DISCHARGE, m -> m.moments().sd())
                .column("skew", RATIO, m -> m.moments().skew())
                .column("l2", DISCHARGE, m -> m.lMoments().l2())
                .column("t3", RATIO, m -> m.lMoments().t3())
                .column("t4", RATIO, m -> m.lMoments().t4())
                .add("stale", WORD, (s, m) -> s.stale())
                .column("zeros", INTEGER, SampleSummary::zeros)
                .add(
                        "low_outliers",
                        INTEGER,
                        (s, m) -> Double.isNaN(s.result().lowOutlierThreshold())
                                ? null
                                : s.result().lowOutliers())
                .add(
                        "low_outlier_threshold",
                        DISCHARGE,
                        (s, m) -> s.result().lowOutliers() == 0
                                ? null
                                : s.result().lowOutlierThreshold())
                .add("flagged_by", MESSAGE, (s, m) -> s.flaggedBy().isEmpty() ? null : new Keywords(s.flaggedBy()))
                .add("caveats", MESSAGE, (s, m) -> s.caveatCell())
                .add(
                        "highest_gauging",
                        DISCHARGE,
                        (s, m) -> s.rating()
                                .map(MeasurementErrors.Rating::highestGauging)
                                .orElse(null))
                .add(
                        "rating_error",
                        RATIO,
                        (s, m) ->
                                s.rating().map(MeasurementErrors.Rating::error).orElse(null))
                .build();
    }

    public static Table<StationOutcome> tests() {
        return table("tests", s -> s.result().sample().size() == 0 ? List.<Screening>of() : List.of(Screening.values()))
                .column("test", WORD, t -> t)
                .add("statistic", NUMBER, outcome(Outcome::statistic))
                .add("p_value", PROBABILITY, outcome(Outcome::pValue))
                .add("p_adjusted", PROBABILITY, (s, t) -> s.network().adjustedP(t))
                .add("verdict", WORD, StationOutcome::verdict)
                .add(
                        "break_year",
                        INTEGER,
                        (s, t) -> Optional.ofNullable(s.result().tests().get(t))
                                .map(Outcome::breakYear)
                                .orElse(null))
                .build();
    }

    private static Table.Value<StationOutcome, Screening> outcome(ToDoubleFunction<Outcome> value) {
        return (s, test) -> Optional.ofNullable(s.result().tests().get(test))
                .map(value::applyAsDouble)
                .orElse(null);
    }

    public static Table<StationOutcome> fits() {
        return table("fits", s -> s.result().fits())
                .column("distribution", WORD, FitResult::family)
                .column("estimator", WORD, FitResult::estimator)
                .column("status", WORD, FitResult::status)
                .column("location", NUMBER, f -> f.parameter("location"))
                .column("scale", NUMBER, f -> f.parameter("scale"))
                .column("shape", RATIO, f -> f.parameter("shape"))
                .column("location_2", NUMBER, f -> f.parameter("location_2"))
                .column("scale_2", NUMBER, f -> f.parameter("scale_2"))
                .add("loglik", RATIO, goodness(GoodnessOfFit::logLikelihood))
                .add("aic", RATIO, goodness(GoodnessOfFit::aic))
                .add("ks", RATIO, goodness(GoodnessOfFit::ks))
                .add("ad", RATIO, goodness(GoodnessOfFit::ad))
                .add("cvm", RATIO, goodness(GoodnessOfFit::cvm))
                .add("ppcc", RATIO, goodness(GoodnessOfFit::ppcc))
                .column("rank", INTEGER, f -> f.rank() == 0 ? null : f.rank())
                .column(
                        "failed_samples",
                        INTEGER,
                        f -> f.floods().method() == IntervalMethod.NONE
                                ? null
                                : f.floods().failedSamples())
                .column(
                        "effective_samples",
                        INTEGER,
                        f -> f.posterior() == null
                                ? null
                                : Math.floor(f.posterior().effectiveSamples()))
                .column(
                        "weight",
                        RATIO,
                        f -> f.posterior() == null ? null : f.posterior().weight())
                .column(
                        "prior",
                        MESSAGE,
                        f -> f.posterior() == null
                                ? null
                                : PosteriorReport.inWords(f.posterior().priors(), f.family()))
                .build();
    }

    private static Table.Value<StationOutcome, FitResult> goodness(ToDoubleFunction<GoodnessOfFit> value) {
        return (s, fit) -> fit.goodness() == null ? null : value.applyAsDouble(fit.goodness());
    }

    public static Table<StationOutcome> quantiles(Levels levels) {
        return table("quantiles", StationTables::quantileRows)
                .column("distribution", WORD, Quantile::distribution)
                .column("estimator", WORD, Quantile::estimator)
                .flood(levels, Quantile::estimate)
                .column("interval", WORD, q -> q.floods.method())
                .add("extrapolated", WORD, (s, q) -> s.result().isExtrapolated(q.estimate.years()))
                .column("predictive", DISCHARGE, q -> q.floods.predictive(q.estimate.years()))
                .build();
    }

    /** The floods of each fit, and then those of the average of the Bayesian fits. */
    private static List<Quantile> quantileRows(StationOutcome station) {
        List<Quantile> rows = new ArrayList<>();
        for (FitResult fit : station.result().fits()) {
            fit.floods()
                    .estimates()
                    .forEach(flood -> rows.add(new Quantile(fit.family(), fit.estimator(), fit.floods(), flood)));
        }
        ModelAverage average = station.result().average();
        if (average != null) {
            average.floods()
                    .estimates()
                    .forEach(flood ->
                            rows.add(new Quantile(new Word("average"), Estimator.BAYES, average.floods(), flood)));
        }
        return rows;
    }

    public static Table<StationOutcome> design(Levels levels) {
        return table("design", StationTables::designRows)
                .flood(levels, DesignRow::flood)
                .column("basis", MESSAGE, DesignRow::basis)
                .add("extrapolated", WORD, (s, row) -> s.result().isExtrapolated(row.flood.years()))
                .add("predictive", DISCHARGE, (s, row) -> s.predictive(row.flood.years()))
                .column("caveats", MESSAGE, DesignRow::caveats)
                .build();
    }

    /**
     * The overview for readers, with a row per station and a column per return period. The function makes the first
     * cell from the station's id.
     */
    public static Table<StationOutcome> overview(List<ReturnPeriod> periods, Function<String, Object> firstCell) {
        Table.Builder<StationOutcome, StationOutcome> table = Table.<StationOutcome>of("overview")
                .column("station", TEXT, s -> firstCell.apply(s.station()))
                .column("name", TEXT, s -> s.record().metadata().name())
                .column("region", TEXT, s -> s.network().region())
                .column("n", INTEGER, s -> s.result().sample().size());
        for (ReturnPeriod period : periods) {
            String years = Decimals.of(period.years());
            table.add(
                    new Column("hq" + years, "hq", years, DISCHARGE),
                    (s, e) -> s.design()
                            .flatMap(design -> design.flood(period.years()))
                            .map(flood -> Extrapolated.when(s.result().isExtrapolated(flood.years()), flood.value()))
                            .orElse(null));
        }
        return table.column("gravity", WORD, s -> Concern.gravity(s.concerns()))
                .column("why", MESSAGE, s -> Concern.reasons(s.concerns()))
                .build();
    }

    private static List<DesignRow> designRows(StationOutcome station) {
        if (station.design().isEmpty()) {
            return List.of();
        }
        List<Finding> basis = station.basis();
        Keywords caveats = station.caveatCell();
        return station.design().orElseThrow().floods().stream()
                .map(flood -> new DesignRow(flood, basis, caveats))
                .toList();
    }
}
