package org.floodstat.input.tabular;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Quantity;
import org.floodstat.input.entry.Trait;
import org.floodstat.input.entry.Variable;

/**
 * Decides which variable each column of values holds, and which variables the job can use. A forecast or runoff job
 * reads them all. A frequency job reads discharge, and rain beside a series.
 */
final class VariableColumns {
    private final InputTable table;
    private final TableEvidence evidence;
    private final RowLabels labels;
    private final Map<Integer, Variable> variables = new LinkedHashMap<>();

    /** The columns that were added for the variable in their heading. The labels of the rows do not concern them. */
    private final Set<Integer> ownColumns = new HashSet<>();

    /** What shows that a column holds something other than discharge, for the message that refuses the table. */
    private final List<Message> otherFinds = new ArrayList<>();

    private boolean isAssumed;

    VariableColumns(InputTable table, ValueColumns columns, TableEvidence evidence, RowLabels labels) {
        this.table = table;
        this.evidence = evidence;
        this.labels = labels;
        columns.columns().forEach(column -> variables.put(column, decide(column, columns.areAcross())));
        // With many such columns the table is evidently one of stations, but a single one may be anything.
        if (isAssumed
                && columns.areAcross()
                && variables.size() == 1
                && table.options().layout() == null
                && table.options().unit() == null) {
            table.headerWarning(Message.of(
                    "assumed-station", table.titles(variables.keySet().stream().mapToInt(column -> column))));
        }
    }

    private Variable decide(int column, boolean across) {
        Variable given = table.options().variable();
        if (given != null) {
            return settle(given, Message.of("source-key", "variable"));
        }
        Optional<TableEvidence.Statement> said = labels.statements(label -> label.variable() == Variable.DISCHARGE)
                .findFirst()
                .or(() -> labels.statements(label ->
                                label.variable() != null && evidence.own(column).unit() == null)
                        .findFirst());
        if (said.isEmpty() && table.isConfigured(column)) {
            return settle(Variable.DISCHARGE, Message.of("source-key", "columns"));
        }
        // In a wide table, the name of a station may hold any word.
        said = said.or(
                () -> evidence.variable(column, !across || evidence.own(column).variable() == Variable.DISCHARGE));
        if (said.isEmpty()) {
            isAssumed = true;
            table.context().addFact("variable", Variable.DISCHARGE.text().toString());
            table.context().addFact("assumed", "that the values are discharges");
            return Variable.DISCHARGE;
        }
        return settle(
                Objects.requireNonNull(said.get().quantity().variable()),
                said.get().source());
    }

    private Variable settle(Variable variable, Message source) {
        table.context().settle("variable", variable.text().toString(), source.toString());
        if (variable != Variable.DISCHARGE) {
            otherFinds.add(Message.of("variable-by-source", variable.text(), source));
        }
        return variable;
    }

    /** The columns that hold discharges, in all rows or in some. */
    List<Integer> discharges() {
        return variables.keySet().stream()
                .filter(column -> variables.get(column) == Variable.DISCHARGE)
                .toList();
    }

    /** All columns that are read. */
    Set<Integer> columns() {
        return variables.keySet();
    }

    /** The variable of a column in the rows whose labels say this. */
    Variable of(Quantity label, int column) {
        Variable ofColumn = Objects.requireNonNull(variables.get(column));
        boolean labelled = label.variable() != null
                && !ownColumns.contains(column)
                && (labels.says(other -> other.variable() == Variable.DISCHARGE)
                        || (table.options().variable() == null && ofColumn != Variable.DISCHARGE));
        return labelled ? Objects.requireNonNull(label.variable()) : ofColumn;
    }

    /** Whether the job uses a series of this variable. */
    boolean isRead(Variable variable) {
        InputRole role = table.context().role();
        return variable == Variable.DISCHARGE
                || (role == InputRole.SERIES
                        ? variable != Variable.OTHER
                        : variable == Variable.RAIN
                                && (role == InputRole.FLOWS || !discharges().isEmpty()));
    }

    /** Adds the columns whose headings name another variable that the job uses. The table must be a series. */
    void addOtherVariables() {
        for (int column : table.unusedColumns().toArray()) {
            Variable variable = evidence.own(column).variable();
            if (variable == null
                    || variable == Variable.DISCHARGE
                    || !isRead(variable)
                    || QualityColumns.isHeaded(table.heading(column))
                    || isDailyExtreme(column)) {
                continue;
            }
            if (table.numbers(column).isNumeric()) {
                addOtherVariable(column, variable);
            } else if (!table.numbers(column).isBlank()
                    && table.heading(column).words().split(" ", -1).length <= 2) {
                table.headerWarning(Message.of("column-not-numbers", InputException.quote(table.title(column))));
            }
        }
    }

    /** The models take the mean temperature, and not the day's highest or lowest. */
    private boolean isDailyExtreme(int column) {
        Quantity own = evidence.own(column);
        return own.variable() == Variable.TEMPERATURE && (own.has(Trait.MAXIMUM) || own.has(Trait.MINIMUM));
    }

    /** A fault in such a column does not cost the discharges beside it, unless it is the rain that a model needs. */
    private void addOtherVariable(int column, Variable variable) {
        try {
            if (variables.containsValue(variable)) {
                throw table.headerError(Message.of("variable-twice", variable.key()));
            }
            scale(variable, Quantity.UNKNOWN, column);
        } catch (InputException e) {
            if ((table.context().role() == InputRole.SERIES && variable == Variable.RAIN)
                    || discharges().isEmpty()) {
                throw e;
            }
            table.headerWarning(Message.of("variable-not-read", variable.key(), e.reason()));
            variables.values().remove(variable);
            return;
        }
        variables.put(
                table.use(column, variable.key()),
                settle(variable, Message.of("source-heading", InputException.quote(table.title(column)))));
        ownColumns.add(column);
    }

    /**
     * The factor that converts a variable other than discharge to its standard unit.
     *
     * @throws InputException if the unit is not read
     */
    double scale(Variable variable, Quantity label, int column) {
        String unit = PlainText.of(table.title(column) + " "
                + label.or(evidence.own(column)).or(evidence.stated()).otherUnit());
        String unsupported = switch (variable) {
            case RAIN -> "in|inch|inches|cm|m";
            case STAGE -> "ft|feet|mm";
            case TEMPERATURE -> "f|k|fahrenheit|kelvin";
            case STORAGE -> "[hkm]m ?3|(mio|million|1000) m ?3|af|acre.*";
            default -> "";
        };
        if (unit.matches(".* (" + unsupported + ")")) {
            throw table.headerError(Message.of("unit-not-read", InputException.quote(table.title(column))));
        }
        return variable == Variable.STAGE && unit.endsWith(" cm") ? 0.01 : 1;
    }

    /** Refuses the table, with what it holds instead, unless it has a column that the job uses. */
    void requireSome() {
        if (variables.values().stream().anyMatch(this::isRead)) {
            return;
        }
        table.unusedColumns()
                .filter(column -> table.numbers(column).isNumeric())
                .forEach(column -> {
                    Quantity own = evidence.own(column);
                    if (own.variable() != null && own.variable() != Variable.DISCHARGE) {
                        otherFinds.add(Message.of(
                                "variable-by-source",
                                own.variable().text(),
                                Message.of("source-heading", InputException.quote(table.title(column)))));
                    } else if (!own.otherUnit().isEmpty()) {
                        otherFinds.add(Message.of(
                                "values-in-column", own.quotedOtherUnit(), InputException.quote(table.title(column))));
                    }
                });
        if (otherFinds.isEmpty()) {
            throw table.missingColumn(ColumnKind.PEAK);
        }
        throw InputException.unrecognised(
                table.header().line(),
                Message.of(
                        "no-discharge-column",
                        otherFinds.stream()
                                .distinct()
                                .limit(3)
                                .reduce((first, next) -> Message.of("and-also", first, next))
                                .orElseThrow(),
                        variables.isEmpty() ? Message.of("peak-column-key") : "variable: discharge",
                        otherFinds.get(0).arguments().contains(Variable.RAIN.text())
                                ? Message.of("rain-under-flows")
                                : "",
                        table.context().role() == null ? Message.of("check-as-series") : ""));
    }
}
