package org.floodstat.report.excel;

import com.samskivert.mustache.Template;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.floodstat.report.Templates;

/**
 * Packs sheets and their charts into an xlsx file (ECMA-376, part 2). POI's object model is not used for this, because
 * building and saving it for each station would take most of a run.
 */
final class XlsxFile {
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";

    static final String NAMESPACES =
            "xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\" xmlns:r=\"" + RELATIONSHIPS + "\"";

    private static final String TYPES = "application/vnd.openxmlformats-";
    private static final Template PROPERTIES = Templates.named("excel/core.xml");

    /** All workbooks have the same styles, which are compressed only once. */
    private static final DeflatedText STYLES = deflatedStyles();

    private final ZipWriter zip;
    private final Instant time;
    private int chartCount;

    private XlsxFile(ZipWriter zip, Instant time) {
        this.zip = zip;
        this.time = time;
    }

    private static DeflatedText deflatedStyles() {
        try (Deflater deflater = DeflatedText.newDeflater()) {
            return DeflatedText.of(ByteBuffer.wrap(Styles.part()), true, deflater);
        }
    }

    /**
     * Writes a workbook.
     *
     * @param charts gives the XML of the charts of each sheet that has some
     */
    static void write(Path path, String title, List<Sheet> sheets, Map<Sheet, List<String>> charts) throws IOException {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        try (ZipWriter zip = new ZipWriter(path, now.toEpochMilli())) {
            XlsxFile file = new XlsxFile(zip, now);
            file.writeContentTypes(sheets);
            file.writeWorkbook(title, sheets);
            for (int i = 0; i < sheets.size(); i++) {
                file.writeSheet(sheets.get(i), i + 1, charts.getOrDefault(sheets.get(i), List.of()));
            }
        }
    }

    private void writeContentTypes(List<Sheet> sheets) throws IOException {
        StringBuilder types =
                new StringBuilder(DECLARATION + "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"" + TYPES + "package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>");
        types.append(type("docProps/core", "package.core-properties"))
                .append(type("xl/workbook", "officedocument.spreadsheetml.sheet.main"))
                .append(type("xl/styles", "officedocument.spreadsheetml.styles"));
        int charts = 0;
        for (int number = 1; number <= sheets.size(); number++) {
            types.append(type("xl/worksheets/sheet" + number, "officedocument.spreadsheetml.worksheet"));
            for (int i = 0; i < sheets.get(number - 1).charts().size(); i++) {
                types.append(i == 0 ? type("xl/drawings/drawing" + number, "officedocument.drawing") : "")
                        .append(type("xl/charts/chart" + ++charts, "officedocument.drawingml.chart"));
            }
        }
        write("[Content_Types].xml", types + "</Types>");
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/" + part + ".xml\" ContentType=\"" + TYPES + type + "+xml\"/>";
    }

    private void writeWorkbook(String title, List<Sheet> sheets) throws IOException {
        writeRelationships(
                "_rels/.rels",
                List.of(
                        relationship(1, RELATIONSHIPS + "/officeDocument", "xl/workbook.xml"),
                        relationship(
                                2,
                                SCHEMAS + "package/2006/relationships/metadata/core-properties",
                                "docProps/core.xml")));
        write("docProps/core.xml", PROPERTIES.execute(Map.of("title", title, "created", time)));
        StringBuilder list = new StringBuilder();
        StringBuilder names = new StringBuilder();
        List<String> parts = new ArrayList<>();
        for (Sheet sheet : sheets) {
            int number = parts.size() + 1;
            list.append("<sheet name=\"" + Templates.escape(sheet.name()) + "\" sheetId=\"" + number + "\" r:id=\"rId"
                    + number + (sheet.isHidden() ? "\" state=\"hidden\"/>" : "\"/>"));
            names.append(sheet.definedNames(parts.size()));
            parts.add(relationship(number, RELATIONSHIPS + "/worksheet", "worksheets/sheet" + number + ".xml"));
        }
        parts.add(relationship(parts.size() + 1, RELATIONSHIPS + "/styles", "styles.xml"));
        write(
                "xl/workbook.xml",
                DECLARATION + "<workbook " + NAMESPACES + "><workbookPr/><bookViews><workbookView/></bookViews><sheets>"
                        + list + "</sheets>" + (names.isEmpty() ? "" : "<definedNames>" + names + "</definedNames>")
                        + "</workbook>");
        writeRelationships("xl/_rels/workbook.xml.rels", parts);
        zip.add("xl/styles.xml", STYLES);
    }

    private void writeSheet(Sheet sheet, int number, List<String> charts) throws IOException {
        sheet.writeTo(zip, "xl/worksheets/sheet" + number + ".xml", number == 1);
        List<String> targets = new ArrayList<>();
        for (String link : sheet.linkTargets()) {
            targets.add(relationship(targets.size() + 2, RELATIONSHIPS + "/hyperlink\" TargetMode=\"External", link));
        }
        if (!charts.isEmpty()) {
            targets.add(relationship(1, RELATIONSHIPS + "/drawing", "../drawings/drawing" + number + ".xml"));
            write("xl/drawings/drawing" + number + ".xml", ExcelCharts.drawing(sheet));
        }
        writeRelationships("xl/worksheets/_rels/sheet" + number + ".xml.rels", targets);
        List<String> drawn = new ArrayList<>();
        for (String chart : charts) {
            write("xl/charts/chart" + ++chartCount + ".xml", chart);
            drawn.add(
                    relationship(drawn.size() + 1, RELATIONSHIPS + "/chart", "../charts/chart" + chartCount + ".xml"));
        }
        writeRelationships("xl/drawings/_rels/drawing" + number + ".xml.rels", drawn);
    }

    private static String relationship(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + type + "\" Target=\"" + Templates.escape(target) + "\"/>";
    }

    private void writeRelationships(String part, List<String> relationships) throws IOException {
        if (!relationships.isEmpty()) {
            write(
                    part,
                    DECLARATION + "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">"
                            + String.join("", relationships) + "</Relationships>");
        }
    }

    private void write(String part, String xml) throws IOException {
        zip.add(part, ByteBuffer.wrap(xml.getBytes(StandardCharsets.UTF_8)));
    }
}
