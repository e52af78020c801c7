package org.floodstat.input.tabular;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Spelling;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.ReadOptions.Decimal;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.ColumnHeading;
import org.floodstat.input.grid.DateStyle;
import org.floodstat.input.grid.Grid;
import org.floodstat.input.grid.HeaderRow;
import org.floodstat.input.grid.NumberStyle;
import org.floodstat.input.grid.Row;
import org.jspecify.annotations.Nullable;

/**
 * A grid whose header has been found. It looks up columns and parses their cells. A column is
 * given by its index from 0, and -1 stands for one that the table does not have.
 *
 * <p>The grid is scanned twice. A reader declares the columns of dates with {@link #expectDates} and calls {@link
 * #survey}, which observes how each column is written. It then declares the columns of numbers with {@link
 * #expectNumbers}, and reads the rows with {@link #forEachRow}.
 */
public final class InputTable {
    private static final Set<String> MISSING_TEXTS = Set.of("NA", "N/A", "#N/A", "n/a", "NULL", "-");

    private final Grid grid;
    private final ReadContext context;
    private final List<Row> head;
    private final HeaderRow header;
    private final List<ColumnHeading> headings = new ArrayList<>();
    private final List<NumberStyle> numbers = new ArrayList<>();
    private final List<ColumnProfile> profiles = new ArrayList<>();

    private final Set<Integer> used = new HashSet<>();

    private final Map<Integer, DateStyle> dates = new TreeMap<>();
    private final Set<Integer> resolved = new HashSet<>();
    private final TableBody body;

    public InputTable(Grid grid, ReadContext context) throws IOException {
        this.grid = grid;
        this.context = context;
        this.head = grid.head();
        this.header = HeaderRow.find(head, context.options());
        header.headings().forEach(this::addColumn);
        Map<Integer, String> requiredTexts = new TreeMap<>();
        body = new TableBody(grid, header, context, new RowClassifier(header, dates.keySet()), requiredTexts);
        head().stream().filter(body::fitsColumns).forEach(this::addColumnsOf);
        options().rows().forEach((heading, text) -> requiredTexts.put(use(find(heading, "rows"), "selection"), text));
    }

    private void addColumn(ColumnHeading heading) {
        headings.add(heading);
        numbers.add(new NumberStyle(context.options()));
        profiles.add(new ColumnProfile());
    }

    /** Adds the columns without a heading that a row reaches. */
    private void addColumnsOf(Row row) {
        while (width() < row.width()) {
            addColumn(ColumnHeading.of(""));
        }
    }

    public ReadContext context() {
        return context;
    }

    public ReadOptions options() {
        return context.options();
    }

    public Grid grid() {
        return grid;
    }

    public HeaderRow header() {
        return header;
    }

    /** The first rows below the headings. */
    public List<Row> head() {
        return head.stream().filter(row -> row.line() > header.lastLine()).toList();
    }

    public int width() {
        return headings.size();
    }

    public ColumnHeading heading(int column) {
        return headings.get(column);
    }

    /** The name of a column in messages: its heading, or its position if it has none. */
    public String title(int column) {
        return heading(column).text().isEmpty()
                ? Integer.toString(column + 1)
                : heading(column).text();
    }

    public String titles(IntStream columns) {
        return columns.limit(20)
                .mapToObj(column -> InputException.quote(title(column)))
                .collect(Collectors.joining(", "));
    }

    public SourceLocation location(Row row) {
        return new SourceLocation(grid.name(), row.line());
    }

    /** An exception that rejects the table and points at its header row. */
    public InputException headerError(Message message) {
        return new InputException(header.line(), message);
    }

    /** Reports a warning that points at the header row. */
    public void headerWarning(Message message) {
        context.report(Problem.warning(new SourceLocation(grid.name(), header.line()), "", message));
    }

    /** The column that the options name for a kind, by heading or by position, or -1 if they name none. */
    public int configuredColumn(ColumnKind kind) {
        String name = context.options().columns().get(kind);
        return name == null ? -1 : find(name, "columns." + kind.key());
    }

    /** The column that the value of a key names by its heading or position. */
    private int find(String name, String key) {
        return IntStream.range(0, width())
                .filter(column -> heading(column).text().equalsIgnoreCase(name))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, width())
                        .filter(column -> Integer.toString(column + 1).equals(name))
                        .findFirst()
                        .orElseThrow(() -> headerError(Message.of(
                                "no-such-column",
                                key,
                                InputException.quote(name),
                                titles(IntStream.range(0, width()))))));
    }

    public boolean isConfigured(int column) {
        return context.options().columns().keySet().stream().anyMatch(kind -> configuredColumn(kind) == column);
    }

    /**
     * The column of a kind, or -1. The options take precedence over the headings. Of several columns with a fitting
     * heading the first is taken, but one headed only "id" or "code" comes last.
     */
    public int column(ColumnKind kind) {
        int column = configuredColumn(kind);
        if (column < 0) {
            column = IntStream.range(0, width())
                    .filter(i -> heading(i).kind() == kind && !isConfigured(i))
                    .boxed()
                    .min(Comparator.comparing(i -> heading(i).words().matches("id|code")))
                    .orElse(-1);
        }
        return column;
    }

    /** The first column whose heading has one of these {@linkplain ColumnHeading#key keys}, or -1. */
    public int columnHeaded(String... keys) {
        return IntStream.range(0, width())
                .filter(column -> List.of(keys).contains(heading(column).key()))
                .findFirst()
                .orElse(-1);
    }

    /** Records the purpose of a column among the facts about the file, and returns the column. */
    public int use(int column, String purpose) {
        if (column >= 0) {
            used.add(column);
            context.addFact("columns", purpose + " = " + InputException.quote(title(column)));
        }
        return column;
    }

    /** Records that columns are used, without listing each among the facts. */
    void use(Collection<Integer> columns) {
        used.addAll(columns);
    }

    /** The columns that hold something and have not been given a purpose so far. */
    public IntStream unusedColumns() {
        return IntStream.range(0, width())
                .filter(column ->
                        !used.contains(column) && !profiles.get(column).isEmpty());
    }

    /** Looks up a column and records its use. A table without it is rejected. */
    public int require(ColumnKind kind) {
        int column = column(kind);
        if (column < 0) {
            throw missingColumn(kind);
        }
        return use(column, kind.key());
    }

    public InputException missingColumn(ColumnKind kind) {
        return InputException.unrecognised(
                header.line(),
                Message.of(
                        "column-not-found",
                        kind.key(),
                        header.line() == 0
                                ? Message.of("nor-any-heading")
                                : Message.of("among-columns", titles(IntStream.range(0, width()))),
                        misspelt(kind).orElseGet(() -> Message.of("rename-column"))));
    }

    /** The heading that is nearly the usual one of a kind, in quotation marks. */
    private Optional<Message> misspelt(ColumnKind kind) {
        return headings.stream()
                .filter(heading -> heading.kind() == null && Spelling.isNear(heading.key(), kind.heading()))
                .map(heading -> Message.of("rename-column-to", InputException.quote(heading.text()), kind.heading()))
                .findFirst();
    }

    /** Declares a column of dates or years. It must be called before {@link #survey}. */
    public void expectDates(int column, boolean years) {
        if (column >= 0) {
            dates.put(column, new DateStyle(context.options(), years));
        }
    }

    /** Declares a column of dates that have a known order of day and month, unless the column shows the other. */
    public void expectDates(int column, ReadOptions.DateOrder usualOrder) {
        if (column >= 0) {
            dates.put(column, new DateStyle(context.options(), usualOrder));
        }
    }

    /** The first pass, which observes how the numbers and dates of each column are written. */
    public void survey() throws IOException {
        body.survey(this::observe);
        dates.forEach((column, style) -> {
            style.resolve(title(column));
            style.order().ifPresent(order -> context.addFact("date-order", order.key()));
        });
    }

    private void observe(Row row) {

        addColumnsOf(row);
        for (int column = 0; column < width(); column++) {
            DateStyle style = dates.get(column);
            if (style == null) {
                numbers.get(column).observe(withoutSign(row.cell(column)), row.line());
                profiles.get(column).observe(row.cell(column));
            } else {
                style.observe(row.cell(column), row.line());
            }
        }
    }

    ColumnProfile profile(int column) {
        return profiles.get(column);
    }

    TableBody body() {
        return body;
    }

    public NumberStyle numbers(int column) {
        return numbers.get(column);
    }

    /**
     * Declares the columns that will be read as numbers, and fixes their decimal marks. A column that does not show its
     * mark takes that of the others, or else that of all columns, if they agree.
     */
    public void expectNumbers(int... columns) {
        Optional<Decimal> common = commonDecimal(
                        Arrays.stream(columns).filter(column -> column >= 0).mapToObj(numbers::get))
                .or(() -> commonDecimal(numbers.stream().filter(NumberStyle::isNumeric)));
        for (int column : columns) {
            if (column >= 0 && resolved.add(column)) {
                numbers.get(column).resolve(common, grid.delimiter() == ReadOptions.Delimiter.COMMA, title(column));
                context.addFact("decimal", numbers.get(column).decimal().key());
            }
        }
    }

    private static Optional<Decimal> commonDecimal(Stream<NumberStyle> styles) {
        Set<Decimal> observed =
                styles.flatMap(style -> style.observedDecimal().stream()).collect(Collectors.toSet());
        return observed.size() == 1 ? observed.stream().findFirst() : Optional.empty();
    }

    /** Declares columns that hold the same quantity and are too short to be judged one by one. */
    public void expectNumbersAsOne(int... columns) {
        NumberStyle merged = new NumberStyle(context.options());
        Arrays.stream(columns).mapToObj(numbers::get).forEach(merged::merge);
        Arrays.stream(columns).forEach(column -> numbers.set(column, merged));
        expectNumbers(columns);
    }

    /** The number in a cell, or NaN if it is missing. */
    public double number(Row row, int column) {
        return parseNumber(row, column, false);
    }

    /**
     * The number in a cell that may also hold a bound, such as "&lt;5". The less-than or greater-than sign is dropped.
     */
    public double numberOrBound(Row row, int column) {
        return parseNumber(row, column, true);
    }

    private double parseNumber(Row row, int column, boolean bounds) {
        Cell cell = row.cell(column);
        return column < 0 || numbers.get(column).isMissing(cell)
                ? Double.NaN
                : numbers.get(column).parse(bounds ? withoutSign(cell) : cell, title(column));
    }

    private static Cell withoutSign(Cell cell) {
        return cell.text().startsWith("<") || cell.text().startsWith(">")
                ? Cell.of(cell.text().substring(1))
                : cell;
    }

    /** The date in a cell, or null if it is missing. */
    public @Nullable PartialDate date(Row row, int column) {
        DateStyle style = dates.get(column);
        return style == null || numbers.get(column).isMissing(row.cell(column)) ? null : style.parse(row.cell(column));
    }

    /** The text of a cell, which is empty for a mark of a missing value. */
    public String givenText(Row row, int column) {
        String text = text(row, column);
        return MISSING_TEXTS.contains(text) ? "" : text;
    }

    /**
     * The text of a cell, which is empty if there is no such column. A leading apostrophe that only stops a spreadsheet
     * from taking the text for a formula is dropped.
     */
    public String text(Row row, int column) {
        String text = row.cell(column).text();
        if (text.length() > Limits.TEXT_CHARACTERS) {
            throw new InputException(
                    Message.of("text-too-long", InputException.quote(title(column)), Limits.TEXT_CHARACTERS));
        }
        return text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    public String station(Row row, int column) {
        String station = text(row, column);
        if (station.isEmpty()) {
            throw new InputException(Message.of("row-without-station", InputException.quote(title(column))));
        }
        return station;
    }

    /**
     * The second pass, which gives each data row to the visitor. A row that the visitor rejects with an {@link
     * InputException} is reported, and the reading goes on.
     */
    public void forEachRow(int stationColumn, Consumer<Row> visitor) throws IOException {
        body.forEachRow(stationColumn, row -> visitor.accept(requireWellFormed(row)));
    }

    /** Whether a row that is parted by spaces is too short. It may only lack flags or remarks that other rows have. */
    private boolean lacksValue(Row row) {
        return IntStream.range(row.width(), width())
                .anyMatch(column ->
                        numbers.get(column).isNumeric() || profiles.get(column).isEmpty());
    }

    private Row requireWellFormed(Row row) {
        if (row.hasUnpairedQuotes()) {
            throw new InputException(Message.of("unpaired-quotes"));
        }
        if (!body.fitsColumns(row) || (grid.delimiter() == ReadOptions.Delimiter.SPACE && lacksValue(row))) {
            throw new InputException(Message.of(
                    "wrong-cell-count", row.width(), header.headings().size()));
        }
        return row;
    }
}
