package org.floodstat.report.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.input.entry.Unit;
import org.floodstat.report.FileNames;
import org.floodstat.report.site.Website;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Link;
import org.floodstat.table.Messages;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class WorkbookWriterTest {
    @TempDir
    Path folder;

    @Test
    void aLongTableContinuesOnAnotherSheet() throws IOException {
        try (WorkbookWriter book = new WorkbookWriter(
                "", new ReportContext(Messages.ENGLISH, Unit.CUBIC_METRES_PER_SECOND, new Levels(List.of())))) {
            TableSheet sheet = book.table("peaks", List.of(new Column("year", "year", "", ColumnType.INTEGER)), 3);
            IntStream.rangeClosed(1, 3).forEach(year -> sheet.add(List.of(year)));
            book.write(folder.resolve("long.xlsx"));
        }
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("long.xlsx")))) {
            assertThat(book.getSheet("Annual maxima 2").getRow(1).getCell(0).getNumericCellValue())
                    .isEqualTo(3);
        }
    }

    /** POI reads the copied rows back. The text in them is long, so that their column must be widened too. */
    @Test
    void aSegmentIsCopiedOnlyToTheSameRowsAndFromAnUnchangedFile() throws IOException {
        ReportContext context =
                new ReportContext(Messages.ENGLISH, Unit.CUBIC_METRES_PER_SECOND, new Levels(List.of()));
        List<Column> columns = List.of(new Column("name", "name", "", ColumnType.TEXT));
        Path first = folder.resolve("first.xlsx");
        Path second = folder.resolve("second.xlsx");
        String name = "A river with a rather long name";
        TableSheet.Segment segment;
        try (WorkbookWriter book = new WorkbookWriter("", context)) {
            TableSheet sheet = book.table("peaks", columns, 999);
            IntStream.range(0, 80).forEach(_ -> sheet.add(List.of("old")));
            sheet.addSegment("key", List.of(List.of(name), List.of("next")));
            book.write(first);
            segment = sheet.segments().get("key");
        }
        try (WorkbookWriter book = new WorkbookWriter("", context)) {
            TableSheet sheet = book.table("peaks", columns, 999);
            IntStream.range(0, 79).forEach(row -> sheet.add(List.of("new " + row)));
            assertThat(sheet.copySegment("key", segment, first)).isFalse();
            sheet.add(List.of("above"));
            assertThat(sheet.copySegment("key", segment, Files.write(second, new byte[100_000])))
                    .isFalse();
            assertThat(sheet.copySegment("key", segment, first)).isTrue();
            sheet.add(List.of("below"));
            book.write(second);
            assertThat(sheet.segments().get("key").bytes().readFrom(second)).isPresent();
        }
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(second))) {
            assertThat(IntStream.rangeClosed(80, 83)
                            .mapToObj(row ->
                                    book.getSheetAt(0).getRow(row).getCell(0).getStringCellValue()))
                    .containsExactly("above", name, "next", "below");
            assertThat(book.getSheetAt(0).getColumnWidth(0) / 256).isGreaterThan(25);
        }
    }

    /** POI reads the rows back, of which most were compressed before the workbook was written. */
    @Test
    void aLargeSheetKeepsEveryRow() throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (WorkbookWriter book = new WorkbookWriter(
                "", new ReportContext(Messages.ENGLISH, Unit.CUBIC_METRES_PER_SECOND, new Levels(List.of())))) {
            TableSheet sheet = book.table(
                    "peaks",
                    List.of(
                            new Column("name", "name", "", ColumnType.TEXT),
                            new Column("discharge", "discharge", "", ColumnType.DISCHARGE)),
                    99_999);
            IntStream.rangeClosed(1, 5000)
                    .forEach(row -> sheet.add(List.of(" a\r\n_x0041_".repeat(20) + row, row / 8.0)));
            book.write(file);
        }
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(file))) {
            for (int row = 1; row <= 5000; row++) {
                assertThat(book.getSheetAt(0).getRow(row).getCell(0).getStringCellValue())
                        .isEqualTo(" a\r\n_x0041_".repeat(20) + row);
                assertThat(book.getSheetAt(0).getRow(row).getCell(1).getNumericCellValue())
                        .isEqualTo(row / 8.0);
            }
        }
    }

    @Test
    void longTextsWrapAndOnlyWhatIsForReadingIsPrinted() throws IOException {
        String name = "=R&C &P ".repeat(25);
        List<Column> columns = List.of(new Column("name", "name", "", ColumnType.TEXT));
        Chart.Series bars = new Chart.Series("", Chart.Mark.BARS, 0, new double[0], new double[] {1});
        Path file = folder.resolve("printed.xlsx");
        try (WorkbookWriter book = new WorkbookWriter(
                name, new ReportContext(Messages.ENGLISH, Unit.CUBIC_METRES_PER_SECOND, new Levels(List.of())))) {
            book.page("summary")
                    .onOnePage()
                    .fill(List.of(
                            new Block.Grid(columns, List.of(List.of(name))),
                            new Block.Paragraph(name.repeat(30)),
                            Chart.bars("", "", "", List.of("2000"), List.of(bars))));
            TableSheet forScreen = book.table("quantiles", columns, 999);
            TableSheet forPaper = book.table("peaks", columns, 999).printedWhole();
            for (int i = 0; i < 200; i++) {
                forScreen.add(List.of("a"));
                forPaper.add(List.of(name));
            }
            book.write(file);
        }
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(file))) {
            for (int sheet : new int[] {0, 2}) {
                Row row = book.getSheetAt(sheet).getRow(1);
                assertThat(row.getCell(0).getStringCellValue()).isEqualTo(name);
                assertThat(row.getCell(0).getCellStyle().getWrapText()).isTrue();
                assertThat(row.getHeightInPoints()).isGreaterThan(30);
            }
            assertThat(book.getSheetAt(0).getMergedRegions())
                    .anyMatch(cells -> cells.getLastRow() > cells.getFirstRow());
            assertThat(book.getSheetAt(0).getCTWorksheet().getHeaderFooter().getOddHeader())
                    .startsWith("&L=R&&C &&P ")
                    .endsWith("…&R&A")
                    .hasSizeLessThan(255);
            assertThat(book.getPrintArea(1)).endsWith("$A$76");
            assertThat(book.getSheetAt(1).getFooter().getLeft()).startsWith("Rows 1 to 75 of 200");
            assertThat(book.getPrintArea(2)).endsWith("$A$201");
            assertThat(book.getSheetAt(2).getRepeatingRows().formatAsString()).isEqualTo("1:1");
            assertThat(book.isSheetHidden(book.getSheetIndex("Chart data"))).isTrue();
            assertThat(book.getStylesSource().getCTStylesheet().xmlText()).contains("name=\"Normal\"");
        }
    }

    /** The JDK's XML parser judges whether a part is well formed. */
    @Test
    void noCharacterBreaksAnyPart() throws Exception {
        String text = "a\0\1\13\33\177\u0085\uFFFE\uFFFF\uD800b\uDC00<&\"]]>\uD83C\uDF0A";
        ReportContext context =
                new ReportContext(Messages.ENGLISH, Unit.CUBIC_METRES_PER_SECOND, new Levels(List.of()));
        Chart.Series bars = new Chart.Series(text, Chart.Mark.BARS, 0, new double[] {0}, new double[] {1});
        List<Block> blocks = List.of(
                new Block.Heading(1, text),
                new Block.Paragraph(text),
                Chart.bars(text, text, text, List.of(text), List.of(bars)));
        Path file = folder.resolve("odd.xlsx");

        try (WorkbookWriter book = new WorkbookWriter(text, context)) {
            book.add("summary", blocks);
            TableSheet sheet = book.table("peaks", List.of(new Column("name", "name", "", ColumnType.TEXT)), 9);
            sheet.add(List.of(text));
            sheet.add(List.of(new Link(text, new FileNames(List.of(text)).of(text))));
            sheet.add(List.of("x".repeat(32_766) + "\uD83C\uDF0A"));
            book.write(file);
        }
        DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                assertThat(parser.parse(zip.getInputStream(part)).getDocumentElement())
                        .isNotNull();
            }
        }
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(file))) {
            assertThat(book.getSheet("Annual maxima").getRow(1).getCell(0).getStringCellValue())
                    .isEqualTo("a      \uFFFD\uFFFD\uFFFDb\uFFFD<&\"]]>\uD83C\uDF0A");
        }
        Path html = Files.writeString(folder.resolve("odd.html"), new Website(text, context).page(text, "", blocks));
        String svg = Files.readString(html).replaceFirst("(?s).*?(<svg.*?</svg>\\s*</svg>).*", "$1");
        assertThat(parser.parse(new InputSource(new StringReader(svg)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("\uD83C\uDF0A");
    }

    @Test
    void noTwoIdsShareAFileAndNoneLeavesItsFolder() {
        List<String> ids = List.of(
                "2263",
                "ab",
                "AB",
                "../x",
                ".._x",
                "CON",
                "con.1",
                "<b>",
                "=1+1",
                "a.",
                "a\uD800",
                "a\uD801",
                "Vogüé",
                "Vogue",
                "x".repeat(200),
                "x".repeat(199));
        List<String> names = ids.stream().map(new FileNames(ids)::of).toList();
        assertThat(names.stream().map(name -> name.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[\\w~]{1,80}"))
                .doesNotContain("con");
        assertThat(names).contains("2263", "Vogue");
    }
}
