package org.floodstat.input.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Source;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.Grid;
import org.floodstat.input.grid.Row;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Reads xlsx workbooks as a stream of rows. A formula is not evaluated: its stored result is used. */
public final class StreamedWorkbook {
    private final StylesTable styles;
    private final SharedStrings strings;
    private final boolean from1904;

    /** Ends the parsing of a sheet early. */
    private static final class StopScanning extends RuntimeException {}

    private StreamedWorkbook(OPCPackage file, XSSFReader reader) throws IOException, OpenXML4JException, SAXException {
        styles = reader.getStylesTable();
        strings = new ReadOnlySharedStringsTable(file, false);
        try (InputStream in = reader.getWorkbookData()) {
            from1904 = Pattern.compile("date1904=.(1|true)")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .find();
        }
    }

    /** Opens the workbook and passes its sheets to the reader. They can be scanned only during that call. */
    public static void read(Source source, ReadContext context, Consumer<List<Grid>> sheetReader) throws IOException {
        context.addFact("format", "xlsx");
        OPCPackage file = null;
        try {
            file = OPCPackage.open(source.file().toFile(), PackageAccess.READ);
            XSSFReader reader = new XSSFReader(file);
            StreamedWorkbook workbook = new StreamedWorkbook(file, reader);
            List<Grid> sheets = new ArrayList<>();
            XSSFReader.SheetIterator iterator = reader.getSheetIterator();
            while (iterator.hasNext()) {
                iterator.next().close();
                PackagePart part = iterator.getSheetPart();
                sheets.add(new WorkbookSheet(
                        source,
                        iterator.getSheetName(),
                        sheets.isEmpty() && !iterator.hasNext(),
                        visitor -> workbook.scan(part, visitor)));
            }
            sheetReader.accept(sheets);
        } catch (OpenXML4JException | SAXException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            if (file != null) {
                file.revert();
            }
        }
    }

    private void scan(PackagePart part, Predicate<Row> visitor) throws IOException {
        try (InputStream in = part.getInputStream()) {
            XMLReader parser = XMLHelper.newXMLReader();
            parser.setContentHandler(new RowCollector(visitor).handler());
            parser.parse(new InputSource(in));
        } catch (StopScanning e) {
            // The visitor has seen what it needs.
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /**
     * Builds rows from the events of POI's parser. POI passes on a number only as formatted text, but asks its
     * formatter for that text just before. This class therefore acts as the formatter too, and keeps the exact value.
     */
    private final class RowCollector extends DataFormatter implements XSSFSheetXMLHandler.SheetContentsHandler {
        private final Predicate<Row> visitor;
        private List<Cell> cells = new ArrayList<>();
        private @Nullable Cell number;
        private long characters;
        private int line;

        RowCollector(Predicate<Row> visitor) {
            this.visitor = visitor;
        }

        XSSFSheetXMLHandler handler() {
            return new XSSFSheetXMLHandler(styles, strings, this, this, false) {

                @Override
                public void characters(char[] text, int start, int length) throws SAXException {
                    characters += length;
                    if (characters > Limits.LINE_CHARACTERS) {
                        throw new InputException(
                                line,
                                "the row is longer than the limit of " + Limits.LINE_CHARACTERS
                                        + " characters; check that this is a table");
                    }
                    super.characters(text, start, length);
                }
            };
        }

        @Override
        public String formatRawCellContents(double value, int formatIndex, String format) {
            number = WorkbookSheet.cell(value, formatIndex, format, from1904);
            return number.text();
        }

        @Override
        public void startRow(int index) {
            cells = new ArrayList<>();
            characters = 0;
            line = index + 1;
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String text, @Nullable Comment comment) {
            int column = reference == null ? cells.size() : new CellAddress(reference).getColumn();
            while (cells.size() < Math.min(column, Limits.COLUMNS)) {
                cells.add(Cell.EMPTY);
            }
            if (number != null) {
                cells.add(number);
            } else if (text == null || text.isEmpty()) {
                cells.add(Cell.EMPTY);
            } else {
                cells.add(Cell.of(text.replaceFirst("^ERROR:#", "#")));
            }
            number = null;
        }

        @Override
        public void endRow(int index) {
            Row row = WorkbookSheet.row(line, cells);
            if (row.width() > 0 && !visitor.test(row)) {
                throw new StopScanning();
            }
        }
    }
}
