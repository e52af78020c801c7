package org.floodstat.report.excel;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.floodstat.report.Palette;
import org.floodstat.report.PrintableText;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Link;
import org.floodstat.table.Messages;

/** The cell styles of one workbook. A style is made when it is first needed. */
final class Styles {
    private static final int LONGEST_TEXT = 32_767;
    private static final String[] BY_DECIMALS = {"#,##0", "0.0", "0.00", "0.000", "0.0000", "0.00000", "0.00E+00"};

    private final XSSFWorkbook workbook;
    private final Messages words;
    private final Map<Look, Map<String, XSSFCellStyle>> styles = new EnumMap<>(Look.class);

    private final Map<Look, XSSFFont> fonts = new EnumMap<>(Look.class);

    enum Look {
        PLAIN,
        LINK,
        EXTRAPOLATED,
        WRAPPED,
        TITLE,
        SECTION,
        HEADING,
        NUMBER_HEADING,
        INPUT,
        RESULT,
        MESSAGE;

        static Look headingOf(Column column) {
            return column.type().isText() ? HEADING : NUMBER_HEADING;
        }

        /** How much wider its letters are than plain ones. */
        double scale() {
            return switch (this) {
                case TITLE -> 1.65;
                case SECTION -> 1.25;
                case HEADING, NUMBER_HEADING -> 1.13;
                default -> 1;
            };
        }
    }

    Styles(XSSFWorkbook workbook, Messages words) {
        this.workbook = workbook;
        this.words = words;
        addDefaultStyle();
    }

    /** POI leaves out the style Normal, which some readers miss. Its light set of schemas has no class for it. */
    private void addDefaultStyle() {
        try (XmlCursor xml = workbook.getStylesSource().getCTStylesheet().newCursor()) {
            xml.toEndToken();
            xml.beginElement("cellStyles", XSSFRelation.NS_SPREADSHEETML);
            xml.insertAttributeWithValue("count", "1");
            xml.beginElement("cellStyle", XSSFRelation.NS_SPREADSHEETML);
            xml.insertAttributeWithValue("name", "Normal");
            xml.insertAttributeWithValue("xfId", "0");
            xml.insertAttributeWithValue("builtinId", "0");
        }
    }

    /** Writes a value. Numbers stay numbers with all their digits, and text stays text. */
    void write(Cell cell, Object value, ColumnType type) {
        write(cell, value, type, Look.WRAPPED);
    }

    void write(Cell cell, Object value, ColumnType type, Look lookOfText) {
        if (value instanceof Extrapolated marked) {
            number(cell, marked.value(), type, Look.EXTRAPOLATED);
        } else if (value instanceof Number number) {
            number(cell, number.doubleValue(), type, Look.PLAIN);
        } else if (value instanceof Link link) {
            text(cell, link.text(), Look.LINK);
            Hyperlink target = workbook.getCreationHelper().createHyperlink(HyperlinkType.FILE);
            target.setAddress(link.target());
            cell.setHyperlink(target);
        } else {
            text(cell, words.words(value), lookOfText);
        }
    }

    /** A text as a workbook must hold it to show it unchanged, as far as it can hold it at all. */
    static String literal(String text) {
        // Excel would read _x0041_ as the letter A.
        String escaped = text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
        // The cut comes first, because it may part a surrogate pair.
        return PrintableText.of(escaped.substring(0, Math.min(LONGEST_TEXT, escaped.length())));
    }

    void text(Cell cell, String text, Look look) {
        cell.setCellValue(literal(text));
        // The text format keeps an id such as 007 or =1+1 as it is when someone edits the cell. Long text cannot have
        // it, because Excel would show ###, and a formula cannot, because an edit would turn it into text.
        cell.setCellStyle(of(look, text.length() < 255 && look != Look.MESSAGE ? "@" : "General"));
    }

    /** Writes a number of the calculator, in a format that suits whatever value the cell may come to hold. */
    void figure(Cell cell, Look look, double value) {
        cell.setCellValue(value);
        cell.setCellStyle(of(look, look == Look.RESULT ? "[>=100]#,##0.0;[>=0.1]0.000;General" : "General"));
    }

    private void number(Cell cell, double value, ColumnType type, Look look) {
        cell.setCellValue(value);
        cell.setCellStyle(of(look, format(value, type)));
    }

    private static String format(double value, ColumnType type) {
        int decimals = Math.abs(value) >= 1e9 ? BY_DECIMALS.length : type.decimals(value);
        return decimals == 0 && (type == ColumnType.INTEGER || type == ColumnType.RETURN_PERIOD)
                ? "0"
                : BY_DECIMALS[Math.min(BY_DECIMALS.length - 1, decimals)];
    }

    private XSSFCellStyle of(Look look, String format) {
        Map<String, XSSFCellStyle> formats = styles.computeIfAbsent(look, key -> new HashMap<>());
        XSSFCellStyle known = formats.get(format);
        return known != null ? known : formats.computeIfAbsent(format, key -> create(look, format));
    }

    private XSSFCellStyle create(Look look, String format) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        style.setFont(fonts.computeIfAbsent(Look.PLAIN, key -> font(style, 11, "000000")));
        style.setVerticalAlignment(VerticalAlignment.TOP);
        switch (look) {
            case PLAIN -> {}
            case WRAPPED -> indent(style);
            case LINK -> {
                indent(style);
                font(style, 11, Palette.series(0)).setUnderline(XSSFFont.U_SINGLE);
            }
            case EXTRAPOLATED ->
                style.setFont(fonts.computeIfAbsent(look, key -> {
                    XSSFFont italic = font(style, 11, "6B6B6B");
                    italic.setItalic(true);
                    return italic;
                }));
            case TITLE, SECTION -> {
                font(style, look == Look.TITLE ? 16 : 12, Palette.INK).setBold(true);
                style.setVerticalAlignment(VerticalAlignment.BOTTOM);
                style.setWrapText(true);
            }
            case INPUT -> {
                fill(style, "FFF2B3");
                style.setAlignment(HorizontalAlignment.RIGHT);
                style.setLocked(false);
            }
            case RESULT -> {
                font(style, 11, Palette.INK).setBold(true);
                style.setAlignment(HorizontalAlignment.RIGHT);
            }
            case MESSAGE -> {
                indent(style);
                font(style, 11, "9C3A00");
            }
            case HEADING, NUMBER_HEADING -> {
                font(style, 11, Palette.INK).setBold(true);
                indent(style);
                if (look == Look.NUMBER_HEADING) {
                    style.setIndention((short) 0);
                    style.setAlignment(HorizontalAlignment.RIGHT);
                }
                fill(style, "DEE8F2");
                // A white line parts headings that fill their cells.
                style.setBorderLeft(BorderStyle.MEDIUM);
                style.setLeftBorderColor(colour("FFFFFF"));
            }
        }
        return style;
    }

    private static void fill(XSSFCellStyle style, String colour) {
        style.setFillForegroundColor(colour(colour));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setBorderBottom(BorderStyle.THIN);
    }

    /** Lets text wrap, and keeps it clear of a right-aligned number in the column before. */
    private static void indent(XSSFCellStyle style) {
        style.setAlignment(HorizontalAlignment.LEFT);
        style.setIndention((short) 1);
        style.setWrapText(true);
    }

    private XSSFFont font(XSSFCellStyle style, int points, String colour) {
        XSSFFont font = workbook.createFont();
        font.setFontHeightInPoints((short) points);
        font.setColor(colour(colour));
        style.setFont(font);
        return font;
    }

    private static XSSFColor colour(String hex) {
        return new XSSFColor(HexFormat.of().parseHex("FF" + hex));
    }
}
