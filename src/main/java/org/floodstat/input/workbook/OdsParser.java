package org.floodstat.input.workbook;

import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.apache.poi.ss.util.CellRangeAddress;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.grid.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Parses OpenDocument spreadsheets (ods), as LibreOffice writes them. All sheets stand in one XML file, which is read
 * once from start to end. Equal neighbouring rows or cells are written once, with their number.
 */
final class OdsParser implements SheetParser {
    /** What a formula that failed displays. Some programs store the value 0 beside it. */
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]+[!?]?|Err:\\d+");

    private static final Pattern PADDED_NUMBER = Pattern.compile("0\\d{1,29}");

    /** A sheet lies within the document, its body and the spreadsheet. */
    private static final int SHEET_DEPTH = 4;

    private final XmlPart xml;
    private boolean atNextSheet;

    OdsParser(ZipFile zip) throws IOException {
        xml = XmlPart.open(zip, "content.xml");
    }

    @Override
    public boolean hasNextSheet() throws IOException {
        while (!atNextSheet && xml.nextElement()) {
            atNextSheet = xml.depth() == SHEET_DEPTH && xml.name().equals("table");
        }
        return atNextSheet;
    }

    @Override
    public String nextSheet() {
        atNextSheet = false;
        return xml.attribute("name");
    }

    @Override
    public void parseSheet(SheetBuffer buffer) throws IOException {
        long line = 1;
        while (xml.nextWithin(SHEET_DEPTH, null)) {
            if (xml.name().equals("table-row")) {
                int count = count("number-rows-repeated");
                buffer.startRow(line);
                readCells(line, buffer);
                buffer.endRow(count);
                line += count;
            } else if (!xml.name().matches("table-(rows|header-rows|row-group)")) {
                // A drawing may hold a table of its own.
                xml.finishElement(null);
            }
        }
    }

    private void readCells(long line, SheetBuffer buffer) throws IOException {
        int depth = xml.depth();
        long column = 0;
        while (xml.nextWithin(depth, null)) {
            int count = count("number-columns-repeated");
            if (xml.name().equals("table-cell")) {
                int rows = count("number-rows-spanned");
                if (rows > 1) {
                    buffer.merge(new CellRangeAddress(
                            index(line - 1), index(line + rows - 2), index(column), index(column)));
                }
                buffer.put(column, count, readCell());
            } else {
                // The cell is covered by a merged one, so whatever it holds is not displayed.
                xml.finishElement(null);
            }
            column += count;
        }
    }

    private static int index(long position) {
        return (int) Math.min(position, Integer.MAX_VALUE);
    }

    private int count(String attribute) {
        return Math.max(1, xml.attribute(attribute, 1));
    }

    private Cell readCell() throws IOException {
        String type = xml.attribute("value-type");
        boolean isFormula = !xml.attribute("formula").isEmpty();
        String number = xml.attribute("value");
        String date = xml.attribute("date-value") + xml.attribute("time-value");
        String other = xml.attribute("boolean-value") + xml.attribute("string-value");
        String displayed = readParagraphs();
        if (isFormula && displayed == null && (number + date + other).isEmpty() && !type.equals("string")) {
            return CellValues.UNCALCULATED;
        }
        String text = Objects.requireNonNullElse(displayed, "");
        if (isFormula && ERROR.matcher(text).matches()) {
            return Cell.of(text);
        }
        if (!date.isEmpty()) {
            return CellValues.isoDate(date, false);
        }
        if (!number.isEmpty() && !type.matches("string|boolean")) {
            return CellValues.number(
                    Double.parseDouble(number), PADDED_NUMBER.matcher(text).matches() ? text.length() : 0);
        }
        return CellValues.text(other.isEmpty() ? text : other);
    }

    /** The text that the current cell displays, without its comments and drawings. It is null if there is none. */
    private @Nullable String readParagraphs() throws IOException {
        StringBuilder text = null;
        int depth = xml.depth();
        while (xml.nextWithin(depth, null)) {
            if (xml.name().equals("p") && (text == null || text.length() <= Limits.LINE_CHARACTERS)) {
                text = text == null ? new StringBuilder() : text.append('\n');
                readParagraph(text);
            } else {
                xml.finishElement(null);
            }
        }
        return text == null ? null : text.toString();
    }

    private void readParagraph(StringBuilder text) throws IOException {
        int depth = xml.depth();
        while (xml.nextWithin(depth, text)) {
            int room = Math.max(0, Limits.TEXT_CHARACTERS + 1 - text.length());
            switch (xml.name()) {
                case "s" -> text.append(" ".repeat(Math.min(room, count("c"))));
                case "tab" -> text.append("\t".repeat(Math.min(room, 1)));
                case "line-break" -> text.append("\n".repeat(Math.min(room, 1)));
                case "annotation" -> xml.finishElement(null);
                default -> {}
            }
        }
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
