package org.floodstat.report.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.station.Design;
import org.floodstat.input.entry.Unit;
import org.floodstat.table.Messages;
import org.floodstat.table.page.ReportContext;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected values are those of the curves themselves, whose formulas the tests of the distributions check. */
class CalculatorTest {
    private static final double EXTRAPOLATED_BEYOND = 60;
    private static final double[] YEARS = {1.07, 1.6, 2.33, 7.7, 42, 100, 777, 9999};
    private static final List<Design> DESIGNS = List.of(
            design(Family.KAPPA, 1, 100, 30, -0.2, 0.3),
            design(Family.KAPPA, 0.6, 0.002, 0.01, -0.5, -0.5),
            design(Family.GUMBEL, 1, 10, 30),
            design(Family.GEV, 1, 2e6, 4e5, 0.8),
            design(Family.GLO, 0.9, 100, 20, -0.4),
            design(Family.LN3, 1, 100, 40, -1.2),
            design(Family.P3, 1, 100, 60, 4.5),
            design(Family.LP3, 0.75, 1.2, 0.7, -1.1),
            design(Family.WB3, 0.8, 20, 50, 0.8),
            design(Family.GAMMA, 0.7, 40, 0.3),
            design(Family.GPA, 1, 50, 80, 1.5),
            design(Family.MIXED, 1, 100, 5, -150, 120));

    @TempDir
    Path folder;

    private static Design design(Family family, double flowShare, double... parameters) {
        List<Estimate> floods = List.of(new Estimate(100, Double.NaN, new double[0]));
        return new Design(Finding.note("basis-at-site"), true, family, parameters, flowShare, floods);
    }

    private static double flood(Design design, double years) {
        return design.curve().discharge(ReturnPeriod.years(years));
    }

    private static boolean hasLibreOffice() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "soffice")));
    }

    /** The calculators of all designs, each on a sheet that is named after its place in the list. */
    private XSSFWorkbook calculators() throws IOException {
        ReportContext context =
                new ReportContext(Messages.ENGLISH, Unit.CUBIC_METRES_PER_SECOND, new Levels(List.of()));
        try (WorkbookWriter book = new WorkbookWriter("", context)) {
            for (int i = 0; i < DESIGNS.size(); i++) {
                CurveTable curve = CurveTable.of(DESIGNS.get(i).curve(), DoubleStream.of(100))
                        .orElseThrow();
                new CalculatorSheet(book, book.sheet("curve " + i), curve, EXTRAPOLATED_BEYOND).fill("Synthetic");
            }
            book.write(folder.resolve("written.xlsx"));
        }
        return new XSSFWorkbook(Files.newInputStream(folder.resolve("written.xlsx")));
    }

    @Test
    void everyTableCoversItsCurveClosely() {
        for (Design design : DESIGNS) {
            FloodCurve curve = design.curve();
            CurveTable table = CurveTable.of(curve, DoubleStream.of(100)).orElseThrow();
            assertThat(table.last().years()).isEqualTo(10_000);
            assertThat(table.points()).hasSizeLessThan(400);
            CurveTable.Part part = table.rising();
            for (int i = part.first(); i < part.last(); i++) {
                for (double share : new double[] {0.1, 0.5, 0.9}) {
                    double discharge = (1 - share) * table.points().get(i).discharge()
                            + share * table.points().get(i + 1).discharge();
                    assertThat(table.years(discharge))
                            .as("%s at %s", design.family(), discharge)
                            .isCloseTo(curve.returnPeriodYears(discharge), withinPercentage(0.1));
                }
            }
        }
    }

    @Test
    void theCellsHoldTheResultsOfTheExamples() throws IOException {
        try (XSSFWorkbook book = calculators()) {
            for (int i = 0; i < DESIGNS.size(); i++) {
                XSSFSheet sheet = book.getSheetAt(i);
                assertThat(sheet.getRow(4).getCell(1).getNumericCellValue()).isEqualTo(flood(DESIGNS.get(i), 100));
                assertThat(sheet.getRow(4).getCell(2).getStringCellValue()).startsWith("Extrapolated");
                double discharge = sheet.getRow(6).getCell(1).getNumericCellValue();
                assertThat(sheet.getRow(7).getCell(1).getNumericCellValue())
                        .isCloseTo(DESIGNS.get(i).curve().returnPeriodYears(discharge), withinPercentage(0.1));
            }
        }
    }

    /** An input with the expected result, which is NaN for none, and the start of the expected message. */
    private record Trial(boolean toDischarge, @Nullable Object input, double result, String message) {}

    private static List<Trial> trials(Design design) {
        List<Trial> trials = new ArrayList<>();
        for (double years : YEARS) {
            double flood = flood(design, years);
            String message = years > EXTRAPOLATED_BEYOND ? "Extrapolated" : "";
            trials.add(new Trial(true, years, flood, flood == 0 ? "At so short" : message));
            if (flood > 0) {
                trials.add(new Trial(false, flood, years, message));
            }
        }
        for (boolean toDischarge : new boolean[] {true, false}) {
            trials.add(new Trial(toDischarge, null, Double.NaN, "Type a number"));
            trials.add(new Trial(toDischarge, "100 years", Double.NaN, "Type a number"));
            trials.add(new Trial(toDischarge, 1e12, Double.NaN, "Outside the range"));
            trials.add(new Trial(toDischarge, -5.0, Double.NaN, toDischarge ? "A return period is" : "Outside"));
        }
        return trials;
    }

    /** Copies a calculator's two formulas, without their results, to a new row that has an input of its own. */
    private static void add(XSSFSheet sheet, Trial trial) {
        Row formulas = sheet.getRow(trial.toDischarge ? 4 : 7);
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        if (trial.input instanceof Double number) {
            row.createCell(0).setCellValue(number);
        } else if (trial.input instanceof String text) {
            row.createCell(0).setCellValue(text);
        }
        int number = row.getRowNum() + 1;
        IntStream.of(1, 2)
                .forEach(column -> row.createCell(column)
                        .setCellFormula(formulas.getCell(column)
                                .getCellFormula()
                                .replaceAll("\\$B\\$[47]\\b", "A" + number)
                                .replaceAll("\\$B\\$8\\b", "B" + number)));
    }

    @Test
    void libreOfficeRecalculatesOurValues() throws Exception {
        assumeTrue(hasLibreOffice(), "LibreOffice is not installed: soffice is not on the path");
        Path file = folder.resolve("trials.xlsx");
        try (XSSFWorkbook book = calculators();
                OutputStream out = Files.newOutputStream(file)) {
            book.setCellFormulaValidation(false);
            for (int i = 0; i < DESIGNS.size(); i++) {
                for (Trial trial : trials(DESIGNS.get(i))) {
                    add(book.getSheetAt(i), trial);
                }
            }
            book.write(out);
        }
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(recalculate(file)))) {
            for (int i = 0; i < DESIGNS.size(); i++) {
                List<Trial> trials = trials(DESIGNS.get(i));
                int row = book.getSheetAt(i).getLastRowNum() - trials.size();
                for (Trial trial : trials) {
                    check(
                            book.getSheetAt(i).getRow(++row),
                            trial,
                            DESIGNS.get(i).family() + " " + trial);
                }
            }
        }
    }

    private Path recalculate(Path file) throws Exception {
        Path out = folder.resolve("recalculated");
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        out.toString(),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        try {
            assertThat(office.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            office.descendants().forEach(ProcessHandle::destroy);
            office.destroy();
        }
        return out.resolve(file.getFileName());
    }

    private static void check(Row row, Trial trial, String which) {
        Cell result = row.getCell(1);
        if (Double.isNaN(trial.result)) {
            assertThat(result.getCachedFormulaResultType()).as(which).isEqualTo(CellType.STRING);
        } else {
            assertThat(result.getCachedFormulaResultType()).as(which).isEqualTo(CellType.NUMERIC);
            assertThat(result.getNumericCellValue()).as(which).isCloseTo(trial.result, withinPercentage(0.1));
        }
        String message = row.getCell(2).getStringCellValue();
        assertThat(message).as(which).startsWith(trial.message);
        assertThat(message.isEmpty()).as(which).isEqualTo(trial.message.isEmpty());
    }
}
