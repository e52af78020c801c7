package org.floodstat.input.tabular;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Quantity;
import org.floodstat.input.entry.Trait;
import org.floodstat.input.file.Sampling;
import org.floodstat.input.grid.Row;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each value of a table of discharges stands for: the maximum of a year or a month, or a value of a daily
 * or finer series. The spacing of the dates gives the period, and the table's words give the statistic. Means of months
 * or years and minima are no floods, and are refused.
 */
final class SamplingDecision {
    private final InputTable table;
    private final RowLabels labels;

    /** The period that each value covers: {@code ANNUAL}, {@code MONTHLY}, or {@code DAILY} for any series. */
    private final Trait period;

    private final Map<Integer, TableEvidence.Statement> statements = new LinkedHashMap<>();

    /** How a value is to be taken. */
    enum Use {
        /** As an instantaneous value, or the maximum of such. */
        INSTANTANEOUS,
        /** As a daily mean, or the maximum of such. */
        DAILY_MEAN,
        NOT_AT_ALL
    }

    /**
     * Decides on a table.
     *
     * @param isDischarge whether a row holds a discharge
     * @throws InputException if the table holds no floods, or may be read in two ways
     */
    SamplingDecision(
            InputTable table,
            ValueColumns columns,
            TableEvidence evidence,
            RowLabels labels,
            Predicate<Row> isDischarge)
            throws IOException {
        this.table = table;
        this.labels = labels;
        Sampling given = table.options().sampling();
        Spacing.Step step = given != null || table.context().role() == InputRole.SERIES
                ? Spacing.Step.UNKNOWN
                : stepOf(columns, isDischarge);
        period = periodOf(given, step);
        columns.columns().forEach(column -> statements.put(column, evidence.traits(column, period)));
        if (period != Trait.ANNUAL && !columns.time().arePresent()) {
            throw table.missingColumn(ColumnKind.DATE);
        }
        if (given != null) {
            table.context().settle("sampling", given.key().replace('-', ' '), "the key sampling");
        } else if (table.context().role() != InputRole.SERIES) {
            settle(step, columns.time().arePresent() || columns.calendar().isPresent());
        }
    }

    private Spacing.Step stepOf(ValueColumns columns, Predicate<Row> isDischarge) throws IOException {
        if (columns.calendar().isPresent()) {
            return switch (columns.calendar().get().period()) {
                case YEAR -> Spacing.Step.ANNUAL;
                case MONTH -> columns.time().day() < 0 ? Spacing.Step.MONTHLY : Spacing.Step.DAILY;
                default -> Spacing.Step.DAILY;
            };
        }
        Spacing spacing = new Spacing(table, columns, labels, isDischarge);
        Spacing.Step step = spacing.step();
        spacing.separatingColumn(step).ifPresent(column -> {
            String heading = table.title(column);
            throw table.headerError(Message.of("rows-share-dates", InputException.quote(heading), heading, heading));
        });
        if (step == Spacing.Step.IRREGULAR) {
            throw table.headerError(
                    Message.of("many-values-a-year", String.format(Locale.ROOT, "%.0f", spacing.valuesAYear())));
        }
        if (spacing.isUndatedSeries(columns.columns().iterator().next())) {
            throw table.headerError(Message.of("series-without-dates"));
        }
        return step;
    }

    private Trait periodOf(@Nullable Sampling given, Spacing.Step step) {
        if (given != null) {
            return given.isSeries() ? Trait.DAILY : given == Sampling.MONTHLY_MAXIMA ? Trait.MONTHLY : Trait.ANNUAL;
        }
        return switch (step) {
            case DAILY, FINER -> Trait.DAILY;
            case MONTHLY -> Trait.MONTHLY;
            case UNKNOWN -> expectsSeries() ? Trait.DAILY : Trait.ANNUAL;
            default -> Trait.ANNUAL;
        };
    }

    private boolean expectsSeries() {
        return table.context().role() == InputRole.FLOWS || table.context().role() == InputRole.SERIES;
    }

    /** Records what the values were taken for, or refuses the table if none of them can be used. */
    private void settle(Spacing.Step step, boolean hasDates) {
        List<TableEvidence.Statement> rows =
                labels.statements(said -> said.statistic().isPresent()).toList();
        List<TableEvidence.Statement> all = rows.isEmpty() ? List.copyOf(statements.values()) : rows;
        List<TableEvidence.Statement> usable = all.stream()
                .filter(statement -> useOf(statement.quantity()) != Use.NOT_AT_ALL)
                .toList();
        if (usable.isEmpty()) {
            throw refusal(all.get(0));
        }
        String spacing = step == Spacing.Step.UNKNOWN
                ? (hasDates ? "too few dates for a series" : "the lack of dates")
                : "the spacing of the dates";
        for (TableEvidence.Statement statement : period == Trait.DAILY ? usable : usable.subList(0, 1)) {
            String name = name(step, useOf(statement.quantity()) == Use.DAILY_MEAN);
            boolean saysIt = step == Spacing.Step.FINER
                    || statement.quantity().statistic().isPresent();
            table.context()
                    .settle(
                            "sampling",
                            name,
                            spacing
                                    + (statement.source().isEmpty() || statements.size() > 2
                                            ? ""
                                            : " and " + statement.source()));
            if (!saysIt) {
                table.context()
                        .addFact("assumed", "that the values are " + (period == Trait.DAILY ? "means" : "maxima"));
            }
        }
    }

    private String name(Spacing.Step step, boolean means) {
        if (period == Trait.DAILY) {
            return step == Spacing.Step.FINER ? "values finer than daily" : means ? "daily means" : "daily maxima";
        }
        return (period == Trait.MONTHLY ? "monthly" : "annual") + " maxima" + (means ? " of daily means" : "");
    }

    private InputException refusal(TableEvidence.Statement statement) {
        String each = period.name().toLowerCase(Locale.ROOT);
        String key = "sampling: " + (period == Trait.DAILY ? Sampling.DAILY_MEANS.key() : each + "-maxima");
        Optional<Trait> statistic = statement.quantity().statistic();
        if (statistic.isEmpty()) {
            return table.headerError(Message.of(
                    "maybe-not-maxima", period == Trait.MONTHLY ? Message.of("month") : Message.of("year"), key));
        }
        Message what = statistic.get() == Trait.MINIMUM
                ? perPeriod(Message.of("minima"))
                : statistic.get() == Trait.MEAN
                        ? perPeriod(Message.of("means"))
                        : Message.of("maxima-of-monthly-means");
        return table.headerError(Message.of("not-floods", what, statement.source(), key));
    }

    /** A statistic with the period of the values, such as "monthly means". */
    private Message perPeriod(Message statistic) {
        return switch (period) {
            case DAILY -> Message.of("daily", statistic);
            case MONTHLY -> Message.of("monthly", statistic);
            default -> Message.of("annual", statistic);
        };
    }

    /** The period that each value covers: {@code ANNUAL}, {@code MONTHLY}, or {@code DAILY} for any series. */
    Trait period() {
        return period;
    }

    /** How to take the values of a column in the rows whose labels say this. */
    Use use(Quantity label, int column) {
        Sampling given = table.options().sampling();
        if (given == null) {
            return useOf(label.or(Objects.requireNonNull(statements.get(column)).quantity()));
        }
        // The key overrules the words, but it does not mix the kinds of row that the table tells apart.
        if (useOf(label) == Use.NOT_AT_ALL
                && label.statistic().isPresent()
                && labels.says(other -> other.statistic().isPresent() && useOf(other) != Use.NOT_AT_ALL)) {
            return Use.NOT_AT_ALL;
        }
        return given == Sampling.DAILY_MEANS ? Use.DAILY_MEAN : Use.INSTANTANEOUS;
    }

    private Use useOf(Quantity said) {
        Trait statistic = said.statistic().orElse(null);
        if (statistic == Trait.MINIMUM && table.context().role() != InputRole.SERIES) {
            return Use.NOT_AT_ALL;
        }
        if (period == Trait.DAILY) {
            return statistic == Trait.MAXIMUM && !said.has(Trait.MEAN) ? Use.INSTANTANEOUS : Use.DAILY_MEAN;
        }
        boolean ofDailyMeans = !said.has(Trait.INSTANTANEOUS) && (said.has(Trait.DAILY) || said.has(Trait.MEAN));
        boolean isFlood;
        if (statistic == Trait.MAXIMUM) {
            isFlood = !(said.has(Trait.MEAN) && said.has(Trait.MONTHLY) && !said.has(Trait.DAILY));
        } else {
            // One daily mean a year, given as a peak, is that year's largest.
            isFlood = period == Trait.ANNUAL
                    && !expectsSeries()
                    && (statistic == null || (said.has(Trait.DAILY) && !said.has(Trait.ANNUAL)));
        }
        return !isFlood ? Use.NOT_AT_ALL : ofDailyMeans ? Use.DAILY_MEAN : Use.INSTANTANEOUS;
    }
}
