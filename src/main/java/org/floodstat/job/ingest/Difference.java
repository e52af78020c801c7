package org.floodstat.job.ingest;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.table.Decimals;

/**
 * How one subject of one station differs between the last good input and a delivery. It keeps counts and examples only,
 * so that the differences of a whole network fit in memory.
 *
 * @param place where the first value is in the delivery, or was before it
 */
record Difference(
        String station,
        InputRole role,
        Subject subject,
        SourceLocation place,
        Loss loss,
        Revision revision,
        Identities identities) {
    /** So many of the largest values serve to find a record again at another time or station. */
    private static final int TRACED = 20;

    /** A change up to this share is taken for rounding. */
    private static final double ROUNDING = 0.02;

    /**
     * A change by this factor is no revision of a rating curve. It lies below the smallest factor between two common
     * units, which is 2.59 for square miles and square kilometres.
     */
    static final double GROSS_FACTOR = 2.5;

    /** A new peak is excessive at this multiple of the station's largest. The figure is the project's own choice. */
    static final double EXCESSIVE_FACTOR = 5;

    private static final int FEWEST_YEARS_FOR_EXCESS = 10;

    /**
     * What a delivery lacks.
     *
     * @param before the number of values in the last good input
     * @param after the same in the delivery
     * @param gone how many values have no successor
     * @param newestBefore the newest value of the last good input
     * @param newestAfter the same in the delivery
     * @param lastLines for each file, the last line of a value that is gone or has changed
     * @param truncated a value that has lost its last digits
     */
    record Loss(
            long before,
            long after,
            long gone,
            Optional<Value> newestBefore,
            Optional<Value> newestAfter,
            Map<String, Integer> lastLines,
            Optional<Matching.Pair> truncated) {}

    /**
     * How a delivery has changed the stored values.
     *
     * @param compared how many values have a successor
     * @param changed those that differ from it by more than rounding
     * @param gross those that differ from it by the gross factor
     * @param correlation between the changed values and their successors; NaN for fewer than two
     * @param shifted a value of a record that has moved in time, if most of its largest values have
     * @param excessive a new peak far above the station's largest, with that
     */
    record Revision(
            int compared,
            Changes changed,
            Changes gross,
            double correlation,
            Optional<Matching.Pair> shifted,
            Optional<Matching.Pair> excessive) {}

    /** A number of changed values, and the one whose factor is their median. */
    record Changes(int count, Optional<Matching.Pair> median) {
        static Changes of(List<Matching.Pair> pairs) {
            return new Changes(
                    pairs.size(),
                    pairs.stream()
                            .sorted(Comparator.comparingDouble(Matching.Pair::factor))
                            .skip(pairs.size() / 2)
                            .findFirst());
        }
    }

    /**
     * The {@link Value#identity identities} of the largest values that a station has given up, and of those that it has
     * gained. The first is empty unless it has given up most of its values.
     */
    record Identities(List<Long> missing, List<Long> fresh) {}

    /** The difference of two lists of values, or nothing if they are the same. */
    static Optional<Difference> of(
            String station, InputRole role, Subject subject, List<Value> before, List<Value> after) {
        Matching matching = Matching.of(before, after);
        Loss loss = loss(before, after, matching);
        Optional<Matching.Pair> shifted = subject.isFloodRecord() ? shift(before, after) : Optional.empty();
        if (matching.equal() == Math.max(before.size(), after.size())
                && loss.before == loss.after
                && shifted.isEmpty()) {
            return Optional.empty();
        }
        SourceLocation place = (after.isEmpty() ? before : after).get(0).place();
        Identities identities = new Identities(
                identities(2 * matching.equal() < before.size() ? matching.missing() : Stream.of(), TRACED),
                identities(matching.fresh(), 2 * TRACED));
        return Optional.of(new Difference(
                station, role, subject, place, loss, revision(subject, before, matching, shifted), identities));
    }

    private static List<Long> identities(Stream<Value> values, int limit) {
        return largest(values, limit).stream().map(Value::identity).toList();
    }

    private static List<Value> largest(Stream<Value> values, int limit) {
        return values.filter(value -> value.amount() != 0)
                .sorted(Comparator.comparingDouble(value -> -value.amount()))
                .limit(limit)
                .toList();
    }

    private static Loss loss(List<Value> before, List<Value> after, Matching matching) {
        return new Loss(
                before.stream().mapToLong(Value::count).sum(),
                after.stream().mapToLong(Value::count).sum(),
                matching.gone().stream().mapToLong(Value::count).sum(),
                newest(before),
                newest(after),
                matching.missing()
                        .collect(Collectors.toMap(
                                value -> value.place().file(),
                                value -> value.place().line(),
                                Math::max)),
                matching.unequal().stream()
                        .filter(pair -> Decimals.of(pair.before().written())
                                .startsWith(Decimals.of(pair.after().written())))
                        .max(Comparator.comparingInt(
                                pair -> pair.after().place().line())));
    }

    private static Optional<Value> newest(List<Value> values) {
        return values.stream()
                .filter(value -> value.precision() != Value.Precision.NONE)
                .max(Comparator.comparingLong(Value::seconds));
    }

    private static Revision revision(
            Subject subject, List<Value> before, Matching matching, Optional<Matching.Pair> shifted) {
        // The maximum of the running year grows from night to night, by any factor.
        long newest =
                subject.isFloodRecord() ? newest(before).map(Value::seconds).orElse(Long.MIN_VALUE) : Long.MIN_VALUE;
        List<Matching.Pair> changed = matching.unequal().stream()
                .filter(pair -> Math.abs(pair.factor() - 1) > ROUNDING)
                .filter(pair -> pair.factor() < 1 || pair.before().seconds() != newest)
                .toList();
        List<Matching.Pair> gross = changed.stream()
                .filter(pair -> pair.factor() >= GROSS_FACTOR || pair.factor() <= 1 / GROSS_FACTOR)
                .toList();
        SimpleRegression line = new SimpleRegression();
        changed.forEach(
                pair -> line.addData(pair.before().amount(), pair.after().amount()));
        boolean hasRecord = subject.kind() == Subject.Kind.MAXIMA && before.size() >= FEWEST_YEARS_FOR_EXCESS;
        return new Revision(
                matching.equal() + matching.unequal().size(),
                Changes.of(changed),
                Changes.of(gross),
                line.getR(),
                shifted,
                hasRecord ? excess(before, matching) : Optional.empty());
    }

    private static Optional<Matching.Pair> excess(List<Value> before, Matching matching) {
        return largest(before.stream(), 1).stream()
                .flatMap(record -> largest(matching.fresh(), 1).stream().map(value -> new Matching.Pair(record, value)))
                .filter(pair -> pair.factor() >= EXCESSIVE_FACTOR)
                .findFirst();
    }

    /** The median shift, if the delivery has most of the largest values, and at least three, only at other times. */
    private static Optional<Matching.Pair> shift(List<Value> before, List<Value> after) {
        if (Matching.precision(before) != Matching.precision(after)) {
            return Optional.empty();
        }
        List<Value> traced = largest(before.stream(), TRACED);
        Set<Double> amounts = traced.stream().map(Value::amount).collect(Collectors.toSet());
        Map<Double, List<Value>> found = after.stream()
                .filter(value -> amounts.contains(value.amount()))
                .collect(Collectors.groupingBy(Value::amount));
        List<Matching.Pair> moved = traced.stream()
                .flatMap(value -> found.getOrDefault(value.amount(), List.of()).stream()
                        .min(Comparator.comparingLong(other -> Math.abs(other.seconds() - value.seconds())))
                        .map(nearest -> new Matching.Pair(value, nearest))
                        .stream())
                .filter(pair -> pair.seconds() != 0
                        && pair.before().precision() == pair.after().precision())
                .sorted(Comparator.comparingLong(Matching.Pair::seconds))
                .toList();
        return moved.size() >= 3 && 2 * moved.size() > traced.size()
                ? Optional.of(moved.get(moved.size() / 2))
                : Optional.empty();
    }
}
