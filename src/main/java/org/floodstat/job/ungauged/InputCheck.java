package org.floodstat.job.ungauged;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.hydrology.Finding;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.job.ungauged.InputRanges.Range;
import org.floodstat.job.ungauged.InputRanges.Relation;
import org.floodstat.table.Decimals;
import org.floodstat.table.ProblemRow;

/**
 * The check of one row's numbers against the {@link InputRanges}. An impossible value is an error and is rejected, and
 * so are values that contradict each other, since any of them may be the wrong one. An unusual value gives a warning
 * and is used.
 */
final class InputCheck {
    private static final List<String> ENDS = List.of("_low", "_high");
    private static final Pattern END = Pattern.compile("_(low|high)$");

    private final SourceLocation place;
    private final String site;
    private final Consumer<ProblemRow> problems;

    /** The numbers that are possible by themselves. */
    private final Map<String, Double> numbers = new TreeMap<>();

    private final Set<String> rejected = new TreeSet<>();

    /** The groups of columns that have been reported together, so that none is reported twice. */
    private final Set<Set<String>> reported = new HashSet<>();

    private InputCheck(SourceLocation place, String site, Consumer<ProblemRow> problems) {
        this.place = place;
        this.site = site;
        this.problems = problems;
    }

    /**
     * Reports the faults of a row, and returns the names of the numbers that must not be used.
     *
     * @param context numbers from other rows, which have been checked by themselves and which the row's must fit
     */
    static Set<String> rejected(
            Map<String, Double> row,
            Map<String, Double> context,
            SourceLocation place,
            String site,
            Consumer<ProblemRow> problems) {
        InputCheck check = new InputCheck(place, site, problems);
        new TreeMap<>(row).forEach(check::checkAlone);
        context.forEach(check.numbers::putIfAbsent);
        Set<String> columns = check.numbers.keySet().stream()
                .filter(column -> !isEnd(column))
                .collect(Collectors.toCollection(TreeSet::new));
        InputRanges.orderedPairs(columns).forEach(pair -> check.checkOrder(pair.get(0), pair.get(1)));
        for (String column : columns) {
            check.checkOrder(column + "_low", column);
            check.checkOrder(column, column + "_high");
        }
        InputRanges.relations(columns).forEach(check::checkWithEnds);
        return check.rejected;
    }

    /** Whether a column is the low or the high end of another. */
    static boolean isEnd(String column) {
        return END.matcher(column).find();
    }

    /** The range of a column, which its low and high ends share. */
    static Optional<Range> range(String column) {
        return InputRanges.of(END.matcher(column).replaceFirst(""));
    }

    private void checkAlone(String column, double value) {
        Optional<Range> range = range(column);
        boolean isUnknownLaw = column.equals("rain_law") && value != 1 && value != 2;
        if (Double.isNaN(value)) {
            // The reader has reported that the cell is no number.
            markRejected(List.of(column));
        } else if (isUnknownLaw) {
            reject(List.of(column), Finding.warning("unknown-value", column, value, "1, 2"));
        } else if (range.isPresent() && range.get().isImpossible(value)) {
            reject(
                    List.of(column),
                    Message.of(
                            "value-out-of-range",
                            column,
                            Decimals.of(value),
                            Decimals.of(range.get().least()),
                            Decimals.of(range.get().most())));
        } else {
            numbers.put(column, value);
            range.filter(known -> known.isUnusual(value))
                    .ifPresent(known -> report(
                            Problem.Severity.WARNING,
                            Finding.warning("value-unusual", column, value, known.usualLeast(), known.usualMost())));
        }
    }

    private void checkOrder(String smaller, String larger) {
        if (number(smaller) > number(larger) && reported.add(Set.of(smaller, larger))) {
            reject(List.of(smaller, larger), Message.of("values-contradict", smaller, larger));
        }
    }

    /** Checks a relation and, if it holds, again with each low or high end in the place of its column. */
    private void checkWithEnds(Relation relation) {
        List<String> columns = Stream.concat(Stream.of(relation.column()), relation.others().stream())
                .toList();
        if (!holds(relation, columns)) {
            return;
        }
        for (int i = 0; i < columns.size(); i++) {
            for (String end : ENDS) {
                List<String> varied = new ArrayList<>(columns);
                varied.set(i, columns.get(i) + end);
                holds(relation, varied);
            }
        }
    }

    /** Reports it if the first of the columns does not fit the others. A missing value fits anything. */
    private boolean holds(Relation relation, List<String> columns) {
        String column = columns.get(0);
        List<String> others = columns.subList(1, columns.size());
        double value = number(column);
        double quantity = relation.quantity()
                .applyAsDouble(others.stream().mapToDouble(this::number).toArray());
        Range range = relation.multiples().times(quantity);
        // A negative quantity is a contradiction among the others, which another relation reports.
        if (quantity < 0 || !range.isUnusual(value)) {
            return true;
        }
        Set<String> group = Set.copyOf(columns);
        if (reported.stream().noneMatch(earlier -> group.containsAll(earlier) && rejected.containsAll(earlier))) {
            reported.add(group);
            String beside = others.stream()
                    .map(other -> other + " = " + Decimals.of(number(other)))
                    .collect(Collectors.joining(", "));
            if (!range.isImpossible(value)) {
                report(
                        Problem.Severity.WARNING,
                        Finding.warning(
                                "values-unusual", column, value, beside, range.usualLeast(), range.usualMost()));
            } else if (others.size() == 1 && range.most() == number(others.get(0)) && value > range.most()) {
                reject(columns, Message.of("values-contradict", column, others.get(0)));
            } else {
                reject(
                        columns,
                        Finding.warning("values-impossible", column, value, beside, range.least(), range.most()));
            }
        }
        return false;
    }

    private double number(String column) {
        return numbers.getOrDefault(column, Double.NaN);
    }

    private void reject(List<String> columns, Message message) {
        markRejected(columns);
        problems.accept(ProblemRow.of(Problem.error(place, site, message)));
    }

    private void reject(List<String> columns, Finding finding) {
        markRejected(columns);
        report(Problem.Severity.ERROR, finding);
    }

    /** Where a low or high end is among the columns, only that end is rejected. */
    private void markRejected(List<String> columns) {
        List<String> ends = columns.stream().filter(InputCheck::isEnd).toList();
        rejected.addAll(ends.isEmpty() ? columns : ends);
    }

    private void report(Problem.Severity severity, Finding finding) {
        problems.accept(new ProblemRow(severity, place, site, finding, finding.code()));
    }
}
