package org.floodstat.hydrology.pooling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.floodstat.hydrology.series.Moments;

/** Forward selection of regression terms by the leave-one-out error, which orthogonalising makes cheap. */
final class TermSelection {
    private static final int MOST_TERMS = 8;
    private static final int STATIONS_PER_TERM = 6;

    /** A term that the others explain but for this share is collinear with them. */
    private static final double LEAST_NEW_VARIANCE = 0.03;

    private final double[] residuals;
    private final double[] leverages;
    private final Map<Term, double[]> candidates = new LinkedHashMap<>();
    private final List<Term> chosen = new ArrayList<>();
    private final List<Term> collinear = new ArrayList<>();

    TermSelection(double[] response, Map<Term, double[]> columns) {
        residuals = centred(response);
        leverages = new double[response.length];
        Arrays.fill(leverages, 1.0 / response.length);
        columns.forEach((term, column) -> {
            RealVector vector = new ArrayRealVector(centred(column), false);
            if (vector.getNorm() > 0 && Double.isFinite(vector.getNorm())) {
                candidates.put(term, vector.unitVector().toArray());
            }
        });
    }

    private static double[] centred(double[] values) {
        return new ArrayRealVector(values)
                .mapSubtract(Moments.of(values).mean())
                .toArray();
    }

    /** Terms are added while they lower the error by more than the best of many useless ones would by chance. */
    List<Term> select() {
        double needed = Math.max(0.015, 2 * Math.log(1.0 + candidates.size()) / residuals.length);
        while (chosen.size() < Math.min(MOST_TERMS, Math.max(1, residuals.length / STATIONS_PER_TERM))) {
            Optional<Map.Entry<Term, Double>> best = candidates.entrySet().stream()
                    .filter(term -> squares(term.getValue()) > LEAST_NEW_VARIANCE)
                    .map(term -> Map.entry(term.getKey(), errorWith(term.getValue())))
                    .min(Map.Entry.comparingByValue());
            if (best.isEmpty()
                    || !(best.get().getValue() < errorWith(new double[residuals.length]) * Math.exp(-needed))) {
                break;
            }
            add(best.get().getKey());
        }
        Map<String, List<Term>> left = candidates.keySet().stream()
                .collect(Collectors.groupingBy(Term::descriptor, TreeMap::new, Collectors.toList()));
        left.forEach((descriptor, terms) -> terms.stream()
                .filter(term ->
                        chosen.stream().noneMatch(one -> one.descriptor().equals(descriptor))
                                && isCollinear(term, LEAST_NEW_VARIANCE))
                .limit(1)
                .forEach(collinear::add));
        return chosen;
    }

    /** The given terms, less those that add nothing new or cannot be computed. */
    List<Term> accept(List<Term> given) {
        for (Term term : given) {
            if (isCollinear(term, 1e-6) || chosen.size() + 3 > residuals.length) {
                collinear.add(term);
            } else {
                add(term);
            }
        }
        return chosen;
    }

    List<Term> collinear() {
        return collinear;
    }

    private boolean isCollinear(Term term, double least) {
        return squares(candidates.getOrDefault(term, new double[0])) <= least;
    }

    private static double dot(double[] a, double[] b) {
        return new ArrayRealVector(a, false).dotProduct(new ArrayRealVector(b, false));
    }

    private static double squares(double[] column) {
        return dot(column, column);
    }

    private double errorWith(double[] column) {
        double squares = Math.max(Double.MIN_NORMAL, squares(column));
        double slope = dot(column, residuals) / squares;
        double sum = 0;
        for (int i = 0; i < column.length; i++) {
            double error = (residuals[i] - slope * column[i])
                    / Math.max(1e-9, 1 - leverages[i] - column[i] * column[i] / squares);
            sum += error * error;
        }
        return sum;
    }

    private void add(Term term) {
        double[] axis = new ArrayRealVector(Objects.requireNonNull(candidates.remove(term)))
                .unitVector()
                .toArray();
        Stream.concat(Stream.of(residuals), candidates.values().stream()).forEach(column -> {
            double along = dot(axis, column);
            Arrays.setAll(column, i -> column[i] - along * axis[i]);
        });
        Arrays.setAll(leverages, i -> leverages[i] + axis[i] * axis[i]);
        chosen.add(term);
    }
}
