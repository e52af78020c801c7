package org.floodstat.report.excel;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** Writes numbers and plain words several times faster than POI, to which it leaves every other cell. */
class CellWriter extends SheetDataWriter {
    private static final String[] COLUMNS = IntStream.range(0, 64)
            .mapToObj(CellReference::convertNumToColString)
            .toArray(String[]::new);

    private final StringBuilder xml = new StringBuilder();

    CellWriter(Writer out) throws IOException {
        super(out);
    }

    @Override
    public void writeCell(int column, @Nullable Cell cell) throws IOException {
        if (cell == null) {
            return;
        }
        boolean number = cell.getCellType() == CellType.NUMERIC;
        if (column >= COLUMNS.length
                || !(number || (cell.getCellType() == CellType.STRING && isPlain(cell.getStringCellValue())))) {
            super.writeCell(column, cell);
            return;
        }
        xml.setLength(0);
        xml.append("<c r=\"")
                .append(COLUMNS[column])
                .append(cell.getRowIndex() + 1)
                .append("\" s=\"")
                .append(cell.getCellStyle().getIndex() & 0xffff);
        if (number) {
            xml.append("\"><v>")
                    .append(NumberOutput.toString(cell.getNumericCellValue(), true))
                    .append("</v></c>");
        } else {
            xml.append("\" t=\"inlineStr\"><is><t>")
                    .append(cell.getStringCellValue())
                    .append("</t></is></c>");
        }
        _out.write(xml.toString());
    }

    /** Whether the text is printable ASCII that XML takes without escaping. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' '
                    || c > '~'
                    || c == '<'
                    || c == '>'
                    || c == '&'
                    || (c == ' ' && (i == 0 || i == text.length() - 1))) {
                return false;
            }
        }
        return true;
    }
}
