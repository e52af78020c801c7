package org.floodstat.input.tabular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Quantity;
import org.floodstat.input.entry.Trait;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.grid.Row;

/**
 * The columns that say in each row what its value is: the parameter, the statistic and the unit. They are recognised
 * by their headings or, under any heading, by holding nothing but such words.
 */
final class RowLabels {
    /** The US Geological Survey's codes, which a spreadsheet may have stripped of their zeros. */
    private static final Map<String, String> PARAMETER_CODES =
            Map.of("60", "discharge", "65", "stage", "45", "rain", "10", "temperature");

    private static final Map<String, String> STATISTIC_CODES =
            Map.of("00001", "maximum", "00002", "minimum", "00003", "mean", "00011", "instantaneous");
    private static final int MOST_WORDS_OF_A_LABEL = 6;

    private final InputTable table;

    /** The columns in the order in which they count, with the units last. */
    private final List<LabelColumn> columns = new ArrayList<>();

    /**
     * One column of labels.
     *
     * @param meanings what each of its texts says
     */
    private record LabelColumn(int index, ColumnKind kind, Map<String, Quantity> meanings) {
        boolean says(Predicate<Quantity> test) {
            return meanings.values().stream().anyMatch(test);
        }
    }

    /** Finds the columns among those of a surveyed table that have no purpose yet. */
    RowLabels(InputTable table) {
        this.table = table;
        for (int column : table.unusedColumns().toArray()) {
            kindOf(column)
                    .filter(kind -> !table.numbers(column).isBlank() || kind == ColumnKind.UNIT)
                    .ifPresent(kind -> add(table.use(column, kind.key()), kind));
        }
        columns.sort(Comparator.comparing(column -> column.kind == ColumnKind.UNIT));
    }

    private Optional<ColumnKind> kindOf(int column) {
        Optional<ColumnKind> headed = Stream.of(ColumnKind.UNIT, ColumnKind.PARAMETER, ColumnKind.STATISTIC)
                .filter(kind -> table.isConfigured(column)
                        ? table.configuredColumn(kind) == column
                        : table.heading(column).kind() == kind)
                .findFirst();
        List<String> labels = table.profile(column).labels();
        if (headed.isPresent()) {
            // "Measurement" and "quantity" may also head the values themselves.
            return table.numbers(column).isNumeric()
                            && (labels.isEmpty() || labels.stream().anyMatch(label -> label.matches(".*[.,].*")))
                    ? Optional.empty()
                    : headed;
        }
        if (labels.isEmpty()
                || table.isConfigured(column)
                || table.heading(column).kind() != null
                || labels.stream().anyMatch(label -> label.split(" ", -1).length > MOST_WORDS_OF_A_LABEL)) {
            return Optional.empty();
        }
        if (labels.stream()
                        .anyMatch(
                                label -> label.length() > 2 && Unit.named(label).isPresent())
                || (table.heading(column).words().isEmpty()
                        && labels.stream()
                                .allMatch(label -> label.matches("[a-z].*") && Quantity.isOtherUnit(label)))) {
            return Optional.of(ColumnKind.UNIT);
        }
        // A single letter may be a flag, and rain or snow may be the cause of a flood.
        Predicate<String> namesVariable = label -> Quantity.of(label).variable() == Variable.DISCHARGE
                || (label.length() > 1 && Quantity.of(label).variable() == Variable.STAGE);
        if (!QualityColumns.isHeaded(table.heading(column))
                && labels.stream().anyMatch(namesVariable)
                && labels.stream().allMatch(label -> Quantity.of(label).variable() != null)) {
            return Optional.of(ColumnKind.PARAMETER);
        }
        return labels.stream()
                        .allMatch(label -> label.length() > 2
                                && (Quantity.of(label).statistic().isPresent()
                                        || Quantity.of(label).has(Trait.INSTANTANEOUS)))
                ? Optional.of(ColumnKind.STATISTIC)
                : Optional.empty();
    }

    private void add(int index, ColumnKind kind) {
        LabelColumn column = new LabelColumn(index, kind, new HashMap<>());
        table.profile(index).labels().forEach(label -> column.meanings.put(label, parse(label, kind)));
        columns.add(column);
    }

    private static Quantity parse(String label, ColumnKind kind) {
        return switch (kind) {
            case UNIT -> Quantity.ofUnit(label);
            case PARAMETER -> Quantity.of(PARAMETER_CODES.getOrDefault(label.replaceFirst("^0+", ""), label));
            default -> Quantity.of(STATISTIC_CODES.getOrDefault(label, label));
        };
    }

    /**
     * Rejects a table whose rows differ in a parameter or statistic that is not understood, and warns if all have the
     * same. The options {@code variable} and {@code sampling} answer the warning, but the rows must still be chosen.
     */
    void requireUnderstood() {
        boolean unitsTellApart = columns.stream()
                .anyMatch(column -> column.says(said -> said.unit() != null)
                        && column.says(said -> !said.otherUnit().isEmpty()));
        for (LabelColumn column : columns) {
            if (column.kind == ColumnKind.UNIT || column.says(said -> !said.equals(Quantity.UNKNOWN))) {
                continue;
            }
            Message what = Message.of(
                    "label-not-understood",
                    InputException.quote(table.title(column.index)),
                    column.kind == ColumnKind.PARAMETER ? Message.of("the-parameter") : Message.of("the-statistic"),
                    quotedLabels(column.index));
            boolean isAnswered = column.kind == ColumnKind.PARAMETER
                    ? table.options().variable() != null || says(said -> said.variable() == Variable.DISCHARGE)
                    : table.options().sampling() != null;
            if (column.meanings.size() != 1 && !unitsTellApart) {
                throw table.headerError(Message.of("choose-rows", what, table.title(column.index)));
            }
            if (!isAnswered && table.options().rows().isEmpty()) {
                table.headerWarning(Message.of(
                        "confirm-rows", what, column.kind == ColumnKind.PARAMETER ? "variable" : "sampling"));
            }
        }
    }

    private Message quotedLabels(int column) {
        List<String> labels = table.profile(column).labels();
        return labels.isEmpty()
                ? Message.of("many-texts")
                : Message.verbatim(
                        labels.stream().limit(5).map(InputException::quote).collect(Collectors.joining(", ")));
    }

    /** Whether any label of any column passes the test. */
    boolean says(Predicate<Quantity> test) {
        return columns.stream().anyMatch(column -> column.says(test));
    }

    /** What the labels that pass the test say, each with its column as the source. */
    Stream<TableEvidence.Statement> statements(Predicate<Quantity> test) {
        return columns.stream()
                .flatMap(column -> table.profile(column.index).labels().stream()
                        .map(label -> new TableEvidence.Statement(
                                meaning(column, label),
                                Message.of(
                                        "source-label",
                                        InputException.quote(label),
                                        InputException.quote(table.title(column.index))))))
                .filter(statement -> test.test(statement.quantity()));
    }

    /** The labels of a row, which are the same for all rows of one kind. */
    List<String> texts(Row row) {
        return columns.isEmpty()
                ? List.of()
                : columns.stream().map(column -> row.cell(column.index).text()).toList();
    }

    /** What the labels of a row say together. */
    Quantity of(Row row) {
        Quantity said = Quantity.UNKNOWN;
        for (LabelColumn column : columns) {
            said = said.or(meaning(column, row.cell(column.index).text()));
        }
        return said;
    }

    /**
     * What a label says in its column. One that is not understood beside others that are, and a unit such as "ft"
     * beside units of discharge, stand for another quantity.
     */
    private static Quantity meaning(LabelColumn column, String label) {
        Quantity said = Objects.requireNonNullElseGet(column.meanings.get(label), () -> parse(label, column.kind));
        boolean isOther = column.kind == ColumnKind.UNIT
                ? Quantity.isOtherUnit(label) && column.says(other -> other.unit() != null)
                : !label.isEmpty()
                        && said.equals(Quantity.UNKNOWN)
                        && column.says(other -> !other.equals(Quantity.UNKNOWN));
        return isOther ? said.withVariable(Variable.OTHER) : said;
    }
}
