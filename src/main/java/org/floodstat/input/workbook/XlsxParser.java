package org.floodstat.input.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.grid.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Parses xlsx workbooks, in the transitional and the strict form of Office Open XML (ECMA-376). The workbook library
 * does not open the strict form, so the XML is read here.
 */
final class XlsxParser implements SheetParser {
    /** The form in which a text holds a character that XML does not allow. Half of a surrogate pair is not one. */
    private static final Pattern ESCAPE = Pattern.compile("_x((?![dD][89a-fA-F])\\p{XDigit}{4})_");

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Cell> sharedStrings = new ArrayList<>();
    /** The number format of each cell style. */
    private final List<CellValues.Format> formats = new ArrayList<>();

    private boolean from1904;
    /** Programs that cannot calculate set this flag, and some of them store 0 as the result of every formula. */
    private boolean awaitsCalculation;

    private int current = -1;

    private record Sheet(String title, String part) {}

    /** A link from one part to another. Its type is the last word of the type's address, such as "worksheet". */
    private record Relationship(String type, String part) {}

    XlsxParser(ZipFile zip) throws IOException {
        this.zip = zip;
        String workbook = relationships("").values().stream()
                .filter(link -> link.type.equals("officeDocument"))
                .map(Relationship::part)
                .findFirst()
                .orElseThrow(() -> InputException.damaged(Message.of("no-workbook-part")));
        if (workbook.endsWith(".bin")) {
            throw new InputException(Message.of("binary-workbook"));
        }
        Map<String, Relationship> links = relationships(workbook);
        readWorkbook(workbook, links);

        Map<String, String> parts =
                links.values().stream().collect(Collectors.toMap(Relationship::type, Relationship::part, (a, b) -> a));
        if (parts.containsKey("styles")) {
            readStyles(parts.get("styles"));
        }
        if (parts.containsKey("sharedStrings")) {
            readSharedStrings(parts.get("sharedStrings"));
        }
    }

    /** The links from a part, by their ids. The empty name stands for the package as a whole. */
    private Map<String, Relationship> relationships(String part) throws IOException {
        String folder = FilenameUtils.getPath(part);
        Map<String, Relationship> links = new LinkedHashMap<>();
        try (XmlPart xml = XmlPart.open(
                zip, folder + "_rels/" + FilenameUtils.getName(part) + ".rels", Limits.WORKBOOK_PART_BYTES)) {
            while (xml.nextElement()) {
                String target = xml.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                links.put(
                        xml.attribute("Id"),
                        new Relationship(
                                FilenameUtils.getName(xml.attribute("Type")),
                                Objects.requireNonNullElse(FilenameUtils.normalize(path, true), path)));
            }
        }
        return links;
    }

    private void readWorkbook(String part, Map<String, Relationship> links) throws IOException {
        Set<String> listed = new HashSet<>();
        try (XmlPart xml = XmlPart.open(zip, part, Limits.WORKBOOK_PART_BYTES)) {
            while (xml.nextElement()) {
                switch (xml.name()) {
                    case "workbookPr" -> from1904 |= xml.isTrue("date1904");
                    case "calcPr" -> awaitsCalculation = xml.isTrue("fullCalcOnLoad");
                    case "sheet" -> {
                        Relationship link = links.get(xml.attribute("id"));
                        if (link == null) {
                            throw InputException.damaged(Message.of("sheet-missing"));
                        }
                        if (link.type.equals("worksheet") && listed.add(link.part)) {
                            sheets.add(new Sheet(unescape(xml.attribute("name")), link.part));
                        }
                    }
                    default -> {}
                }
            }
        }
    }

    private void readStyles(String part) throws IOException {
        Map<Integer, CellValues.Format> byId = new HashMap<>();
        String section = "";
        try (XmlPart xml = XmlPart.open(zip, part, Limits.SHARED_STRING_BYTES)) {
            while (xml.nextElement()) {
                if (xml.depth() == 2) {
                    section = xml.name();
                } else if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                    int id = xml.attribute("numFmtId", 0);
                    byId.put(id, CellValues.Format.of(id, xml.attribute("formatCode")));
                } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                    formats.add(byId.computeIfAbsent(
                            xml.attribute("numFmtId", 0),
                            id -> CellValues.Format.of(
                                    id, Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), ""))));
                }
            }
        }
    }

    private void readSharedStrings(String part) throws IOException {
        try (XmlPart xml = XmlPart.open(zip, part, Limits.SHARED_STRING_BYTES)) {
            while (xml.nextElement()) {
                if (xml.name().equals("si")) {
                    sharedStrings.add(readRichText(xml));
                }
            }
        }
    }

    /** Joins the runs of a text, without the phonetic guides. */
    private static Cell readRichText(XmlPart xml) throws IOException {
        StringBuilder text = new StringBuilder();
        int depth = xml.depth();
        while (xml.nextWithin(depth, null)) {
            if (xml.name().equals("t")) {
                xml.finishElement(text);
            } else if (xml.name().equals("rPh")) {
                xml.finishElement(null);
            }
        }
        return CellValues.text(unescape(text.toString()));
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    @Override
    public boolean hasNextSheet() {
        return current + 1 < sheets.size();
    }

    @Override
    public String nextSheet() {
        return sheets.get(++current).title;
    }

    @Override
    public void parseSheet(SheetBuffer buffer) throws IOException {
        try (XmlPart xml = XmlPart.open(zip, sheets.get(current).part)) {
            int line = 0;
            while (xml.nextElement()) {
                if (xml.name().equals("row")) {
                    line = xml.attribute("r", line + 1);
                    buffer.startRow(line);
                    readCells(xml, buffer);
                    buffer.endRow(1);
                } else if (xml.name().equals("mergeCell")) {
                    buffer.merge(CellRangeAddress.valueOf(xml.attribute("ref")));
                } else if (xml.depth() == 2 && !xml.name().matches("sheetData|mergeCells")) {
                    xml.finishElement(null);
                }
            }
        }
    }

    private void readCells(XmlPart xml, SheetBuffer buffer) throws IOException {
        int depth = xml.depth();
        long column = -1;
        while (xml.nextWithin(depth, null)) {
            if (xml.name().equals("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : new CellAddress(reference).getColumn();
                buffer.put(column, 1, readCell(xml));
            }
        }
    }

    private Cell readCell(XmlPart xml) throws IOException {
        String type = xml.attribute("t");
        int style = xml.attribute("s", 0);
        boolean isFormula = false;
        String value = null;
        Cell inline = null;
        int depth = xml.depth();
        while (xml.nextWithin(depth, null)) {
            switch (xml.name()) {
                case "f" -> isFormula = true;
                case "is" -> inline = readRichText(xml);
                case "v" -> {
                    StringBuilder text = new StringBuilder();
                    xml.finishElement(text);
                    value = text.toString();
                }
                default -> xml.finishElement(null);
            }
        }
        if (inline != null) {
            return inline;
        }
        if (isFormula && !isResult(value, type)) {
            return CellValues.UNCALCULATED;
        }
        return value == null || value.isBlank()
                ? Cell.EMPTY
                : cell(
                        value,
                        type,
                        style >= 0 && style < formats.size() ? formats.get(style) : CellValues.Format.GENERAL);
    }

    /** Whether the value of a formula is its result. Only a text can be an empty result. */
    private boolean isResult(@Nullable String value, String type) {
        return value != null && (value.isBlank() ? type.equals("str") : !(awaitsCalculation && value.equals("0")));
    }

    private Cell cell(String value, String type, CellValues.Format format) {
        return switch (type) {
            case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
            case "b" -> Cell.of(String.valueOf(value.strip().matches("1|true")));
            case "d" -> CellValues.isoDate(value, format.isTimeOnly());
            case "", "n" -> {
                try {
                    yield CellValues.excelNumber(Double.parseDouble(value), format, from1904);
                } catch (NumberFormatException e) {
                    yield Cell.of(value);
                }
            }
            default -> CellValues.text(unescape(value));
        };
    }

    @Override
    public void close() {
        // Each part is closed when it has been read.
    }
}
