package org.floodstat.report.excel;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.station.Design;
import org.floodstat.table.Column;
import org.floodstat.table.Table;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/** Builds an Excel workbook from tables and report sheets, and writes it to a file. */
public final class WorkbookWriter implements Closeable {
    /** A longer title would run into the name of the sheet at the top of a printed page. */
    private static final int WIDEST_HEADER = 70;

    /** These are Excel's limits. */
    private static final int MOST_ROWS = 1_048_576;

    private static final int LONGEST_NAME = 31;

    private final List<Sheet> sheets = new ArrayList<>();
    private final String title;
    private final String header;
    private final ReportContext context;

    private final List<TableSheet> tables = new ArrayList<>();

    /** Starts an empty workbook. Its long sheets wait in temporary files until it is closed. */
    public WorkbookWriter(String title, ReportContext context) {
        this.title = title;
        this.header = shortTitle(title);
        this.context = context;
    }

    public TableSheet table(Table<?> table) {
        return table(table.name(), table.columns(), MOST_ROWS);
    }

    TableSheet table(String name, List<Column> columns, int rowLimit) {
        TableSheet sheet = new TableSheet(this, context.text("sheet." + name), columns, rowLimit);
        tables.add(sheet);
        return sheet;
    }

    /** Adds a sheet with the rows that a table has for one source, unless there are none. */
    public <S> Optional<TableSheet> add(Table<S> table, S source) {
        Block.Grid grid = Block.Grid.of(table, List.of(source));
        if (grid.rows().isEmpty()) {
            return Optional.empty();
        }
        TableSheet sheet = table(table);
        grid.rows().forEach(sheet::add);
        return Optional.of(sheet);
    }

    /** Adds a sheet of text and charts, which can be filled later. The name is the message key of its title. */
    public ReportSheet page(String name) {
        return new ReportSheet(this, sheet(context.text("sheet." + name)));
    }

    /** Adds a sheet of these blocks, unless there are none. */
    public void add(String name, List<Block> blocks) {
        if (!blocks.isEmpty()) {
            page(name).fill(blocks);
        }
    }

    /**
     * Adds the calculator of a design curve.
     *
     * @param extrapolatedBeyond the return period above which a result is said to be extrapolated
     */
    public void addCalculator(Design design, double extrapolatedBeyond) {
        CurveTable.of(design.curve(), design.floods().stream().mapToDouble(Estimate::years))
                .ifPresent(curve -> new CalculatorSheet(
                                this, sheet(context.text("sheet.calculator")), curve, extrapolatedBeyond)
                        .fill(title));
    }

    Sheet sheet(String name) {
        return sheet(name, sheets.size());
    }

    /** Adds a sheet straight after another. */
    Sheet sheetAfter(Sheet before, String name) {
        return sheet(name, sheets.indexOf(before) + 1);
    }

    private Sheet sheet(String wanted, int place) {
        String name = StringUtils.truncate(wanted, LONGEST_NAME);
        if (StringUtils.containsAny(name, "[]:*?/\\")
                || sheets.stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
            throw new IllegalArgumentException("Excel would refuse a further sheet of the name " + name);
        }
        sheets.add(place, new Sheet(name, header, context.words()));
        return sheets.get(place);
    }

    private static String shortTitle(String title) {
        String shown = StringUtils.abbreviate(title, "…", 100);
        while (TextSize.width(shown, Styles.Look.PLAIN) > WIDEST_HEADER) {
            shown = StringUtils.abbreviate(shown, "…", shown.length() - 1);
        }
        return shown;
    }

    ReportContext context() {
        return context;
    }

    String heading(Column column) {
        return context.words().heading(column, context.unit());
    }

    public void write(Path path) throws IOException {
        tables.forEach(TableSheet::finish);
        List<Sheet> illustrated =
                sheets.stream().filter(sheet -> !sheet.charts().isEmpty()).toList();
        XlsxFile.write(
                path,
                title,
                sheets,
                illustrated.isEmpty()
                        ? Map.of()
                        : new ExcelCharts(sheet(context.text("sheet.chart-data"))).draw(illustrated));
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(sheets.toArray(Closeable[]::new));
    }
}
