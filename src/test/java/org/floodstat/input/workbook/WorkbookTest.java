package org.floodstat.input.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads small synthetic workbooks. The expected values are those that were put into their cells. */
class WorkbookTest {
    @TempDir
    Path folder;

    /** Writes a workbook of one sheet. A vertical bar ends a row, a comma a cell, and a leading = makes a formula. */
    private Path excel(boolean xlsx, String table, Consumer<Sheet> change) throws IOException {
        Path file = folder.resolve("gauge.book");
        try (org.apache.poi.ss.usermodel.Workbook book = WorkbookFactory.create(xlsx);
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = book.createSheet("Peaks");
            fill(sheet, table);
            change.accept(sheet);
            book.write(out);
        }
        return file;
    }

    private static void fill(Sheet sheet, String table) {
        for (String line : table.split("\\|", -1)) {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (String text : line.split(",", -1)) {
                Cell cell = row.createCell(row.getPhysicalNumberOfCells());
                if (text.startsWith("=")) {
                    cell.setCellFormula(text.substring(1));
                } else if (text.matches("-?[\\d.]+")) {
                    cell.setCellValue(Double.parseDouble(text));
                } else if (!text.isEmpty()) {
                    cell.setCellValue(text);
                }
            }
        }
    }

    private static void format(Sheet sheet, int column, String code) {
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(code));
        sheet.forEach(row -> row.getCell(column).setCellStyle(style));
    }

    private Read merged(boolean xlsx, String table, String... ranges) throws IOException {
        return Read.file(
                excel(
                        xlsx,
                        table,
                        sheet ->
                                Stream.of(ranges).map(CellRangeAddress::valueOf).forEach(sheet::addMergedRegion)),
                InputRole.PEAKS);
    }

    /** Copies a zip file, and changes the text of each of its parts. */
    private Path rewritten(Path zip, UnaryOperator<String> change) throws IOException {
        Path file = folder.resolve("gauge.zip");
        try (ZipFile in = new ZipFile(zip.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : in.stream().toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static List<String> times(Read read) {
        return InputEntry.ofType(InputEntry.Series.class, read.entries()).stream()
                .filter(series -> series.channel().variable() == Variable.DISCHARGE)
                .flatMapToLong(series -> Arrays.stream(series.seconds()))
                .mapToObj(second ->
                        LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC).toString())
                .toList();
    }

    private static List<String> dates(Read read) {
        return InputEntry.ofType(InputEntry.Peak.class, read.entries()).stream()
                .map(peak -> Objects.requireNonNull(peak.when()).text())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"true,[h]:mm", "true,hh:mm:ss", "false,[h]:mm"})
    void aTimeOf24IsTheEndOfItsDay(boolean xlsx, String code) throws IOException {
        Path file = excel(
                xlsx,
                "date,time,discharge|2024-07-01,0.5,1|2024-07-01,0.9999999999,2|2024-07-02,0.5,3|2024-07-02,1,4",
                sheet -> format(sheet, 1, code));

        assertThat(times(Read.file(file, InputRole.FLOWS)))
                .containsExactly("2024-07-01T12:00", "2024-07-02T00:00", "2024-07-02T12:00", "2024-07-03T00:00");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsDatesBefore1900(boolean xlsx) throws IOException {
        Path file = excel(
                xlsx,
                "date,station,peak|-3653,A,5|-1,B,6|1,C,7|59,D,8|61,E,9",
                sheet -> format(sheet, 0, "dd.mm.yyyy"));

        assertThat(dates(Read.file(file, InputRole.PEAKS)))
                .containsExactly("1889-12-29", "1899-12-29", "1900-01-01", "1900-02-28", "1900-03-01");
    }

    @Test
    void readsTheStrictFormWithItsIsoDates() throws IOException {
        Path file = rewritten(
                excel(true, "station,date,peak|A,11111,5.5|A,22222,6.5", sheet -> format(sheet, 1, "yyyy-mm-dd")),
                xml -> xml.replace(
                                "schemas.openxmlformats.org/spreadsheetml/2006/main",
                                "purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(
                                "schemas.openxmlformats.org/officeDocument/2006/relationships",
                                "purl.oclc.org/ooxml/officeDocument/relationships")
                        .replaceFirst("t=\"n\"([^>]*)><v>11111.0", "t=\"d\"$1><v>1876-06-12")
                        .replaceFirst("t=\"n\"([^>]*)><v>22222.0", "t=\"d\"$1><v>1976-01-31T14:29:59.9999"));

        assertThat(dates(Read.file(file, InputRole.PEAKS))).containsExactly("1876-06-12", "1976-01-31");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMergedStationCountsForEachOfItsRows(boolean xlsx) throws IOException {
        Read read = merged(
                xlsx,
                "Floods,,|station,year,peak|2263,1990,5|,1991,6|B,1990,7|hidden,1991,8|,,",
                "A1:C1",
                "A3:A4",
                "A5:A7");

        assertThat(read.peaks()).containsExactly("2263 1990 5", "2263 1991 6", "B 1990 7", "B 1991 8");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMergedPeakCountsOnce(boolean xlsx) throws IOException {
        Read read = merged(xlsx, "year,A,B|1990,5,1|1991,5,2|1992,7,7|1993,8,3", "B2:B3", "B4:C4");

        assertThat(read.peaks())
                .containsExactly("A 1990 5", "A 1992 7", "A 1993 8", "B 1990 1", "B 1991 2", "B 1993 3");
        assertThat(read.messages()).contains("cell B3 is merged with a number above it");
    }

    @Test
    void aHeadingMergedIntoTheRowOfUnitsLeavesItOne() throws IOException {
        assertThat(merged(true, "year,A,B|,l/s,l/s|1990,5000,1000|1991,6000,2000", "A1:A2")
                        .peaks())
                .containsExactly("A 1990 5", "A 1991 6", "B 1990 1", "B 1991 2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void namesAFormulaWithNoStoredValue(boolean xlsx) throws IOException {
        String table = "year,peak|1990,5|1991,=B2*2|1992,7";
        Read read = Read.file(excel(xlsx, table, sheet -> {}), InputRole.PEAKS);
        Read calculated = Read.file(
                excel(
                        xlsx,
                        table,
                        sheet -> sheet.getWorkbook()
                                .getCreationHelper()
                                .createFormulaEvaluator()
                                .evaluateAll()),
                InputRole.PEAKS);

        assertThat(read.peaks()).containsExactly("gauge 1990 5", "gauge 1992 7");
        assertThat(read.messages()).contains("cell B3 holds a formula with no stored value", "3: error");
        assertThat(calculated.peaks()).containsExactly("gauge 1990 5", "gauge 1991 10", "gauge 1992 7");
    }

    @Test
    void aStoredZeroIsNoResultInAWorkbookThatAwaitsCalculation() throws IOException {
        Path file = excel(
                true,
                "year,peak|1990,5|1991,=B2*2|1992,0",
                sheet -> sheet.getWorkbook().setForceFormulaRecalculation(true));

        Read read = Read.file(rewritten(file, xml -> xml.replace("</f>", "</f><v>0</v>")), InputRole.PEAKS);

        assertThat(read.peaks()).containsExactly("gauge 1990 5", "gauge 1992 0");
        assertThat(read.messages()).contains("cell B3 holds a formula with no stored value");
    }

    @Test
    void aFormulaWithNoStoredValueNeverNamesAStation() throws IOException {
        Read read = Read.file(excel(true, "station,year,peak|A,1990,5|=A2,1991,6", sheet -> {}), InputRole.PEAKS);

        assertThat(read.entries()).isEmpty();
        assertThat(read.messages()).contains("error: cell A3 holds a formula with no stored value");
    }

    @Test
    void aSheetOfStationsDescribesThem() throws IOException {
        String stations = "station,name,area (km2),altitude|A,Upper bridge,41.5,800";
        Read read = Read.file(
                excel(
                        true,
                        stations,
                        sheet ->
                                fill(sheet.getWorkbook().createSheet("Floods"), "station,year,peak|A,1990,5|A,1991,6")),
                InputRole.PEAKS);
        Read alone = Read.file(excel(true, stations, sheet -> {}), InputRole.PEAKS);

        assertThat(read.peaks()).containsExactly("A 1990 5", "A 1991 6");
        assertThat(StationMetadata.of(read.entries()).number(StationMetadata.AREA))
                .isEqualTo(41.5);
        assertThat(read.messages()).contains("[Peaks]: note: this table describes stations");
        assertThat(alone.peaks()).isEmpty();
        assertThat(alone.messages()).contains("this table describes stations");
    }

    @Test
    void readsMoreSheetsThanTheWorkbookLibraryOpens() throws IOException {
        int sheets = 1000;
        String sheet = "<table:table table:name='S%d'>" + odsRow(1, "year", "peak") + odsRow(1, "1990", "5")
                + "</table:table>";

        Read read = Read.file(
                ods(IntStream.range(0, sheets).mapToObj(sheet::formatted).collect(Collectors.joining())),
                InputRole.PEAKS);

        assertThat(read.entries())
                .extracting(InputEntry::station)
                .doesNotHaveDuplicates()
                .hasSize(sheets);
    }

    /** LibreOffice 7.4 wrote the file. It has merged cells, formulas, a comment, and cells that repeat. */
    @Test
    void readsAnOpenDocumentSpreadsheet() {
        Path file = Path.of("src/test/resources/org/floodstat/input/workbook/synthetic.ods");
        Read read = Read.file(file, InputRole.PEAKS);
        Read all = Read.file(file, InputRole.FLOWS);
        Read series = new Read(
                all.entries().stream()
                        .filter(entry -> entry.station().equals("Hours"))
                        .toList(),
                List.of());

        assertThat(InputEntry.ofType(InputEntry.Peak.class, read.entries()))
                .filteredOn(peak -> !peak.station().equals("Hours"))
                .extracting(peak -> peak.station() + " " + peak.value() + " " + peak.note())
                .containsExactly("0681 101.9 ", "0681 203.8 two  spaces", "0681 81.3 ", "Lütschine 12.5 ");
        assertThat(dates(read)).startsWith("1889-12-29", "1972-05-10", "1973-05-10", "1980-06-01");
        assertThat(times(series))
                .containsExactly("2024-07-01T06:00", "2024-07-01T12:00", "2024-07-01T18:00", "2024-07-02T00:00");
        assertThat(series.readings()).hasSize(8).containsOnly(7);
        assertThat(read.messages()).contains("\"#DIV/0!\" is not a number", "cell C8 is merged");
    }

    private static String odsRow(int count, String... texts) {
        return Stream.of(texts)
                .map(text -> "<table:table-cell><text:p>" + text + "</text:p></table:table-cell>")
                .collect(Collectors.joining(
                        "", "<table:table-row table:number-rows-repeated='" + count + "'>", "</table:table-row>"));
    }

    private Path ods(String sheets) throws IOException {
        Path file = folder.resolve("gauge.ods");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry("META-INF/manifest.xml"));
            out.putNextEntry(new ZipEntry("content.xml"));
            out.write(("<document xmlns:table='t' xmlns:text='x'><body><spreadsheet>" + sheets
                            + "</spreadsheet></body></document>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    @Test
    void repeatedRowsCostNothingIfEmptyAndAreLimitedIfNot() throws IOException {
        String start = "<table:table>" + odsRow(1, "year", "peak") + odsRow(1_000_000, "") + odsRow(1, "1990", "5");

        assertThat(Read.file(ods(start + odsRow(Integer.MAX_VALUE) + "</table:table>"), InputRole.PEAKS)
                        .entries())
                .extracting(entry -> entry.place().line())
                .containsExactly(1_000_002);
        assertThat(Read.file(ods(start + odsRow(1_000_000, "1991", "6") + "</table:table>"), InputRole.PEAKS)
                        .messages())
                .contains("pass the limit of 200 times its own size");
    }

    @Test
    void aLongSheetPassesThroughATemporaryFile() throws IOException {
        SheetBuffer buffer = new SheetBuffer(1 << 20);
        for (int line = 1; line <= 5000; line++) {
            buffer.startRow(line);
            buffer.put(1, 1, CellValues.text(line + "x".repeat(1000)));
            buffer.endRow(1);
        }
        buffer.finish();
        List<Boolean> intact = new ArrayList<>();

        buffer.scan(row -> intact.add(row.cell(1).text().equals(row.line() + "x".repeat(1000))));
        buffer.clear();

        assertThat(intact).hasSize(5000).containsOnly(true);
    }

    @Test
    void controlCharactersKeepIdsApart() throws IOException {
        Path file = excel(true, "station,year,peak|A_x0000_B,1990,5|AB,1990,6|AB_x0001_,1990,7", sheet -> {});

        assertThat(Read.file(file, InputRole.PEAKS).peaks()).containsExactly("A\0B 1990 5", "AB 1990 6", "AB\1 1990 7");
    }
}
