package org.floodstat.input.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.zip.ZipFile;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Source;
import org.floodstat.input.grid.Grid;

/**
 * A workbook whose sheets are read one after the other. Each sheet is parsed once, into a buffer from which it can be
 * scanned as often as needed. A formula is not evaluated: its stored result is used.
 */
public final class Workbook implements Closeable {
    private final Source source;
    private final SheetParser parser;
    private final SheetBuffer buffer;
    private String title = "";
    private int sheets;

    private Workbook(Source source, SheetParser parser) {
        this.source = source;
        this.parser = parser;
        this.buffer = new SheetBuffer(source.file().toFile().length());
    }

    /** Opens an Excel 97-2003 workbook. */
    public static Workbook xls(Source source) throws IOException {
        return new Workbook(source, new XlsParser(source));
    }

    /** Opens an Office Open XML workbook. The caller closes the zip file. */
    public static Workbook xlsx(Source source, ZipFile zip) throws IOException {
        return new Workbook(source, new XlsxParser(zip));
    }

    /** Opens an OpenDocument spreadsheet. The caller closes the zip file. */
    public static Workbook ods(Source source, ZipFile zip) throws IOException {
        return new Workbook(source, new OdsParser(zip));
    }

    /** Moves to the next sheet, and returns false if there is none. */
    public boolean nextSheet() throws IOException {
        if (!parser.hasNextSheet()) {
            return false;
        }
        title = parser.nextSheet();
        sheets++;
        return true;
    }

    /** The title of the current sheet. */
    public String title() {
        return title;
    }

    /** The name of the current sheet in messages. */
    public String name() {
        return source.name() + "[" + title + "]";
    }

    /** Parses the current sheet. The grid can be scanned until another sheet is read. */
    public Grid readSheet(ReadContext context) throws IOException {
        buffer.clear();
        parser.parseSheet(buffer);
        buffer.finish();
        boolean namedAfterFile = (sheets == 1 && !parser.hasNextSheet())
                || title.matches("(?i)(sheet|feuil|feuille|tabelle|foglio|hoja|folha|planilha) ?1");
        return WorkbookSheet.of(name(), namedAfterFile ? source.stem() : title, buffer, context);
    }

    @Override
    public void close() throws IOException {
        try (parser) {
            buffer.clear();
        }
    }
}
