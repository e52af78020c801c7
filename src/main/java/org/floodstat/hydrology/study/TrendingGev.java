package org.floodstat.hydrology.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.jspecify.annotations.Nullable;

/**
 * The study of non-stationary GEV models. In one the location is linear in time, and in another the scale also changes
 * by a constant percentage each year. Where causes are known, further models have a step in location and scale, or a
 * location that is linear in covariates. Nested models are compared by the likelihood-ratio test (Coles 2001, chapter
 * 6, as given in {@code lr.test} of the R package extRemes).
 */
final class TrendingGev {
    private static final double LEVEL = 0.05;

    /** The fewest years on each side of a step, and for a model with covariates. Both are the project's own choice. */
    private static final int FEWEST_BESIDE_STEP = 5;

    private static final int FEWEST_WITH_COVARIATES = 15;

    // A covariate's name is never empty and has no outer spaces, so it cannot be taken for one of these.
    private static final String TIME = "";
    private static final String STEP = " step";
    private static final CovariateGev.Term LOCATION = new CovariateGev.Term(TIME, false, year -> year);

    private final AnnualMaxima record;
    private final FloodCurve stationary;
    private final StudySettings.Trend trend;
    private final int year;
    private final Consumer<Finding> findings;

    /**
     * A fitted model.
     *
     * @param simpler the model of the same years that it is tested against; null for the stationary one
     * @param constant the stationary model of the same years
     */
    private record Model(
            String name, CovariateGev fit, @Nullable CovariateGev simpler, CovariateGev constant) {
        double pAgainstConstant() {
            return simpler == null ? 1 : fit.pValueAgainst(constant);
        }
    }

    private TrendingGev(
            AnnualMaxima record, FloodCurve stationary, StudySettings.Trend trend, Consumer<Finding> findings) {
        this.record = record;
        this.stationary = stationary;
        this.trend = trend;
        this.year = Objects.requireNonNullElse(trend.year(), record.years()[record.size() - 1]);
        this.findings = findings;
    }

    /** A study for each model. The stationary one is marked as chosen unless another is significantly better. */
    static List<Study> of(
            AnnualMaxima record,
            StudySettings.Trend trend,
            Causes causes,
            IntervalSettings settings,
            Consumer<Finding> findings) {
        return Estimator.LIKELIHOOD
                .fit(Family.GEV, record)
                .curve()
                .map(curve -> new TrendingGev(record, curve, trend, findings).studies(causes, settings))
                .orElse(List.of());
    }

    private List<Study> studies(Causes causes, IntervalSettings settings) {
        AnnualMaxima wet = withFlow(List.of());
        CovariateGev constant = fit(wet, List.of(), null);
        CovariateGev location = fit(wet, List.of(LOCATION), constant);
        CovariateGev both = fit(wet, List.of(LOCATION, new CovariateGev.Term(TIME, true, at -> at)), location);
        List<Model> models = new ArrayList<>(List.of(
                new Model("stationary", constant, null, constant),
                new Model("location", location, constant, constant),
                new Model("location-scale", both, location, constant)));
        Model chosen = models.get(0);
        for (Model richer : models.subList(1, models.size())) {
            chosen = richer.fit.hasConverged() && richer.fit.pValueAgainst(chosen.fit) < LEVEL ? richer : chosen;
        }
        List<Model> caused = new ArrayList<>();
        step(wet, constant, causes.stepYear() == null ? trend.stepYear() : causes.stepYear())
                .ifPresent(caused::add);
        caused.addAll(withCovariates(causes.covariates()));
        // The covariates of the record's last year may be chance, so they serve only for a year that the user has set.
        List<Model> eligible = caused.stream()
                .filter(model -> model.name.equals("step") || (trend.year() != null && model.fit.covers(year)))
                .toList();
        for (Model model : eligible) {
            double p = model.pAgainstConstant();
            chosen = model.fit.hasConverged() && p < LEVEL / eligible.size() && p < chosen.pAgainstConstant()
                    ? model
                    : chosen;
        }
        models.addAll(caused);
        int chosenIndex = models.indexOf(chosen);
        return IntStream.range(0, models.size())
                .mapToObj(i -> study(models.get(i), i == chosenIndex, settings))
                .toList();
    }

    private CovariateGev fit(AnnualMaxima years, List<CovariateGev.Term> terms, @Nullable CovariateGev simpler) {
        return new CovariateGev(years, stationary.distribution().parameters(), terms, simpler);
    }

    /** The years with flow in which each of the terms has a value. */
    private AnnualMaxima withFlow(List<CovariateGev.Term> terms) {
        int[] years = record.years();
        double[] peaks = record.peaks();
        int[] kept = IntStream.range(0, years.length)
                .filter(i -> peaks[i] > 0
                        && terms.stream()
                                .allMatch(term -> Double.isFinite(term.value().applyAsDouble(years[i]))))
                .toArray();
        return AnnualMaxima.of(
                Arrays.stream(kept).map(i -> years[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> peaks[i]).toArray());
    }

    private Optional<Model> step(AnnualMaxima wet, CovariateGev constant, @Nullable Integer first) {
        if (first == null) {
            return Optional.empty();
        }
        long before = Arrays.stream(wet.years()).filter(one -> one < first).count();
        if (Math.min(before, wet.size() - before) < FEWEST_BESIDE_STEP) {
            findings.accept(Finding.warning("step-outside-record", first, FEWEST_BESIDE_STEP));
            return Optional.empty();
        }
        IntToDoubleFunction after = one -> one < first ? 0 : 1;
        List<CovariateGev.Term> terms =
                List.of(new CovariateGev.Term(STEP, false, after), new CovariateGev.Term(STEP, true, after));
        return Optional.of(new Model("step", fit(wet, terms, constant), constant, constant));
    }

    /** A model for each covariate, one for all if there are several, and one for all of them beside time. */
    private List<Model> withCovariates(Map<String, Map<Integer, Double>> covariates) {
        List<Model> models = new ArrayList<>();
        List<CovariateGev.Term> usable = new ArrayList<>();
        covariates.forEach((name, values) -> {
            CovariateGev.Term term = new CovariateGev.Term(name, false, one -> values.getOrDefault(one, Double.NaN));
            Optional<Model> model = withTerms("covariate", List.of(), List.of(term));
            model.ifPresent(models::add);
            if (model.isPresent()) {
                usable.add(term);
            } else {
                findings.accept(Finding.warning("covariate-unused", name, FEWEST_WITH_COVARIATES));
            }
        });
        if (usable.size() > 1) {
            withTerms("covariates", List.of(), usable).ifPresent(models::add);
        }
        if (!usable.isEmpty()) {
            withTerms("location-covariates", List.of(LOCATION), usable).ifPresent(models::add);
        }
        return models;
    }

    /** The model with added terms, tested against that without. It is empty if the years cannot tell them apart. */
    private Optional<Model> withTerms(String name, List<CovariateGev.Term> given, List<CovariateGev.Term> added) {
        List<CovariateGev.Term> all =
                Stream.concat(given.stream(), added.stream()).toList();
        AnnualMaxima years = withFlow(added);
        if (years.size() < FEWEST_WITH_COVARIATES * added.size() || !areIndependent(all, years.years())) {
            return Optional.empty();
        }
        CovariateGev constant = fit(years, List.of(), null);
        CovariateGev simpler = given.isEmpty() ? constant : fit(years, given, constant);
        return Optional.of(new Model(name, fit(years, all, simpler), simpler, constant));
    }

    /** Whether each term varies, and none is nearly a linear function of the others. */
    private static boolean areIndependent(List<CovariateGev.Term> terms, int[] years) {
        double[][] columns = terms.stream()
                .map(term -> Arrays.stream(years).mapToDouble(term.value()).toArray())
                .toArray(double[][]::new);
        if (Arrays.stream(columns).anyMatch(column -> StatUtils.max(column) == StatUtils.min(column))) {
            return false;
        }
        return columns.length == 1
                || new LUDecomposition(new PearsonsCorrelation(MatrixUtils.createRealMatrix(columns)
                                                .transpose())
                                        .getCorrelationMatrix())
                                .getDeterminant()
                        > 1e-3;
    }

    /** The floods are those of the wanted year, or of the nearest that has the model's covariates. */
    private Study study(Model model, boolean chosen, IntervalSettings settings) {
        CovariateGev fit = model.fit;
        int[] covered = IntStream.rangeClosed(
                        Math.min(year, record.years()[0]),
                        Math.max(year + trend.lifeYears(), record.years()[record.size() - 1]))
                .filter(fit::covers)
                .toArray();
        int shown = Arrays.stream(covered)
                .boxed()
                .min(Comparator.comparingInt(one -> Math.abs(one - year)))
                .orElseThrow();
        double[] now = fit.parameters(shown);
        Map<String, Double> figures = new HashMap<>(Map.of(
                "year",
                (double) shown,
                "location",
                now[0],
                "scale",
                now[1],
                "shape",
                now[2],
                "location_per_year",
                fit.slope(TIME, false),
                "scale_per_year",
                100 * Elementary.expm1(fit.slope(TIME, true)),
                "loglik",
                fit.logLikelihood(),
                "p_value",
                model.simpler == null ? Double.NaN : fit.pValueAgainst(model.simpler),
                "chosen",
                chosen ? 1.0 : 0.0,
                "converged",
                fit.hasConverged() ? 1.0 : 0.0));
        figures.putAll(Map.of(
                "n",
                (double) fit.size(),
                "flow_share",
                stationary.flowShare(),
                "life_from",
                year + 1.0,
                "life_years",
                (double) trend.lifeYears()));
        if (model.name.equals("step")) {
            figures.putAll(Map.of(
                    "location_step",
                    fit.slope(STEP, false),
                    "scale_step",
                    100 * Elementary.expm1(fit.slope(STEP, true))));
        }
        IntFunction<Study.Curve> course = parameter -> Study.Curve.of(
                Arrays.stream(covered).asDoubleStream().toArray(),
                Arrays.stream(covered)
                        .mapToDouble(one -> fit.parameters(one)[parameter])
                        .toArray());
        return new Study(
                Study.Topic.TREND,
                model.name,
                figures,
                fit.floods(shown, stationary.flowShare(), settings),
                List.of(),
                Map.of("location", course.apply(0), "scale", course.apply(1)),
                fit.terms().stream()
                        .map(CovariateGev.Term::name)
                        .filter(name -> !name.equals(TIME) && !name.equals(STEP))
                        .map(fit::coefficient)
                        .toList());
    }
}
