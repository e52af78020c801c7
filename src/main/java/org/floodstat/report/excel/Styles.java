package org.floodstat.report.excel;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.floodstat.report.Palette;
import org.floodstat.report.Templates;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;

/** The cell styles. Every workbook has the same, so their part of the file is built only once. */
final class Styles {
    /** How a cell looks, apart from its number format. */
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

    /** The number formats. An id below 164 is one that every spreadsheet knows. */
    private enum Format {
        GENERAL(0, "General"),
        TEXT(49, "@"),
        WHOLE(1, "0"),
        GROUPED(3, "#,##0"),
        ONE_DECIMAL(164, "0.0"),
        TWO_DECIMALS(2, "0.00"),
        THREE_DECIMALS(165, "0.000"),
        FOUR_DECIMALS(166, "0.0000"),
        FIVE_DECIMALS(167, "0.00000"),
        SCIENTIFIC(11, "0.00E+00"),
        ANY_SIZE(168, "[>=100]#,##0.0;[>=0.1]0.000;General");

        private final int id;
        private final String code;

        Format(int id, String code) {
            this.id = id;
            this.code = code;
        }
    }

    private static final int FIRST_OWN_FORMAT = 164;

    private static final List<Format> BY_DECIMALS = List.of(
            Format.GROUPED,
            Format.ONE_DECIMAL,
            Format.TWO_DECIMALS,
            Format.THREE_DECIMALS,
            Format.FOUR_DECIMALS,
            Format.FIVE_DECIMALS,
            Format.SCIENTIFIC);

    /** The attribute that gives a cell its style. */
    private static final Map<Look, Map<Format, byte[]>> ATTRIBUTES = new EnumMap<>(Look.class);

    private static final byte[] PART = build();

    private Styles() {}

    /** The content of {@code styles.xml}. */
    static byte[] part() {
        return PART;
    }

    /** The style of a number, which shows as many decimals as suit its type. */
    static byte[] ofNumber(double value, ColumnType type, Look look) {
        int decimals = Math.abs(value) >= 1e9 ? BY_DECIMALS.size() : type.decimals(value);
        return attribute(
                look,
                decimals == 0 && (type == ColumnType.INTEGER || type == ColumnType.RETURN_PERIOD)
                        ? Format.WHOLE
                        : BY_DECIMALS.get(Math.min(BY_DECIMALS.size() - 1, decimals)));
    }

    /** The style of a number of the calculator, which suits whatever value the cell may come to hold. */
    static byte[] ofFigure(Look look) {
        return attribute(look, look == Look.RESULT ? Format.ANY_SIZE : Format.GENERAL);
    }

    /**
     * The text format keeps an id such as 007 or =1+1 as it is when someone edits the cell. Long text cannot have it,
     * because Excel would show ###, and a formula cannot, because an edit would turn it into text.
     */
    static byte[] ofText(String text, Look look) {
        return attribute(look, text.length() < 255 && look != Look.MESSAGE ? Format.TEXT : Format.GENERAL);
    }

    private static byte[] attribute(Look look, Format format) {
        return Objects.requireNonNull(
                Objects.requireNonNull(ATTRIBUTES.get(look)).get(format));
    }

    private static byte[] build() {
        List<String> fonts = new ArrayList<>(List.of(font(Look.PLAIN)));
        List<String> styles =
                new ArrayList<>(List.of("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>"));
        for (Look look : Look.values()) {
            if (!fonts.contains(font(look))) {
                fonts.add(font(look));
            }
            Map<Format, byte[]> attributes = new EnumMap<>(Format.class);
            for (Format format : formats(look)) {
                attributes.put(format, ("\" s=\"" + styles.size() + "\"").getBytes(StandardCharsets.UTF_8));
                styles.add("<xf numFmtId=\"" + format.id + "\" fontId=\"" + fonts.indexOf(font(look)) + "\" "
                        + frame(look) + " xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyAlignment=\"1\""
                        + placing(look) + "</xf>");
            }
            ATTRIBUTES.put(look, attributes);
        }
        List<String> formats = Arrays.stream(Format.values())
                .filter(format -> format.id >= FIRST_OWN_FORMAT)
                .map(format ->
                        "<numFmt numFmtId=\"" + format.id + "\" formatCode=\"" + Templates.escape(format.code) + "\"/>")
                .toList();
        return Templates.named("excel/styles.xml")
                .execute(Map.of(
                        "formats",
                        list("numFmts", formats),
                        "fonts",
                        list("fonts", fonts),
                        "styles",
                        list("cellXfs", styles)))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String list(String element, List<String> items) {
        return "<" + element + " count=\"" + items.size() + "\">" + String.join("", items) + "</" + element + ">";
    }

    private static List<Format> formats(Look look) {
        return switch (look) {
            case PLAIN, EXTRAPOLATED -> List.of(Format.values());
            case RESULT -> List.of(Format.ANY_SIZE);
            default -> List.of(Format.GENERAL, Format.TEXT);
        };
    }

    private static String font(Look look) {
        return switch (look) {
            case PLAIN, WRAPPED, INPUT -> font("", 11, "000000");
            case LINK -> font("<u/>", 11, Palette.series(0));
            case EXTRAPOLATED -> font("<i/>", 11, "6B6B6B");
            case TITLE -> font("<b/>", 16, Palette.INK);
            case SECTION -> font("<b/>", 12, Palette.INK);
            case HEADING, NUMBER_HEADING, RESULT -> font("<b/>", 11, Palette.INK);
            case MESSAGE -> font("", 11, "9C3A00");
        };
    }

    private static String font(String emphasis, int points, String colour) {
        return "<font>" + emphasis + "<sz val=\"" + points + "\"/><color rgb=\"FF" + colour
                + "\"/><name val=\"Calibri\"/><family val=\"2\"/></font>";
    }

    /** The fill and the border, by their places in the template. */
    private static String frame(Look look) {
        return switch (look) {
            case HEADING, NUMBER_HEADING -> "fillId=\"2\" borderId=\"1\" applyFill=\"1\" applyBorder=\"1\"";
            case INPUT -> "fillId=\"3\" borderId=\"2\" applyFill=\"1\" applyBorder=\"1\"";
            default -> "fillId=\"0\" borderId=\"0\"";
        };
    }

    /** The alignment, and the protection. An indent keeps a text clear of a number in the column before. */
    private static String placing(Look look) {
        return switch (look) {
            case PLAIN, EXTRAPOLATED -> "><alignment vertical=\"top\"/>";
            case WRAPPED, LINK, MESSAGE, HEADING ->
                "><alignment horizontal=\"left\" vertical=\"top\" wrapText=\"1\" indent=\"1\"/>";
            case TITLE, SECTION -> "><alignment vertical=\"bottom\" wrapText=\"1\"/>";
            case NUMBER_HEADING -> "><alignment horizontal=\"right\" vertical=\"top\" wrapText=\"1\"/>";
            case RESULT -> "><alignment horizontal=\"right\" vertical=\"top\"/>";
            case INPUT ->
                " applyProtection=\"1\"><alignment horizontal=\"right\" vertical=\"top\"/><protection locked=\"0\"/>";
        };
    }
}
