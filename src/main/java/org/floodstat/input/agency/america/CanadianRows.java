package org.floodstat.input.agency.america;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyDischarges.Reading;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.agency.StationList;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.Sampling;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;
import org.jspecify.annotations.Nullable;

/**
 * What the tables of the Water Survey of Canada share: the station, the parameter and the symbols, in English or
 * French. Discharges are in m3/s. The tables come from the Water Office's downloads and web services, and from the
 * GeoMet service.
 *
 * <p>The sources are the client tidyhydat (R) for the web services and the codes, and for GeoMet its own loaders in
 * msc-pygeoapi.
 */
final class CanadianRows {
    static final String KEY = "wsc";
    static final String YEAR = "year|an|annee|yearannee";
    static final String VALUE = "value|valeur|valuevaleur|flow|debit|discharge|dischargedebitcms";
    static final String SYMBOL = "sym|symbol|symbole|symbolsymbole";

    /** GeoMet's collection hydrometric-stations. */
    static final StationList STATIONS = new StationList(
            KEY,
            List.of("stationnumber", "stationname", "provterrstateloc", "statusen|statusfr"),
            Map.of(
                    ColumnKind.STATION, "stationnumber",
                    ColumnKind.NAME, "stationname",
                    ColumnKind.LONGITUDE, "x|longitude",
                    ColumnKind.LATITUDE, "y|latitude",
                    ColumnKind.AREA, "drainageareagross"),
            1,
            UnaryOperator.identity());

    /** The accent of "Paramètre" is often lost to a wrong encoding. */
    private static final String BILINGUAL_PARAMETER = "parameterparam.*tre";

    private static final String PARAMETER = "param|datatype(en|fr)|" + BILINGUAL_PARAMETER;

    private final InputTable table;
    private final AgencyColumns columns;
    private final AgencyDischarges discharges;
    private final BiConsumer<String, Row> describer;
    private final int parameter;
    private final int[] approvalsAndGrades;
    private final Unit unit;

    CanadianRows(InputTable table, AgencyColumns columns) {
        this.table = table;
        this.columns = columns;
        describer = columns.stationDescriber();
        parameter = table.use(columns.find(PARAMETER), "parameter");
        approvalsAndGrades = columns.all("approvalapprobation|gradeclassification|qualifiers?qualificatifs?")
                .toArray();
        discharges = new AgencyDischarges(
                table.context(), parameter < 0 ? "the heading" : "the column " + table.title(parameter));
        unit = discharges.unit("m3/s", "the rules of the Water Survey of Canada");
    }

    /** Whether the table has headings that only this agency uses. */
    static boolean isCanadian(AgencyColumns columns) {
        return columns.has("param", "sym|mm(yyyy|aaaa)")
                || columns.has("id", "param", "date", VALUE + "|level")
                || columns.has(BILINGUAL_PARAMETER)
                || columns.has("id", "dischargedebitcms")
                || columns.has("(discharge|max)symbol(en|fr)|peakcode(en|fr)|monthlymeandischarge")
                || columns.has("stationnumber", "provterrstateloc", "discharge|maxvalue|peak");
    }

    /** Gives the rows of discharge to the visitor, with their station, and leaves out the others. */
    void forEachDischarge(BiConsumer<String, Row> visitor) throws IOException {
        // In GeoMet's tables, id is that of the row.
        int station = columns.use(ColumnKind.STATION, columns.has("stationnumber|identifier") ? "stationnumber" : "id");
        columns.forEachRow(
                UnaryOperator.identity(),
                (id, row) -> {
                    switch (parameter < 0 ? "discharge" : parameter(row)) {
                        case "1", "6", "8", "47", "discharge", "flow", "debit" -> visitor.accept(id, row);
                        case "2", "3", "16", "46", "52", "water", "level", "niveau", "niveaux" ->
                            table.context().leaveOut(AgencyDischarges.LEVELS);
                        default -> leaveOutOtherParameter(row);
                    }
                },
                station);
        discharges.finish();
    }

    private void leaveOutOtherParameter(Row row) {
        if (!parameter(row).matches("\\d+|sediment|daily|tonnes")) {
            throw new InputException(Message.of("unknown-parameter", InputException.quote(table.text(row, parameter))));
        }
        table.context().leaveOut(AgencyDischarges.OTHER_PARAMETERS);
    }

    /** Whether a column says which rows are discharges. */
    boolean hasParameter() {
        return parameter >= 0;
    }

    /** Whether the row has one of the real-time service's parameters for a discharge at an instant. */
    boolean isInstantaneous(Row row) {
        return parameter(row).equals("47") || parameter(row).equals("8");
    }

    /** The code of the row's parameter, or the first word of its name. */
    private String parameter(Row row) {
        return firstWord(table.text(row, parameter));
    }

    private static String firstWord(String text) {
        String words = text.length() == 1 ? text : PlainText.of(text);
        return words.indexOf(' ') < 0 ? words : words.substring(0, words.indexOf(' '));
    }

    /** Where a value and its symbol stand, and what the value stands for. */
    record ValueColumn(int value, int symbol, Sampling sampling, String evidence, List<QualityMark> marks) {}

    /** Passes on the value of a row in one column. A stream that is marked as dry has no flow. */
    void add(String station, Row row, ValueColumn column, @Nullable PartialDate date) {
        List<QualityMark> marks = new ArrayList<>(column.marks());
        boolean dry = addMark(table.text(row, column.symbol()), marks);
        for (int other : approvalsAndGrades) {
            addMark(table.text(row, other), marks);
        }
        double value = table.number(row, column.value());
        discharges.add(
                column.sampling(),
                column.evidence(),
                new Reading(station, table.location(row), date, dry && Double.isNaN(value) ? 0 : value, unit, marks));
        describer.accept(station, row);
    }

    /** Adds the mark that a symbol or its name stands for, and returns whether it is that of a dry stream. */
    private static boolean addMark(String symbol, List<QualityMark> marks) {
        switch (symbol.isEmpty() ? "" : PlainText.of(symbol)) {
            case "", "na", "r", "revised", "revise", "final finales", "final finale" -> {}
            case "d", "dry", "sec", "a sec" -> {
                return true;
            }
            case "a", "partial day", "journee incomplete" ->
                marks.add(QualityMark.note(symbol, Message.of("partial-day")));
            case "b", "ice conditions", "conditions a glace" ->
                marks.add(QualityMark.note(symbol, Message.of("ice-affected")));
            case "e", "estimated", "estime" -> marks.add(QualityMark.estimated(symbol));
            case "provisional provisoire" -> marks.add(QualityMark.note(symbol, Message.of("provisional")));
            default -> marks.add(QualityMark.unknown(symbol, false));
        }
        return false;
    }
}
