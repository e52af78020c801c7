package org.floodstat.input.agency.europe;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;

/**
 * The exports of the Swiss Federal Office for the Environment (FOEN). Some lines of "key: value" are followed by a
 * table in which every row names its station, parameter, type of series and unit:
 *
 * <pre>
 * Stationsnummer: 2001
 * Stationsname;Stationsnummer;Parameter;Zeitreihe;Parametereinheit;Zeitstempel;Wert;Freigabestatus
 * Example;2001;Abfluss;Tagesmittel;m3/s;2000-01-01 00:00:00;12.500;Freigegeben, validierte Daten
 * </pre>
 *
 * <p>The time stamp is the start of the value's period, and a further column says when a maximum occurred. The source
 * is a real export in German. The French, Italian and English headings are translations of its own.
 */
final class SwissFoen implements AgencyTable {
    private static final String STATION =
            "stationsnummer|n(umero|o)?(de(la)?|di|della)?sta(tion|zione)|stationn(umber|o)";
    private static final String SERIES = "zeitreihe|serie(temporelle|chronologique|temporale)|timeseries";
    private static final String STAMP =
            "zeitstempel|horodatage|timestamp|marca(temporale|oraria)|date(etheure)?|data(eora)?";
    private static final String VALUE = "wert|valeur|valore|value";

    /** Such lines come again below the table where several exports were concatenated. */
    private static final Pattern KEY_AND_VALUE = Pattern.compile("[\\p{L} -]++:( .*)?");

    @Override
    public String key() {
        return "foen";
    }

    @Override
    public boolean recognises(InputTable table) {
        AgencyColumns columns = new AgencyColumns(table);
        return columns.has(STATION, SERIES, STAMP, VALUE)
                || columns.has("stationsnummer", "parametereinheit", "zeitstempel", "wert");
    }

    @Override
    public void read(InputTable table) throws IOException {
        try {
            new FoenReader(table).read();
        } catch (SeriesExport.NoFloods e) {
            throw e.asError();
        }
    }

    /** Reads the rows, and starts a new series wherever the columns that describe it change. */
    private static final class FoenReader {
        private final InputTable table;
        private final AgencyColumns columns;
        private final SeriesExport export;
        private final ExportValues values;
        private final ReleaseStatus statuses = new ReleaseStatus();
        private final int station;
        private final int parameter;
        private final int kind;
        private final int unit;
        private final int stamp;
        private final int occurred;
        private final int value;
        private final int status;
        private final int name;
        private final int river;
        private List<String> series = List.of();

        FoenReader(InputTable table) {
            this.table = table;
            columns = new AgencyColumns(table);
            export = new SeriesExport(table.context(), "the columns of parameter and unit");
            values = new ExportValues(table.context(), ReadOptions.Decimal.POINT);
            station = columns.require(ColumnKind.STATION, STATION);
            stamp = columns.require(ColumnKind.DATE, STAMP);
            value = columns.require(ColumnKind.PEAK, VALUE);
            parameter = columns.find("paramet(er|re|ro)");
            kind = columns.find(SERIES);
            unit = columns.find(
                    "parametereinheit|(parameter)?unit[ea]?((du|de|del|di)(parametre|parametro|mesure|misura))?");
            occurred = columns.find("zeitpunktdesauftretens|.*(occurrence|apparition|occorrenza)");
            status = columns.find("freigabestatus|(statut|stato|etat).*|.*status");
            name = columns.find("stationsname|nome?(de(la)?|della)?sta(tion|zione)|stationname");
            river = columns.find("gew.?sser|gewaesser|coursdeau|corsodacqua|waterbody|river");
        }

        void read() throws IOException {
            table.expectDates(stamp, false);
            table.expectDates(occurred, ReadOptions.DateOrder.DMY);
            table.survey();

            table.forEachRow(station, row -> {
                if (row.width() > 1 || !KEY_AND_VALUE.matcher(row.text()).matches()) {
                    readRow(row);
                }
            });
            export.finish();
        }

        private void readRow(Row row) {
            List<String> described = List.of(
                    table.station(row, station),
                    table.text(row, parameter),
                    table.text(row, unit),
                    table.text(row, kind));
            PartialDate date = table.date(row, stamp);
            if (date == null) {
                throw new InputException(Message.of("row-without-time"));
            }
            if (!described.equals(series)) {
                series = described;
                export.start(
                        SeriesHeader.of(
                                new SeriesHeader.Station(
                                        values.station(table.station(row, station)),
                                        table.location(row),
                                        table.text(row, name),
                                        table.text(row, river),
                                        Map.of()),
                                text(row, parameter, "Parameter"),
                                text(row, unit, "Parametereinheit"),
                                text(row, kind, "Zeitreihe")),
                        StatedZone.none());
            }
            export.add(() -> new SeriesValue(
                    table.location(row),
                    date,
                    table.date(row, occurred),
                    values.number(row.cell(value).text(), table.title(value)),
                    statuses.marks(table.text(row, status))));
        }

        /** The text of a cell, or what the lines above the table give for its key if the cell is empty. */
        private String text(Row row, int column, String key) {
            return !row.cell(column).isEmpty()
                    ? table.text(row, column)
                    : table.header().preamble().stream()
                            .map(line -> HeaderFields.split(line.text()))
                            .filter(field -> field.getKey().equalsIgnoreCase(key))
                            .map(Map.Entry::getValue)
                            .findFirst()
                            .orElse("");
        }
    }
}
