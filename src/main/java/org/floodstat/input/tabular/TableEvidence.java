package org.floodstat.input.tabular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Quantity;
import org.floodstat.input.entry.Trait;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.KeyAndValue;
import org.floodstat.input.grid.Row;

/**
 * Gathers what a table says about the values in a column, and weighs it. The heading counts most, then the cells above
 * and below it, then lines such as "Unit: l/s", then titles and footers, and last the name of the file or sheet. What
 * the rows say for themselves is the matter of {@link RowLabels}.
 */
final class TableEvidence {
    private final InputTable table;

    /** The lines that name the unit, the parameter or the statistic of the whole table. */
    private final List<Statement> stated = new ArrayList<>();

    /** The rows that do so with a cell for each column. */
    private final List<Row> columnRows = new ArrayList<>();

    /** The statements about each column, as far as they have been asked for. */
    private final Map<Integer, List<Statement>> byColumn = new HashMap<>();

    private final List<Statement> titles = new ArrayList<>();

    /** The units that the other texts around the table name, each with its first mention. */
    private final Map<Quantity, Message> mentionedUnits = new LinkedHashMap<>();

    private final Statement name;

    /** The variables other than discharge that have columns of their own. */
    private final Set<Variable> elsewhere;

    /**
     * What one text says.
     *
     * @param source where the text stands, for messages
     */
    record Statement(Quantity quantity, Message source) {}

    /** Collects the evidence of a table that has been surveyed. */
    TableEvidence(InputTable table) {
        this.table = table;
        this.elsewhere = table.header().headings().stream()
                .flatMap(heading -> Variable.findIn(heading.words()).stream())
                .collect(Collectors.toCollection(HashSet::new));
        table.body().remarksAbove().forEach(this::addRemarkAbove);
        table.body().remarksBelow().forEach(this::addMentionedUnits);
        String shortName = table.grid().shortName();
        name = new Statement(
                inContext(Quantity.of(shortName)), Message.of("source-name", InputException.quote(shortName)));
    }

    /** Whether a row starts with "Unit", "Parameter" or "Statistic". */
    static boolean describesColumns(Row row) {
        ColumnKind key = KeyAndValue.of(row).kind();
        return key == ColumnKind.UNIT || key == ColumnKind.PARAMETER || key == ColumnKind.STATISTIC;
    }

    private void addRemarkAbove(Row row) {
        KeyAndValue line = KeyAndValue.of(row);
        Message source = Message.of("source-line", row.line());
        if (describesColumns(row)
                && row.width() > 2
                && row.width() == table.header().headings().size()
                && table.grid().delimiter() != ReadOptions.Delimiter.SPACE) {
            columnRows.add(row);
        } else if (describesColumns(row) && !line.value().isEmpty()) {
            String value = row.text().substring(row.text().lastIndexOf(line.value()));
            stated.add(new Statement(
                    line.kind() == ColumnKind.UNIT ? Quantity.ofUnit(value) : Quantity.of(value), source));
        } else {
            addMentionedUnits(row);
            if (isAboutValues(row)) {
                Quantity said = inContext(Quantity.of(row.text()));
                // A title such as "Discharge (m3/s) and level (m)" does not say which of the two a column holds.
                boolean namesStageToo = row.text().matches(".*\\((c?m|ft)\\).*")
                        && Variable.findIn(PlainText.of(row.text())).equals(Optional.of(Variable.STAGE));
                titles.add(new Statement(namesStageToo ? said.withVariable(Variable.STAGE) : said, source));
            }
        }
    }

    /**
     * Adds every unit of discharge in a row. Another unit is added only if the row is about values, as "Flow (mm/d)"
     * is.
     */
    private void addMentionedUnits(Row row) {
        String text = row.text().substring(0, Math.min(row.text().length(), Limits.TEXT_CHARACTERS));
        Quantity said = inContext(Quantity.of(text));
        String rest = PlainText.of(text);
        if (!said.otherUnit().isEmpty()
                && (Unit.findIn(rest).isPresent()
                        || (isAboutValues(row)
                                && !elsewhere.contains(said.variable())
                                && (said.variable() != null || !said.traits().isEmpty())))) {
            mentionedUnits.putIfAbsent(
                    new Quantity(null, null, said.otherUnit(), Set.of()), Message.of("source-line", row.line()));
            return;
        }
        for (Optional<Unit> unit = Unit.findIn(rest); unit.isPresent(); unit = Unit.findIn(rest)) {
            mentionedUnits.putIfAbsent(Quantity.ofUnit(unit.get().key()), Message.of("source-line", row.line()));
            rest = unit.get().removeFrom(rest);
        }
    }

    /** Whether a row may say what the table holds. One such as "River: Snow Creek" or "Mean flow: 12" does not. */
    private static boolean isAboutValues(Row row) {
        KeyAndValue line = KeyAndValue.of(row);
        boolean hasOtherKey = line.kind() != null
                && line.kind() != ColumnKind.PEAK
                && line.kind() != ColumnKind.DATE
                && line.kind() != ColumnKind.NOTE;
        return row.text().length() <= Limits.TEXT_CHARACTERS
                && (line.value().isEmpty()
                        || !(hasOtherKey
                                || Cell.of(line.value().split(" ", -1)[0]).isNumberOrDate()));
    }

    /**
     * Drops what a title or name may say by chance. "Min" is a statistic only beside a period or a variable, and
     * anything with a slash in brackets need not be a unit.
     */
    private static Quantity inContext(Quantity said) {
        boolean isAboutValues = said.variable() != null
                || Stream.of(Trait.DAILY, Trait.MONTHLY, Trait.ANNUAL).anyMatch(said::has);
        String otherUnit = Quantity.isOtherUnit(said.otherUnit())
                        || Unit.findIn(PlainText.of(said.otherUnit())).isPresent()
                ? said.otherUnit()
                : "";
        return new Quantity(said.variable(), said.unit(), otherUnit, isAboutValues ? said.traits() : Set.of());
    }

    /** What is said of this very column, with its heading first. */
    private List<Statement> about(int column) {
        return byColumn.computeIfAbsent(column, this::collect);
    }

    private List<Statement> collect(int column) {
        List<Statement> statements = new ArrayList<>();
        statements.add(new Statement(
                table.heading(column).quantity(),
                Message.of("source-heading", InputException.quote(table.title(column)))));
        Row units = table.header().units();
        if (units != null && Quantity.isOtherUnit(units.cell(column).text())) {
            statements.add(
                    new Statement(Quantity.ofUnit(units.cell(column).text()), Message.of("source-line", units.line())));
        }
        for (Row row : columnRows) {
            String text = row.cell(column).text();
            statements.add(new Statement(
                    KeyAndValue.of(row).kind() == ColumnKind.UNIT ? Quantity.ofUnit(text) : Quantity.of(text),
                    Message.of("source-line", row.line())));
        }
        return statements;
    }

    /** What the heading and the cells above and below it say of a column. */
    Quantity own(int column) {
        return about(column).stream().map(Statement::quantity).reduce(Quantity.UNKNOWN, Quantity::or);
    }

    /** The titles and the name, but for those that speak of a variable that has a column of its own. */
    private Stream<Statement> surroundings() {

        return Stream.concat(titles.stream(), Stream.of(name))
                .filter(statement -> !elsewhere.contains(statement.quantity().variable()));
    }

    /** What lines such as "Unit: cm" state for the whole table. */
    Quantity stated() {
        return stated.stream().map(Statement::quantity).reduce(Quantity.UNKNOWN, Quantity::or);
    }

    /** The strongest statement that names the variable of a column, with or without its heading. */
    Optional<Statement> variable(int column, boolean withHeading) {
        return Stream.of(about(column).stream().skip(withHeading ? 0 : 1), stated.stream(), surroundings())
                .flatMap(statements -> statements)
                .filter(statement -> statement.quantity().variable() != null)
                .findFirst();
    }

    /**
     * The statistic and period of a column's values. A title or name such as "peaks" may be mere habit, so it makes
     * values maxima only if it names their period too, or if they are annual.
     *
     * @param period the period that the spacing of the dates shows
     */
    Statement traits(int column, Trait period) {
        Stream<Statement> context = surroundings()
                .filter(statement -> period == Trait.ANNUAL
                        || !statement.quantity().has(Trait.MAXIMUM)
                        || statement.quantity().has(period));
        List<Statement> statements = Stream.of(about(column).stream(), stated.stream(), context)
                .flatMap(each -> each)
                .toList();
        return new Statement(
                statements.stream().map(Statement::quantity).reduce(Quantity.UNKNOWN, Quantity::or),
                statements.stream()
                        .filter(statement -> statement.quantity().statistic().isPresent())
                        .map(Statement::source)
                        .findFirst()
                        .orElse(Message.NONE));
    }

    /**
     * The strongest statement that names the unit of a column.
     *
     * @throws InputException if only the texts around the table name units, and they differ
     */
    Optional<Statement> unit(int column) {
        Optional<Statement> direct = Stream.concat(about(column).stream(), stated.stream())
                .filter(statement -> statement.quantity().namesUnit())
                .findFirst();
        if (direct.isPresent()) {
            return direct;
        }
        // A unit such as "m" may be that of the gauge's height, so it counts only where no unit of discharge is named.
        List<Statement> mentions = mentionedUnits.entrySet().stream()
                .map(unit -> new Statement(unit.getKey(), unit.getValue()))
                .toList();
        List<Statement> ofDischarge = mentions.stream()
                .filter(mention -> !Quantity.isOtherUnit(mention.quantity().otherUnit()))
                .toList();
        if (ofDischarge.size() > 1) {
            throw table.headerError(Message.of("unclear-unit"));
        }
        return Stream.of(ofDischarge, mentions, List.of(name))
                .flatMap(List::stream)
                .filter(statement -> statement.quantity().namesUnit())
                .findFirst();
    }

    /** A sign that a table which names no unit is in American units: a column in feet, or one of the USGS. */
    Optional<Message> signOfFeet() {
        return IntStream.range(0, table.width())
                .filter(column -> own(column).otherUnit().matches("(?i)ft|feet")
                        || table.heading(column).key().matches("agency_cd|gage_ht|peak_dt")
                        || table.profile(column).labels().contains("USGS"))
                .mapToObj(column -> Message.of("source-column", InputException.quote(table.title(column))))
                .findFirst()
                .or(() -> table.body().remarksAbove().stream()
                        .filter(row -> row.text().matches(".*(\\bUSGS\\b|U\\.S\\. Geological Survey).*"))
                        .map(row -> Message.of("source-line", row.line()))
                        .findFirst());
    }
}
