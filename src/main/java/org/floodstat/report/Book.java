package org.floodstat.report;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.input.Unit;
import org.floodstat.table.Catalogue;
import org.floodstat.table.Column;
import org.floodstat.table.Table;

/** An Excel workbook in the making. Tables stream to disk; pages stay in memory, so that their charts can hold values. */
public final class Book implements Closeable {
    private final XSSFWorkbook pages = new XSSFWorkbook();
    private final SXSSFWorkbook workbook = new SXSSFWorkbook(pages, 10) {
        /** The usual level is much slower, for a slightly smaller file. */
        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
            ZipArchiveOutputStream zip = super.createArchiveOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            return zip;
        }
    };
    private final Catalogue words;
    private final Unit unit;
    private final Styles styles;
    private final List<TableSheet> tables = new ArrayList<>();

    public Book(String title, Catalogue words, Unit unit) {
        this.words = words;
        this.unit = unit;
        this.styles = new Styles(pages, words);
        pages.getProperties().getCoreProperties().setTitle(title);
        pages.getProperties().getCoreProperties().setCreator("floodstat");
    }

    public TableSheet table(Table<?> table) {
        return table(table, SpreadsheetVersion.EXCEL2007.getMaxRows());
    }

    TableSheet table(Table<?> table, int rowLimit) {
        TableSheet sheet = new TableSheet(this, words.text("sheet." + table.name()), table.columns(), rowLimit);
        tables.add(sheet);
        return sheet;
    }

    /** A sheet of text and charts; the name is the key of its title. */
    public Page page(String name) {
        XSSFSheet sheet = pages.createSheet(words.text("sheet." + name));
        return new Page(this, onA4(sheet));
    }

    Sheet sheet(String title) {
        return onA4(workbook.createSheet(title));
    }

    private static <S extends Sheet> S onA4(S sheet) {
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setFitHeight((short) 0);
        return sheet;
    }

    Styles styles() {
        return styles;
    }

    String heading(Column column) {
        return words.heading(column, unit);
    }

    public void write(Path path) throws IOException {
        tables.forEach(TableSheet::finish);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            workbook.write(out);
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
