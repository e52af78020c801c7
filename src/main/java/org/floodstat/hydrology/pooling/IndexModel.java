package org.floodstat.hydrology.pooling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.statistics.distribution.TDistribution;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.region.Site;
import org.floodstat.hydrology.series.Moments;
import org.jspecify.annotations.Nullable;

/**
 * The index-flood model, which predicts the median annual flood from a catchment's descriptors. It is a weighted
 * regression of the natural logarithm of that flood, whose residuals are kriged. Its limits are the project's own
 * choices, and docs/validation.md gives its leave-one-out error on the UK network.
 */
public final class IndexModel {
    private static final int FEWEST_STATIONS = 5;
    private static final int SMALL_NETWORK = 30;
    /** The kriging model is chosen on at most this many stations, to limit the time that it takes. */
    private static final int MOST_FOR_TUNING = 500;

    /** The model's error is taken as at least this share of the residual variance, so that no weight gets too large. */
    private static final double LEAST_MODEL_SHARE = 0.1;

    /**
     * Kriging is used only if it lowers the squared error to this share, since the best of eight tries gains a little
     * by chance.
     */
    private static final double KRIGING_MUST_REACH = 0.97;

    /**
     * No descriptors tell a gauge's median flood within a tenth. A model that seems to must not overrule its record.
     */
    private static final double LEAST_LEFT_OUT_VARIANCE = 0.1 * 0.1;

    private final List<Basin> basins;
    private final Map<String, Descriptor> descriptors = new TreeMap<>();
    private final List<Term> terms;
    private final List<Finding> findings = new ArrayList<>();
    private final WeightedRegression regression;
    private final Kriging kriging;
    private final Kriging.@Nullable Model model;
    private final double[] errors;
    private final double[] varianceShares;
    private final double variance;
    private final Map<String, Integer> indices = new HashMap<>();

    /** The half-width of a 95% interval in standard errors, from Student's t. */
    private final double studentT95;

    /** The error in the log median of a station that is left out, and its variance as a share of a residual's. */
    private record LeftOut(double error, double varianceShare) {}

    private IndexModel(List<Basin> basins, List<Descriptor> known, List<Term> given) {
        this.basins = basins;
        known.forEach(descriptor -> descriptors.put(descriptor.name(), descriptor));
        double[] response =
                basins.stream().mapToDouble(basin -> Math.log(basin.median())).toArray();
        Map<Term, double[]> columns = new LinkedHashMap<>();
        known.forEach(descriptor -> Term.all(descriptor.name())
                .forEach(term -> columns.put(
                        term,
                        basins.stream()
                                .mapToDouble(basin -> term.of(descriptor.value(basin)))
                                .toArray())));
        TermSelection selection = new TermSelection(response, columns);
        terms = given.isEmpty() ? selection.select() : selection.accept(given);
        selection
                .collinear()
                .forEach(term -> findings.add(
                        given.isEmpty()
                                ? Finding.note("index-collinear", term.descriptor())
                                : Finding.warning("index-term-dropped", term.text())));
        if (basins.size() < SMALL_NETWORK) {
            findings.add(Finding.note("index-small", basins.size()));
        }
        double[][] rows = basins.stream().map(this::row).toArray(double[][]::new);
        // A station's weight is the inverse of its sampling variance plus the model's, which is the rest of the
        // scatter.
        double[] sampling = basins.stream()
                .map(Basin::gaugedSite)
                .mapToDouble(IndexModel::logMedianVariance)
                .toArray();
        double unweighted =
                new WeightedRegression(rows, response, new ArrayRealVector(rows.length, 1).toArray()).variance();
        double ofModel = Math.max(
                LEAST_MODEL_SHARE * unweighted + 1e-9,
                unweighted - Moments.of(sampling).mean());
        regression = new WeightedRegression(
                rows,
                response,
                Arrays.stream(sampling).map(own -> 1 / (ofModel + own)).toArray());
        kriging = new Kriging(basins, known);
        Map<Integer, Kriging.Neighbourhood> sample = tuningSample();
        model = bestKrigingModel(sample);
        List<LeftOut> checks = IntStream.range(0, rows.length)
                .parallel()
                .mapToObj(i -> leaveOut(
                        i, Objects.requireNonNullElseGet(sample.get(i), () -> kriging.around(basins.get(i))), model))
                .toList();
        errors = checks.stream().mapToDouble(LeftOut::error).toArray();
        varianceShares = checks.stream().mapToDouble(LeftOut::varianceShare).toArray();
        variance = 1e-9
                + IntStream.range(0, rows.length)
                                .mapToDouble(i -> errors[i] * errors[i] / varianceShares[i])
                                .sum()
                        / rows.length;
        studentT95 = TDistribution.of(basins.size() - terms.size() - 1).inverseCumulativeProbability(0.975);
        IntStream.range(0, rows.length).forEach(i -> indices.put(basins.get(i).station(), i));
    }

    /**
     * The model of a network. There is none with fewer than five gauges, or where no descriptor explains anything.
     *
     * @param terms the terms of the regression; empty to choose them by cross-validation
     */
    public static Optional<IndexModel> of(List<Basin> gauged, List<Term> terms) {
        List<Basin> basins = gauged.stream()
                .filter(basin -> basin.median() > 0 && !basin.descriptors().isEmpty())
                .toList();
        List<Descriptor> descriptors = Descriptor.of(basins);
        return basins.size() < FEWEST_STATIONS || descriptors.isEmpty()
                ? Optional.empty()
                : Optional.of(new IndexModel(basins, descriptors, terms)).filter(model -> !model.terms.isEmpty());
    }

    /**
     * The sampling variance of the logarithm of the median of n peaks, approximated as 5 t^2 / n for an L-CV of t. For
     * a normal sample the factor is pi^2 / 2.
     */
    private static double logMedianVariance(Site site) {
        return 5 * Math.pow(site.moments().t(), 2) / site.length();
    }

    private Descriptor descriptor(Term term) {
        return Objects.requireNonNull(descriptors.get(term.descriptor()));
    }

    private double[] row(Basin basin) {
        return DoubleStream.concat(
                        DoubleStream.of(1),
                        terms.stream()
                                .mapToDouble(term -> term.of(descriptor(term).value(basin))))
                .toArray();
    }

    /** Predicts a station that takes no part in the regression or the kriging. */
    private LeftOut leaveOut(int station, Kriging.Neighbourhood neighbours, Kriging.@Nullable Model candidate) {
        IntToDoubleFunction residuals = regression.residualsWithout(station);
        Kriging.Prediction kriged =
                candidate == null ? Kriging.Prediction.NONE : neighbours.predict(candidate, residuals);
        return new LeftOut(residuals.applyAsDouble(station) - kriged.residual(), kriged.variance());
    }

    /** The neighbourhoods of an even sample of the stations, by their indices. */
    private Map<Integer, Kriging.Neighbourhood> tuningSample() {
        int stride = 1 + basins.size() / MOST_FOR_TUNING;
        Map<Integer, Kriging.Neighbourhood> sample = new TreeMap<>();
        IntStream.range(0, basins.size())
                .filter(i -> i % stride == 0)
                .forEach(i -> sample.put(i, kriging.around(basins.get(i))));
        return sample;
    }

    /** The kriging model with the smallest leave-one-out error, or null where kriging gains too little. */
    private Kriging.@Nullable Model bestKrigingModel(Map<Integer, Kriging.Neighbourhood> sample) {
        ToDoubleFunction<Kriging.@Nullable Model> error = candidate -> sample.entrySet().stream()
                .mapToDouble(one -> Math.pow(
                        leaveOut(one.getKey(), one.getValue(), candidate).error(), 2))
                .sum();
        return kriging.models().parallelStream()
                .map(candidate -> Map.entry(candidate, error.applyAsDouble(candidate)))
                .min(Map.Entry.comparingByValue())
                .filter(best -> best.getValue() < KRIGING_MUST_REACH * error.applyAsDouble(null))
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    /**
     * The median annual flood of a catchment. It is empty, with a warning, where the catchment lacks a descriptor of
     * the equation. A descriptor outside the network's range gives a warning too.
     */
    public Optional<IndexPrediction> predict(Basin basin, Consumer<Finding> warnings) {
        for (Term term : terms) {
            if (!Double.isFinite(term.of(basin.descriptor(term.descriptor())))) {
                warnings.accept(Finding.warning("index-needs", term.text()));
                return Optional.empty();
            }
        }
        descriptors.values().stream()
                .filter(descriptor ->
                        descriptor.value(basin) < descriptor.min() || descriptor.value(basin) > descriptor.max())
                .forEach(descriptor -> warnings.accept(Finding.warning(
                        "outside-network",
                        descriptor.name(),
                        descriptor.value(basin),
                        descriptor.min(),
                        descriptor.max())));
        double[] row = row(basin);
        Kriging.Prediction kriged =
                model == null ? Kriging.Prediction.NONE : kriging.around(basin).predict(model, regression::residual);
        double median = Math.exp(regression.predict(row) + kriged.residual());
        // The result is rounded, so that a new peak at one gauge does not move every ungauged site.
        return median > 1e-12 && median < 1e12
                ? Optional.of(new IndexPrediction(
                        StableRounding.toPower(median, 1.005),
                        StableRounding.toPower(
                                (variance * kriged.variance() + regression.predictionVariance(row)) * studentFactor(),
                                1.05)))
                : Optional.empty();
    }

    /**
     * The median annual flood of one of the network's gauges, predicted without its own record. It is empty for a
     * catchment that the model was not fitted on, or that lacks a descriptor of the equation.
     */
    public Optional<IndexPrediction> predictLeftOut(Basin basin) {
        Integer i = indices.get(basin.station());
        if (i == null
                || !terms.stream().allMatch(term -> Double.isFinite(term.of(basin.descriptor(term.descriptor()))))) {
            return Optional.empty();
        }
        // The rounding can be coarse, because the prediction weighs little beside a gauge's own record.
        double ratio = StableRounding.toPower(Math.exp(-errors[i]), 1.1);
        double logVariance = Math.max(LEAST_LEFT_OUT_VARIANCE, variance * varianceShares[i] * studentFactor());
        return Optional.of(
                new IndexPrediction(basins.get(i).median() * ratio, StableRounding.toPower(logVariance, 1.5)));
    }

    /** The factor by which the few degrees of freedom of a small network widen a variance. */
    private double studentFactor() {
        return Math.pow(studentT95 / Normal.quantile(0.975), 2);
    }

    /** The coefficients and the leave-one-out validation. */
    public IndexSummary summary() {
        List<IndexSummary.Coefficient> coefficients = IntStream.rangeClosed(0, terms.size())
                .mapToObj(k -> new IndexSummary.Coefficient(
                        k == 0 ? "intercept" : terms.get(k - 1).text(),
                        regression.coefficient(k),
                        regression.standardError(k)))
                .toList();

        List<IndexSummary.Check> checks = IntStream.range(0, basins.size())
                .mapToObj(i -> {
                    double predicted = basins.get(i).median() / Math.exp(errors[i]);
                    double factor = Math.exp(studentT95 * Math.sqrt(variance * varianceShares[i]));
                    return new IndexSummary.Check(
                            basins.get(i).station(),
                            basins.get(i).median(),
                            predicted,
                            predicted / factor,
                            predicted * factor);
                })
                .toList();
        return new IndexSummary(coefficients, model == null ? Double.NaN : model.rangeKm(), checks, findings);
    }
}
