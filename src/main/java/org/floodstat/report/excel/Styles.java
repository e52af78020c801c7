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
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.report.Palette;
import org.floodstat.report.PrintableText;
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
        INDENTED,
        LINK,
        EXTRAPOLATED,
        WRAPPED,
        TITLE,
        SECTION,
        HEADING,
        NUMBER_HEADING
    }

    Styles(XSSFWorkbook workbook, Messages words) {
        this.workbook = workbook;
        this.words = words;
    }

    /** Writes a value. Numbers stay numbers with all their digits, and text stays text. */
    void write(Cell cell, Object value, ColumnType type) {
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
            text(cell, words.words(value), Look.INDENTED);
        }
    }

    void text(Cell cell, String text, Look look) {
        // Excel would read _x0041_ as the letter A.
        String literal = text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
        // The cut comes first, because it may part a surrogate pair.
        cell.setCellValue(PrintableText.of(literal.substring(0, Math.min(LONGEST_TEXT, literal.length()))));
        // The text format keeps an id such as 007 or =1+1 as it is when someone edits the cell. Long text cannot have
        // it, because Excel would show ###.
        cell.setCellStyle(of(look, text.length() < 255 ? "@" : "General"));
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
        switch (look) {
            case PLAIN -> {}
            case INDENTED -> indent(style);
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
            case WRAPPED -> {
                indent(style);
                style.setWrapText(true);
                style.setVerticalAlignment(VerticalAlignment.TOP);
            }
            case TITLE -> font(style, 16, Palette.INK).setBold(true);
            case SECTION -> font(style, 12, Palette.INK).setBold(true);
            case HEADING, NUMBER_HEADING -> {
                font(style, 11, Palette.INK).setBold(true);
                indent(style);
                if (look == Look.NUMBER_HEADING) {
                    style.setIndention((short) 0);
                    style.setAlignment(HorizontalAlignment.RIGHT);
                }
                style.setFillForegroundColor(colour("DEE8F2"));
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
                style.setBorderBottom(BorderStyle.THIN);
                style.setVerticalAlignment(VerticalAlignment.TOP);
                style.setWrapText(true);
            }
        }
        return style;
    }

    /** Keeps text clear of a right-aligned number in the column before. */
    private static void indent(XSSFCellStyle style) {
        style.setAlignment(HorizontalAlignment.LEFT);
        style.setIndention((short) 1);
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
