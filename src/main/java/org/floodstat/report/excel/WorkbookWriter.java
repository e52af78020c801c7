package org.floodstat.report.excel;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.StringBuilderWriter;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.station.Design;
import org.floodstat.report.PrintableText;
import org.floodstat.table.Column;
import org.floodstat.table.Table;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTHeaderFooter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** Builds an Excel workbook from tables and report sheets, and writes it to a file. */
public final class WorkbookWriter implements Closeable {
    /** A longer title would run into the name of the sheet at the top of a printed page. */
    private static final int WIDEST_HEADER = 70;

    private final XSSFWorkbook frame = new XSSFWorkbook();
    private final SXSSFWorkbook workbook = new SXSSFWorkbook(frame, 10) {
        /** Compresses for speed. The default level is much slower and gives only a slightly smaller file. */
        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
            ZipArchiveOutputStream zip = super.createArchiveOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            return zip;
        }

        @Override
        protected SheetDataWriter createSheetDataWriter() throws IOException {
            if (large) {
                TemporaryFile file = new TemporaryFile();
                temporaryFiles.add(file);
                return new CellWriter(file.writer()) {
                    @Override
                    public InputStream getWorksheetXMLInputStream() throws IOException {
                        return file.read();
                    }
                };
            }
            StringBuilderWriter rows = new StringBuilderWriter(8192);
            return new CellWriter(rows) {
                @Override
                public InputStream getWorksheetXMLInputStream() {
                    return new ByteArrayInputStream(rows.toString().getBytes(StandardCharsets.UTF_8));
                }
            };
        }
    };
    private final List<TemporaryFile> temporaryFiles = new ArrayList<>();
    private final String title;
    private final boolean large;
    private final ReportContext context;
    private final Styles styles;
    private final List<TableSheet> tables = new ArrayList<>();
    private final List<ReportSheet> pages = new ArrayList<>();

    /**
     * Starts an empty workbook.
     *
     * @param large whether its sheets stream to temporary files, which would take most of the time of a small workbook
     */
    public WorkbookWriter(String title, ReportContext context, boolean large) {
        this.title = title;
        this.large = large;
        this.context = context;
        this.styles = new Styles(frame, context.words());
        frame.getProperties().getCoreProperties().setTitle(PrintableText.of(title));
        frame.getProperties().getCoreProperties().setCreator("floodstat");
    }

    public TableSheet table(Table<?> table) {
        return table(table.name(), table.columns(), SpreadsheetVersion.EXCEL2007.getMaxRows());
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
        SXSSFSheet sheet = sheet(context.text("sheet." + name));
        pages.add(new ReportSheet(this, sheet));
        return pages.get(pages.size() - 1);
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
                .ifPresent(curve -> {
                    SXSSFSheet sheet = sheet(context.text("sheet.calculator"));
                    new CalculatorSheet(this, sheet, curve, extrapolatedBeyond).fill(title);
                    // There is no password: this only keeps a slip of the hand from changing the curve.
                    sheet.enableLocking();
                });
    }

    SXSSFSheet sheet(String name) {
        SXSSFSheet sheet = workbook.createSheet(name);
        sheet.setMargin(PageMargin.LEFT, 0.6);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        margins(sheet).setOddHeader("&L" + headerText(shortTitle()) + "&R&A");
        footer(sheet, "");
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setFitHeight((short) 0);
        return sheet;
    }

    private String shortTitle() {
        String shown = StringUtils.abbreviate(title, "…", 100);
        while (TextSize.width(shown, Styles.Look.PLAIN) > WIDEST_HEADER) {
            shown = StringUtils.abbreviate(shown, "…", shown.length() - 1);
        }
        return shown;
    }

    /** POI's own header class would take the doubled ampersand of a text such as R&amp;C for a code. */
    private CTHeaderFooter margins(Sheet sheet) {
        CTWorksheet xml = frame.getSheet(sheet.getSheetName()).getCTWorksheet();
        return xml.isSetHeaderFooter() ? xml.getHeaderFooter() : xml.addNewHeaderFooter();
    }

    /** A text on one line, in which no character is read as a code. */
    private static String headerText(String text) {
        return Styles.literal(StringUtils.normalizeSpace(text)).replace("&", "&&");
    }

    /** Prints a note and the page number at the foot of a sheet's pages. */
    void footer(Sheet sheet, String note) {
        margins(sheet).setOddFooter("&L" + headerText(note) + "&R&P / &N");
    }

    /** Sets the print area to so many rows and columns from the top left. */
    void printRows(Sheet sheet, int rows, int columns) {
        workbook.setPrintArea(workbook.getSheetIndex(sheet), 0, columns - 1, 0, rows - 1);
    }

    ReportContext context() {
        return context;
    }

    Styles styles() {
        return styles;
    }

    String heading(Column column) {
        return context.words().heading(column, context.unit());
    }

    public void write(Path path) throws IOException {
        tables.forEach(TableSheet::finish);
        List<ReportSheet> illustrated =
                pages.stream().filter(page -> !page.charts().isEmpty()).toList();
        if (!illustrated.isEmpty()) {
            SXSSFSheet cells = workbook.createSheet(context.text("sheet.chart-data"));
            cells.setRandomAccessWindowSize(-1);
            // Only a hidden sheet is left out when the whole workbook is printed.
            workbook.setSheetHidden(workbook.getSheetIndex(cells), true);
            ExcelCharts charts = new ExcelCharts(cells, styles);
            for (ReportSheet page : illustrated) {
                charts.draw(frame.getSheet(page.name()), page.charts());
            }
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            // POI's own temporary files lie in one folder for all users, which only its creator can write in.
            workbook.writeAvoidingTempFiles(out);
        }
    }

    @Override
    public void close() throws IOException {
        frame.getPackage().revert();
        IOUtils.close(temporaryFiles.toArray(Closeable[]::new));
    }
}
