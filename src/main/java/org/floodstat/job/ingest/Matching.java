package org.floodstat.job.ingest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The values of two deliveries, matched with each other. Among the values of one key the equal ones match first, and
 * the others in order of size.
 *
 * @param equal how many values are the same in both
 * @param unequal the values that have a successor of another amount
 * @param gone the earlier values that have no successor
 * @param added the later values that have no predecessor
 */
record Matching(int equal, List<Pair> unequal, List<Value> gone, List<Value> added) {
    private static final Comparator<Value> ORDER =
            Comparator.comparingLong(Value::key).thenComparingDouble(value -> -value.amount());

    /** A value and its successor. */
    record Pair(Value before, Value after) {
        double factor() {
            return after.amount() / before.amount();
        }

        long seconds() {
            return after.seconds() - before.seconds();
        }
    }

    static Matching of(List<Value> before, List<Value> after) {
        // A date and a hydrological year need not name the same year, so such values are matched by size alone.
        boolean keyed = before.isEmpty() || after.isEmpty() || precision(before) == precision(after);
        List<Value> earlier = new ArrayList<>();
        List<Value> later = new ArrayList<>();
        List<Pair> equal = join(sorted(before, keyed), sorted(after, keyed), ORDER, earlier, later);
        List<Value> gone = new ArrayList<>();
        List<Value> added = new ArrayList<>();
        List<Pair> unequal = join(earlier, later, Comparator.comparingLong(Value::key), gone, added);
        return new Matching(equal.size(), unequal, gone, added);
    }

    /** The precision of time that most of the values have. */
    static Value.Precision precision(List<Value> values) {
        return Collections.max(
                List.of(Value.Precision.values()),
                Comparator.comparingLong(precision -> values.stream()
                        .filter(value -> value.precision() == precision)
                        .count()));
    }

    private static List<Value> sorted(List<Value> values, boolean keyed) {
        return values.stream()
                .map(value -> keyed ? value : value.withKey(0))
                .sorted(ORDER)
                .toList();
    }

    /** Pairs the values of two sorted lists that the order takes as equal, and collects the rest of each list. */
    private static List<Pair> join(
            List<Value> left, List<Value> right, Comparator<Value> order, List<Value> leftRest, List<Value> rightRest) {
        List<Pair> pairs = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < left.size() && j < right.size()) {
            int sign = order.compare(left.get(i), right.get(j));
            if (sign == 0) {
                pairs.add(new Pair(left.get(i++), right.get(j++)));
            } else if (sign < 0) {
                leftRest.add(left.get(i++));
            } else {
                rightRest.add(right.get(j++));
            }
        }
        leftRest.addAll(left.subList(i, left.size()));
        rightRest.addAll(right.subList(j, right.size()));
        return pairs;
    }

    /** The earlier values that the later delivery does not have as they were. */
    Stream<Value> missing() {
        return Stream.concat(gone.stream(), unequal.stream().map(Pair::before));
    }

    /** The later values that the earlier delivery did not have as they are. */
    Stream<Value> fresh() {
        return Stream.concat(added.stream(), unequal.stream().map(Pair::after));
    }
}
