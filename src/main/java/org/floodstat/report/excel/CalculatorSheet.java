package org.floodstat.report.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.page.ReportContext;

/**
 * A sheet whose formulas turn a return period into the design flood, and a discharge into its return period. They
 * interpolate in a {@link CurveTable} further down, and their cells hold the results of the first inputs.
 */
final class CalculatorSheet {
    private static final int[] WIDTHS = {32, 20, 56};
    private static final Column YEARS = new Column("", "return_period", "", ColumnType.RETURN_PERIOD);
    private static final Column DISCHARGE = new Column("", "discharge", "", ColumnType.DISCHARGE);
    private static final String NO_RESULT = "\"–\"";

    private static final String YEARS_INPUT = "$B$4";
    private static final String DISCHARGE_INPUT = "$B$7";
    private static final String YEARS_RESULT = "$B$8";
    private static final String ORIGIN = "$B$12";
    private static final int FIRST_POINT_ROW = 14;

    private final WorkbookWriter workbook;
    private final ReportContext context;
    private final Sheet sheet;
    private final Cells cells;
    private final CurveTable curve;
    private final CurveTable.Part rising;
    private final double extrapolatedBeyond;

    CalculatorSheet(WorkbookWriter workbook, Sheet sheet, CurveTable curve, double extrapolatedBeyond) {
        this.workbook = workbook;
        this.context = workbook.context();
        this.sheet = sheet;
        this.cells = sheet.cells();
        this.curve = curve;
        this.rising = curve.rising();
        this.extrapolatedBeyond = extrapolatedBeyond;
    }

    /** Writes the rows in the order that the addresses above assume. */
    void fill(String title) {
        sheet.layOut(Sheet.Kind.LOCKED_PAGE, WIDTHS);
        across(title, Styles.Look.TITLE);
        across(context.text("calculator.use"), Styles.Look.WRAPPED);
        findDischarge();
        findYears();
        across(context.text("calculator.limits"), Styles.Look.WRAPPED);
        sheet.print(cells.rows(), WIDTHS.length);
        across(context.text("calculator.curve"), Styles.Look.SECTION);
        across(context.text("calculator.method"), Styles.Look.WRAPPED);
        labelled("T0 (" + context.text("unit.years") + ")", curve.origin(), Styles.Look.PLAIN);
        cells.text(0, workbook.heading(YEARS), Styles.Look.NUMBER_HEADING);
        cells.text(1, workbook.heading(DISCHARGE), Styles.Look.NUMBER_HEADING);
        cells.endRow();
        for (CurveTable.Point point : curve.points()) {
            cells.figure(0, point.years(), Styles.Look.PLAIN);
            cells.figure(1, point.discharge(), Styles.Look.PLAIN);
            cells.endRow();
        }
    }

    private void findDischarge() {
        CurveTable.Part all = new CurveTable.Part(0, curve.points().size() - 1);
        Lookup lookup = new Lookup(YEARS_INPUT, "A", all);
        CurveTable.Point example = nearest(all, 100);
        across(context.text("calculator.to-discharge"), Styles.Look.SECTION);
        labelled(workbook.heading(YEARS), example.years(), Styles.Look.INPUT);
        String interpolated = lookup.below("B") + "*(" + lookup.above("B") + "/" + lookup.below("B") + ")^("
                + logRatio(YEARS_INPUT, lookup.below("A")) + "/" + logRatio(lookup.above("A"), lookup.below("A")) + ")";
        result(
                DISCHARGE,
                List.of(
                        lookup.notANumber(),
                        new Case(YEARS_INPUT + "<=1", NO_RESULT, context.text("calculator.above-one")),
                        new Case(YEARS_INPUT + "<=" + ORIGIN, "0", context.text("calculator.dry")),
                        new Case(lookup.isTooLow(), NO_RESULT, context.text("calculator.too-short")),
                        new Case(lookup.isTooHigh(), NO_RESULT, context.text("calculator.too-long", reach(all)))),
                interpolated,
                YEARS_INPUT,
                example.discharge(),
                example.years());
    }

    private void findYears() {
        Lookup lookup = new Lookup(DISCHARGE_INPUT, "B", rising);
        double example = exampleDischarge();
        across(context.text("calculator.to-years"), Styles.Look.SECTION);
        labelled(workbook.heading(DISCHARGE), example, Styles.Look.INPUT);
        String interpolated = ORIGIN + "+(" + lookup.below("A") + "-" + ORIGIN + ")*EXP("
                + logRatio(lookup.above("A"), lookup.below("A")) + "*LN(" + DISCHARGE_INPUT + "/" + lookup.below("B")
                + ")/LN(" + lookup.above("B") + "/" + lookup.below("B") + "))";
        result(
                YEARS,
                List.of(
                        lookup.notANumber(),
                        new Case(lookup.isTooLow(), NO_RESULT, context.text("calculator.too-low")),
                        new Case(lookup.isTooHigh(), NO_RESULT, context.text("calculator.too-high", reach(rising)))),
                interpolated,
                YEARS_RESULT,
                curve.years(example),
                curve.years(example));
    }

    /** A round discharge near the 10-year flood. */
    private double exampleDischarge() {
        double flood = nearest(rising, 10).discharge();
        double rounded = new BigDecimal(flood, new MathContext(2)).doubleValue();
        boolean within = rounded >= curve.points().get(rising.first()).discharge()
                && rounded <= curve.points().get(rising.last()).discharge();
        return within ? rounded : flood;
    }

    private CurveTable.Point nearest(CurveTable.Part part, double years) {
        return Collections.min(
                curve.points().subList(part.first(), part.last() + 1),
                Comparator.comparingDouble(point -> Math.abs(point.years() - years)));
    }

    private String reach(CurveTable.Part part) {
        return Decimals.of(Math.floor(curve.points().get(part.last()).years()));
    }

    private static String logRatio(String years, String otherYears) {
        return "LN((" + years + "-" + ORIGIN + ")/(" + otherYears + "-" + ORIGIN + "))";
    }

    /** An input for which nothing is interpolated, with the formula of its result and the message beside that. */
    private record Case(String condition, String result, String message) {}

    /**
     * Writes a result and its message.
     *
     * @param yearsCell the cell whose return period says whether the result is extrapolated
     * @param value what the formula gives for the example
     * @param years the return period of the example
     */
    private void result(
            Column column, List<Case> cases, String interpolated, String yearsCell, double value, double years) {
        String warning = context.text("calculator.extrapolated");
        StringBuilder results = new StringBuilder();
        StringBuilder messages = new StringBuilder();
        for (Case one : cases) {
            results.append("IF(" + one.condition + "," + one.result + ",");
            messages.append("IF(" + one.condition + "," + literal(one.message) + ",");
        }
        String end = ")".repeat(cases.size());
        cells.text(0, workbook.heading(column), Styles.Look.WRAPPED);
        cells.formula(1, results + interpolated + end, value);
        cells.formula(
                2,
                messages + "IF(" + yearsCell + ">" + Decimals.of(extrapolatedBeyond) + "," + literal(warning) + ",\"\")"
                        + end,
                years > extrapolatedBeyond ? warning : "");
        cells.endRow(48);
    }

    private static String literal(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** The parts of a formula that find an input among the points, in the column of the keys. */
    private final class Lookup {
        private final String input;
        private final String keys;
        private final int first;
        private final int last;

        Lookup(String input, String keys, CurveTable.Part part) {
            this.input = input;
            this.keys = keys;
            this.first = FIRST_POINT_ROW + part.first();
            this.last = FIRST_POINT_ROW + part.last();
        }

        Case notANumber() {
            return new Case("NOT(ISNUMBER(" + input + "))", NO_RESULT, context.text("calculator.no-number"));
        }

        String isTooLow() {
            return input + "<" + cell(keys, first);
        }

        String isTooHigh() {
            return input + ">" + cell(keys, last);
        }

        String below(String column) {
            return point(column, 0);
        }

        String above(String column) {
            return point(column, 1);
        }

        private String point(String column, int offset) {
            return "INDEX(" + steps(column, offset) + ",MATCH(" + input + "," + steps(keys, 0) + ",1))";
        }

        private String steps(String column, int offset) {
            return cell(column, first + offset) + ":" + cell(column, last - 1 + offset);
        }

        private static String cell(String column, int row) {
            return "$" + column + "$" + row;
        }
    }

    private void labelled(String label, double value, Styles.Look look) {
        cells.text(0, label, Styles.Look.WRAPPED);
        cells.figure(1, value, look);
        cells.endRow(18);
    }

    private void across(String text, Styles.Look look) {
        cells.text(0, text, look);
        sheet.merge(1, 0, WIDTHS.length);
        cells.endRow(Math.min(TextSize.HIGHEST_ROW, TextSize.height(text, look, WIDTHS[0] + WIDTHS[1] + WIDTHS[2])));
    }
}
