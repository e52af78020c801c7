package org.floodstat.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.input.entry.Message;
import org.jspecify.annotations.Nullable;

/**
 * A result table, declared once for every output format. A source, such as one station's results, gives any number of
 * rows. A cell is text, a {@link Keyword}, a {@link Finding}, a boolean, a finite number, {@link Extrapolated}, or null
 * where there is no value.
 */
public final class Table<S> {
    private final String name;
    private final List<Column> columns;
    private final BiConsumer<S, Consumer<List<@Nullable Object>>> rows;

    private Table(String name, List<Column> columns, BiConsumer<S, Consumer<List<@Nullable Object>>> rows) {
        this.name = name;
        this.columns = List.copyOf(columns);
        this.rows = rows;
    }

    /** Starts a table that has a row for each item of a source. */
    public static <S, R> Builder<S, R> of(String name, Function<S, List<R>> items) {
        return new Builder<>(name, items);
    }

    /** Starts a table that has one row for each source. */
    public static <S> Builder<S, S> of(String name) {
        return of(name, List::of);
    }

    public String name() {
        return name;
    }

    public List<Column> columns() {
        return columns;
    }

    public void rows(S source, Consumer<List<@Nullable Object>> consumer) {
        rows.accept(source, consumer);
    }

    /** The same table without some columns. */
    public Table<S> without(String... names) {
        int[] kept = IntStream.range(0, columns.size())
                .filter(i -> !Arrays.asList(names).contains(columns.get(i).name()))
                .toArray();
        return new Table<>(
                name,
                Arrays.stream(kept).mapToObj(columns::get).toList(),
                (source, consumer) -> rows(source, cells -> {
                    List<@Nullable Object> some = new ArrayList<>(kept.length);
                    for (int column : kept) {
                        some.add(cells.get(column));
                    }
                    consumer.accept(some);
                }));
    }

    public Table<S> named(String other) {
        return new Table<>(other, columns, rows);
    }

    /** The same table for something that holds several of its sources. */
    public <T> Table<T> of(Function<T, List<S>> sources) {
        return new Table<>(
                name, columns, (holder, consumer) -> sources.apply(holder).forEach(source -> rows(source, consumer)));
    }

    /** Gives one cell from a source and one of its items. */
    public interface Value<S, R> {
        @Nullable
        Object of(S source, R item);
    }

    /** Declares the columns of a table, in their order. */
    public static final class Builder<S, R> {
        private final String name;
        private final Function<S, List<R>> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<Value<S, R>> values = new ArrayList<>();

        private Builder(String name, Function<S, List<R>> items) {
            this.name = name;
            this.items = items;
        }

        public Builder<S, R> add(Column column, Value<S, R> value) {
            columns.add(column);
            values.add(value);
            return this;
        }

        /** Adds a column that needs the source as well as the row. */
        public Builder<S, R> add(String column, ColumnType type, Value<S, R> value) {
            return add(new Column(column, column, "", type), value);
        }

        /** Adds a column that reads one value of the row. */
        public Builder<S, R> column(String name, ColumnType type, Function<R, @Nullable Object> value) {
            return add(name, type, (source, row) -> value.apply(row));
        }

        /** Adds a lower and an upper column for each confidence level. */
        public Builder<S, R> bounds(Levels levels, ColumnType type, Function<R, Estimate> estimate) {
            for (int i = 0; i < 2 * levels.levels().size(); i++) {
                int index = i;
                String side = i % 2 == 0 ? "lower" : "upper";
                String percent = Decimals.of(100 * levels.levels().get(i / 2));
                add(
                        new Column(side + "_" + percent, side, percent, type),
                        (source, item) -> estimate.apply(item).bound(index));
            }
            return this;
        }

        /** Adds the columns of a flood: return period, discharge and bounds. */
        public Builder<S, R> flood(Levels levels, Function<R, Estimate> estimate) {
            return column(
                            "return_period",
                            ColumnType.RETURN_PERIOD,
                            item -> estimate.apply(item).years())
                    .column(
                            "discharge",
                            ColumnType.DISCHARGE,
                            item -> estimate.apply(item).value())
                    .bounds(levels, ColumnType.DISCHARGE, estimate);
        }

        public Table<S> build() {
            return new Table<>(name, columns, (source, consumer) -> {
                for (R item : items.apply(source)) {
                    List<@Nullable Object> cells = new ArrayList<>(values.size());
                    for (Value<S, R> value : values) {
                        Object cell = value.of(source, item);
                        cells.add(isEmpty(cell) ? null : cell);
                    }
                    consumer.accept(cells);
                }
            });
        }

        private static boolean isEmpty(@Nullable Object cell) {
            if (cell instanceof Double number) {
                return !Double.isFinite(number);
            }
            return cell instanceof String text
                    ? text.isEmpty()
                    : cell instanceof Message message
                            && message.code().isEmpty()
                            && message.arguments().isEmpty();
        }
    }
}
