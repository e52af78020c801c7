package org.floodstat.report.excel;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.report.Templates;
import org.floodstat.report.TextBuffer;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Link;
import org.floodstat.table.Messages;

/** One sheet of a workbook: its {@link Cells}, and how they are shown and printed. Rows and columns count from 0. */
final class Sheet implements Closeable {
    private final String name;
    private final String header;
    private final Messages words;
    private final Cells cells = new Cells();
    private final DeflatedRows deflated = new DeflatedRows();
    private final List<String> merged = new ArrayList<>();
    private final List<Integer> pageBreaks = new ArrayList<>();
    private final Map<String, String> links = new LinkedHashMap<>();
    private final List<ExcelCharts.Placed> charts = new ArrayList<>();
    private int[] widths = {};
    private Kind kind = Kind.PAGE;
    private String footer = "";
    private String printArea = "";
    private boolean onePage;
    private boolean landscape;
    private long offsetInFile;

    /** What a sheet is for. */
    enum Kind {
        /** A text to read, without grid lines. */
        PAGE,
        /** The same with locked cells. There is no password: this only guards against a slip of the hand. */
        LOCKED_PAGE,
        /** A table whose first row and column stay in view, with filters. */
        TABLE,
        /** Cells for charts. Only a hidden sheet is left out when the whole workbook is printed. */
        HIDDEN
    }

    /** The header stands at the top of each printed page. */
    Sheet(String name, String header, Messages words) {
        this.name = name;
        this.header = header;
        this.words = words;
    }

    String name() {
        return name;
    }

    Cells cells() {
        return cells;
    }

    List<ExcelCharts.Placed> charts() {
        return charts;
    }

    boolean isHidden() {
        return kind == Kind.HIDDEN;
    }

    /** Sets what the sheet is for, and the widths of its columns in digits. */
    void layOut(Kind purpose, int... columnWidths) {
        kind = purpose;
        widths = columnWidths;
    }

    /** Writes a cell of a table into the current row. Numbers stay numbers, and text stays text. */
    void write(int column, Object value, ColumnType type, Styles.Look lookOfText) {
        if (value instanceof Number || value instanceof Extrapolated) {
            cells.number(column, value, type);
        } else if (value instanceof Link link) {
            cells.text(column, link.text(), Styles.Look.LINK);
            links.put(Cells.letters(column) + (cells.rows() + 1), link.target());
        } else {
            cells.text(column, words.words(value), lookOfText);
        }
    }

    /** Merges so many rows from the current one, over the columns from one up to, but without, another. */
    void merge(int rows, int from, int to) {
        merged.add(Cells.letters(from) + (cells.rows() + 1) + ":" + Cells.letters(to - 1) + (cells.rows() + rows));
    }

    /** Starts a printed page with the current row. */
    void breakPage() {
        pageBreaks.add(cells.rows());
    }

    /** Sets the print area to so many rows and columns from the top left. */
    void print(int rows, int columns) {
        printArea = range(0, 0, rows - 1, columns - 1);
    }

    /** Makes the sheet print on one page, however long it is. */
    void printOnOnePage() {
        onePage = true;
    }

    void printInLandscape() {
        landscape = true;
    }

    /** Prints a note beside the page number at the foot of each page. */
    void footer(String note) {
        footer = note;
    }

    /** The absolute address of some cells, with the name of the sheet. */
    String range(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        return quotedName() + "!$" + Cells.letters(firstColumn) + "$" + (firstRow + 1) + ":$"
                + Cells.letters(lastColumn) + "$" + (lastRow + 1);
    }

    private String quotedName() {
        return "'" + name.replace("'", "''") + "'";
    }

    /** The names that the workbook defines for this sheet, which has the given place in it. */
    String definedNames(int index) {
        String names = printArea.isEmpty() ? "" : definedName("Print_Area\"", index, printArea);
        return kind != Kind.TABLE
                ? names
                : definedName("_FilterDatabase\" hidden=\"1\"", index, range(0, 0, cells.rows() - 1, widths.length - 1))
                        + names
                        + definedName("Print_Titles\"", index, quotedName() + "!$1:$1");
    }

    private static String definedName(String name, int sheet, String range) {
        return "<definedName name=\"_xlnm." + name + " localSheetId=\"" + sheet + "\">" + Templates.escape(range)
                + "</definedName>";
    }

    /** The targets of the links. They are the relationships from rId2 on, as rId1 is kept for the charts. */
    Collection<String> linkTargets() {
        return links.values();
    }

    /** Takes the finished rows out of the cells and compresses them. They are then to be {@link #add added}. */
    DeflatedText deflateRows() {
        try (Deflater deflater = DeflatedText.newDeflater()) {
            DeflatedText rows = DeflatedText.of(cells.finished().view(), false, deflater);
            cells.finished().clear();
            return rows;
        }
    }

    /** Adds compressed rows above those that are still in the cells, and returns their offset among such rows. */
    long add(DeflatedText rows) {
        return deflated.add(rows);
    }

    /** Where the compressed rows begin in the file, once it is written. */
    long offsetInFile() {
        return offsetInFile;
    }

    /** Writes the sheet's part of the file. Its elements must stand in this order. */
    void writeTo(ZipWriter zip, String part, boolean selected) throws IOException {
        String all = "A1:" + Cells.letters(Math.max(0, cells.columns() - 1)) + Math.max(1, cells.rows());
        TextBuffer xml = new TextBuffer()
                .append(XlsxFile.DECLARATION + "<worksheet " + XlsxFile.NAMESPACES
                        + "><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>")
                .append("<dimension ref=\"" + all + "\"/><sheetViews><sheetView workbookViewId=\"0\"")
                .append(selected ? " tabSelected=\"1\"" : "")
                .append(
                        kind == Kind.TABLE
                                ? "><pane xSplit=\"1\" ySplit=\"1\" topLeftCell=\"B2\" activePane=\"bottomRight\" state=\"frozen\"/><selection pane=\"bottomRight\"/>"
                                : isHidden() ? ">" : " showGridLines=\"0\">")
                .append("</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"15\""
                        + (isHidden() ? " baseColWidth=\"18\"/>" : "/>"));
        for (int i = 0; i < widths.length; i++) {
            xml.append((i == 0 ? "<cols>" : "") + "<col min=\"" + (i + 1) + "\" max=\"" + (i + 1) + "\" width=\""
                    + widths[i] + "\" customWidth=\"1\"/>");
        }
        xml.append(widths.length > 0 ? "</cols><sheetData>\n" : "<sheetData>\n");
        int headBytes = xml.size();
        xml.append(cells.finished())
                .append("</sheetData>")
                .append(kind == Kind.LOCKED_PAGE ? "<sheetProtection sheet=\"1\"/>" : "")
                .append(kind == Kind.TABLE ? "<autoFilter ref=\"" + all + "\"/>" : "");
        appendMergedCellsAndLinks(xml);
        appendPageSetUp(xml);
        xml.append(charts.isEmpty() ? "</worksheet>" : "<drawing r:id=\"rId1\"/></worksheet>");
        if (deflated.length() == 0) {
            zip.add(part, xml.view());
        } else {
            offsetInFile = zip.add(
                    part, xml.view().limit(headBytes), deflated, xml.view().position(headBytes));
        }
    }

    private void appendMergedCellsAndLinks(TextBuffer xml) {
        if (!merged.isEmpty()) {
            xml.append("<mergeCells count=\"" + merged.size() + "\">");
            merged.forEach(range -> xml.append("<mergeCell ref=\"" + range + "\"/>"));
            xml.append("</mergeCells>");
        }
        if (!links.isEmpty()) {
            xml.append("<hyperlinks>");
            int id = 2;
            for (String cell : links.keySet()) {
                xml.append("<hyperlink ref=\"" + cell + "\" r:id=\"rId" + id++ + "\"/>");
            }
            xml.append("</hyperlinks>");
        }
    }

    /** The paper is A4. */
    private void appendPageSetUp(TextBuffer xml) {
        xml.append(
                        "<pageMargins left=\"0.6\" right=\"0.5\" top=\"0.75\" bottom=\"0.75\" header=\"0.3\" footer=\"0.3\"/>")
                .append("<pageSetup paperSize=\"9\" fitToHeight=\"" + (onePage ? 1 : 0) + "\" orientation=\""
                        + (landscape ? "landscape" : "portrait") + "\"/>")
                .append("<headerFooter><oddHeader>&amp;L" + marginText(header) + "&amp;R&amp;A</oddHeader>")
                .append("<oddFooter>&amp;L" + marginText(footer) + "&amp;R&amp;P / &amp;N</oddFooter></headerFooter>");
        if (!pageBreaks.isEmpty()) {
            xml.append(
                    "<rowBreaks count=\"" + pageBreaks.size() + "\" manualBreakCount=\"" + pageBreaks.size() + "\">");
            pageBreaks.forEach(row -> xml.append("<brk id=\"" + row + "\" max=\"16383\" man=\"1\"/>"));
            xml.append("</rowBreaks>");
        }
    }

    /** A text on one line, in which no character is read as a code. */
    private static String marginText(String text) {
        return Templates.escape(Cells.literal(StringUtils.normalizeSpace(text)).replace("&", "&&"));
    }

    @Override
    public void close() throws IOException {
        deflated.close();
    }
}
