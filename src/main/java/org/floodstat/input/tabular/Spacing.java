package org.floodstat.input.tabular;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.series.TimeSeries;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.Row;

/**
 * How far apart the dates of each station's values are. It is judged on the first stations, with their dates sorted,
 * so the order of the rows does not matter. The shares and counts below are the project's own choice: each lies far
 * from what any record of annual maxima shows.
 */
final class Spacing {
    private static final int MOST_STATIONS = 50;
    private static final int MOST_CELLS = 400_000;
    private static final int MOST_ROWS = 40_000;

    /** Once a further station appears, so many rows of the first ones are enough. */
    private static final int ENOUGH_ROWS = 500;

    private static final int FEWEST_STEPS = 3;

    /** The share of the steps that must be of one length in a regular series. */
    private static final double REGULAR_SHARE = 0.7;

    /**
     * More values a year than this are no list of floods. With years alone, the limit is {@link #MOST_UNDATED_A_YEAR}.
     */
    private static final int MOST_A_YEAR = 12;

    private static final int MOST_UNDATED_A_YEAR = 3;

    /** Dated annual maxima share a calendar year about a quarter of the time, where the year starts in autumn. */
    private static final double MOST_SHARED_YEARS = 0.42;

    private static final double MOST_SHARED_TIMES = 0.2;

    /** Two thirds of independent values are turning points. Daily flows, which rise and recede, have far fewer. */
    private static final double FEWEST_TURNING_POINTS = 0.5;

    private static final int FEWEST_VALUES_FOR_TURNING_POINTS = 150;

    /** The usual step between the values of a station. */
    enum Step {
        /** The table has no dates, or too few rows to tell. */
        UNKNOWN,
        /** There is a value a year, or a few. */
        ANNUAL,
        MONTHLY,
        /** There are many values a year, but not one for each month or day. */
        IRREGULAR,
        DAILY,
        FINER
    }

    private record Value(Row row, PartialDate date) {
        long month() {
            return 12L * date.year() + date.month();
        }

        long second() {
            return TimeSeries.DAY
                            * LocalDate.of(date.year(), Math.max(1, date.month()), Math.max(1, date.day()))
                                    .toEpochDay()
                    + Math.max(0, date.second());
        }
    }

    private final InputTable table;
    private final ValueColumns columns;

    /** The values of each station and kind of row. A row that is repeated exactly counts once. */
    private final Map<List<String>, Map<List<Cell>, Value>> groups = new LinkedHashMap<>();

    private final List<Row> undated = new ArrayList<>();
    private int rows;

    /** Samples the rows that pass the test. */
    Spacing(InputTable table, ValueColumns columns, RowLabels labels, Predicate<Row> isUsed) throws IOException {
        this.table = table;
        this.columns = columns;
        int limit = Math.min(MOST_ROWS, Math.max(ENOUGH_ROWS, MOST_CELLS / table.width()));
        table.body().sample(row -> {
            List<String> key = Stream.concat(
                            Stream.of(row.cell(columns.stationColumn()).text()), labels.texts(row).stream())
                    .toList();
            if (groups.size() == MOST_STATIONS && !groups.containsKey(key)) {
                return rows < ENOUGH_ROWS;
            }
            if (isUsed.test(row)) {
                add(groups.computeIfAbsent(key, first -> new LinkedHashMap<>()), row);
            }
            return rows < limit;
        });
    }

    private void add(Map<List<Cell>, Value> group, Row row) {
        rows++;
        if (!columns.time().arePresent()) {
            undated.add(row);
            return;
        }
        try {
            group.putIfAbsent(row.cells(), new Value(row, columns.time().read(table, row)));
        } catch (InputException e) {
            // The last pass reports the error.
        }
    }

    Step step() {
        List<Value[]> steps = new ArrayList<>();
        for (Map<List<Cell>, Value> group : groups.values()) {
            List<Value> sorted = group.values().stream()
                    .filter(value -> value.date.month() > 0)
                    .sorted(Comparator.comparingLong(Value::second))
                    .toList();
            IntStream.range(1, sorted.size())
                    .filter(i -> sorted.get(i).second() > sorted.get(i - 1).second())
                    .forEach(i -> steps.add(new Value[] {sorted.get(i - 1), sorted.get(i)}));
        }
        if (steps.size() < FEWEST_STEPS) {
            return valuesAYear() > MOST_UNDATED_A_YEAR
                    ? Step.IRREGULAR
                    : values().anyMatch(value -> value.date.day() == 0) ? Step.ANNUAL : Step.UNKNOWN;
        }
        ToDoubleFunction<BiPredicate<Value, Value>> share = test -> (double) steps.stream()
                        .filter(step -> test.test(step[0], step[1]))
                        .count()
                / steps.size();
        // A day has 25 hours when summer time ends, and a gauge is not read at the same hour each day.
        if (share.applyAsDouble((a, b) -> b.second() - a.second() <= 1.5 * TimeSeries.DAY) > 0.5) {
            return share.applyAsDouble((a, b) -> b.second() - a.second() <= TimeSeries.DAY / 2) > 0.5
                    ? Step.FINER
                    : Step.DAILY;
        }
        if (share.applyAsDouble((a, b) -> b.month() - a.month() == 1) > REGULAR_SHARE) {
            return Step.MONTHLY;
        }
        boolean seasonal = share.applyAsDouble((a, b) -> a.date.day() == b.date.day() && b.month() - a.month() <= 4)
                > REGULAR_SHARE;
        boolean weekly = share.applyAsDouble((a, b) -> b.second() - a.second() <= 16 * TimeSeries.DAY) > REGULAR_SHARE;
        return seasonal || weekly || valuesAYear() > MOST_A_YEAR ? Step.IRREGULAR : Step.ANNUAL;
    }

    private Stream<Value> values() {
        return groups.values().stream().flatMap(group -> group.values().stream());
    }

    /** The mean number of values in the years that have any. */
    double valuesAYear() {
        return 1 / (1 - shared(value -> value.date.year(), -1));
    }

    /** The share of the values whose period another value has too, among those with the same text in a column. */
    private double shared(ToLongFunction<Value> period, int column) {
        long all = values().count();
        long distinct = groups.values().stream()
                .mapToLong(group -> group.values().stream()
                        .map(value -> Map.entry(period.applyAsLong(value), value.row.cell(column)))
                        .distinct()
                        .count())
                .sum();
        return all == 0 ? 0 : 1 - (double) distinct / all;
    }

    /**
     * A column without a purpose that tells apart the rows which share a time or a year. It probably holds stations or
     * parameters, whose values would otherwise be mixed.
     */
    OptionalInt separatingColumn(Step step) {
        boolean byYear =
                (step == Step.ANNUAL || step == Step.IRREGULAR) && values().anyMatch(value -> value.date.month() > 0);
        ToLongFunction<Value> period = byYear ? value -> value.date.year() : Value::second;
        double limit = byYear ? MOST_SHARED_YEARS : MOST_SHARED_TIMES;
        if (shared(period, -1) <= limit) {
            return OptionalInt.empty();
        }
        long all = values().count();
        return table.unusedColumns()
                .filter(column -> !table.heading(column).words().matches(".*(season|saison|rank|rang).*")
                        && table.heading(column).kind() != ColumnKind.MONTH
                        && table.heading(column).kind() != ColumnKind.DAY)
                .filter(column -> 3
                                        * values().map(value -> value.row.cell(column))
                                                .distinct()
                                                .count()
                                <= all
                        && shared(period, column) <= 0.75 * limit)
                .findFirst();
    }

    /**
     * Whether values without dates follow each other as closely as those of a series, by the turning-point test. Values
     * that are sorted by size have almost no turning points, and pass.
     */
    boolean isUndatedSeries(int column) {
        double[] values = undated.stream()
                .filter(row -> row.cell(column).isNumberOrDate())
                .mapToDouble(row -> numberOrNaN(row, column))
                .filter(value -> !Double.isNaN(value))
                .toArray();
        double[] changes = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .filter(change -> change != 0)
                .toArray();
        long turns = IntStream.range(1, changes.length)
                .filter(i -> changes[i] * changes[i - 1] < 0)
                .count();
        return changes.length >= FEWEST_VALUES_FOR_TURNING_POINTS * groups.size()
                && turns > 2L * groups.size()
                && turns < FEWEST_TURNING_POINTS * changes.length;
    }

    private double numberOrNaN(Row row, int column) {
        try {
            return table.numberOrBound(row, column);
        } catch (InputException e) {
            return Double.NaN; // The last pass reports the error.
        }
    }
}
