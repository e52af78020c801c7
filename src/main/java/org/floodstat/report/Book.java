package org.floodstat.report;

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
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.StringBuilderWriter;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.table.Block;
import org.floodstat.table.Column;
import org.floodstat.table.Table;
import org.floodstat.table.Wording;

/** An Excel workbook in the making. */
public final class Book implements Closeable {
    private final XSSFWorkbook frame = new XSSFWorkbook();
    private final SXSSFWorkbook workbook = new SXSSFWorkbook(frame, 10) {
        /** The usual level is much slower, for a slightly smaller file. */
        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
            ZipArchiveOutputStream zip = super.createArchiveOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            return zip;
        }

        @Override
        protected SheetDataWriter createSheetDataWriter() throws IOException {
            if (large) {
                return new CellWriter();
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
    private final boolean large;
    private final Wording wording;
    private final Styles styles;
    private final List<TableSheet> tables = new ArrayList<>();
    private final List<Page> pages = new ArrayList<>();

    /** The sheets of a large book stream to temporary files; for a small one those would cost more than all else. */
    public Book(String title, Wording wording, boolean large) {
        this.large = large;
        this.wording = wording;
        this.styles = new Styles(frame, wording.words());
        frame.getProperties().getCoreProperties().setTitle(title);
        frame.getProperties().getCoreProperties().setCreator("floodstat");
    }

    public TableSheet table(Table<?> table) {
        return table(table.name(), table.columns(), SpreadsheetVersion.EXCEL2007.getMaxRows());
    }

    TableSheet table(String name, List<Column> columns, int rowLimit) {
        TableSheet sheet = new TableSheet(this, wording.text("sheet." + name), columns, rowLimit);
        tables.add(sheet);
        return sheet;
    }

    /** A sheet for a table of one source, unless that has no rows. */
    public <S> void add(Table<S> table, S source) {
        Block.Grid grid = Block.Grid.of(table, List.of(source));
        if (!grid.rows().isEmpty()) {
            grid.rows().forEach(table(table)::add);
        }
    }

    /** A sheet of text and charts, which can be filled later; the name is the key of its title. */
    public Page page(String name) {
        SXSSFSheet sheet = sheet(wording.text("sheet." + name));
        pages.add(new Page(this, sheet));
        return pages.get(pages.size() - 1);
    }

    /** A page of these blocks, unless there are none. */
    public void add(String name, List<Block> blocks) {
        if (!blocks.isEmpty()) {
            page(name).fill(blocks);
        }
    }

    SXSSFSheet sheet(String title) {
        SXSSFSheet sheet = workbook.createSheet(title);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setFitHeight((short) 0);
        return sheet;
    }

    Styles styles() {
        return styles;
    }

    String heading(Column column) {
        return wording.words().heading(column, wording.unit());
    }

    public void write(Path path) throws IOException {
        tables.forEach(TableSheet::finish);
        List<Page> illustrated =
                pages.stream().filter(page -> !page.charts().isEmpty()).toList();
        if (!illustrated.isEmpty()) {
            SXSSFSheet cells = workbook.createSheet(wording.text("sheet.chart-data"));
            cells.setRandomAccessWindowSize(-1);
            ExcelCharts charts = new ExcelCharts(cells, styles);
            for (Page page : illustrated) {
                charts.draw(frame.getSheet(page.name()), page.charts());
            }
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            workbook.write(out);
        }
    }

    @Override
    public void close() throws IOException {
        if (large) {
            workbook.close();
        } else {
            frame.getPackage().revert();
        }
    }
}
