package org.floodstat.input.agency.france;

import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;

/**
 * The daily and monthly values (obs_elab) and the real-time values (observations_tr) of Hub'Eau's hydrometry service,
 * versions 1 and 2, as CSV or JSON. Discharges are in l/s, which the file does not say:
 *
 * <pre>
 * code_site;code_station;date_obs_elab;resultat_obs_elab;code_statut;code_qualification;grandeur_hydro_elab
 * A1234567;A123456701;2000-03-22;8400.0;16;20;QmnJ
 * </pre>
 *
 * <p>A row without a station is one of its site, which may have had several stations. The source is the service's own
 * examples in the repository BRGM/hubeau, and its client cl-hubeau (Python).
 */
final class HubEau implements AgencyTable {
    private static final String DATE = "dateobs(elab)?";
    private static final String VALUE = "resultatobs(elab)?";

    @Override
    public String key() {
        return "hubeau";
    }

    @Override
    public boolean recognises(InputTable table) {
        return new AgencyColumns(table).has(DATE, VALUE);
    }

    @Override
    public void read(InputTable table) throws IOException {
        AgencyColumns columns = new AgencyColumns(table);
        int station = columns.use(ColumnKind.STATION, "codestation");
        int date = columns.require(ColumnKind.DATE, DATE);
        int value = columns.require(ColumnKind.PEAK, VALUE);
        int quantity = table.use(columns.find("grandeurhydro(elab)?"), "parameter");
        String evidence = columns.has("dateobselab") ? "grandeur_hydro_elab" : "grandeur_hydro";
        AgencyDischarges discharges =
                new AgencyDischarges(table.context(), quantity < 0 ? "the key sampling" : evidence);
        FrenchValues values = new FrenchValues(table, columns, discharges, date, value);
        Message quantityColumn = Message.verbatim(evidence);
        BiConsumer<String, Row> describer = columns.stationDescriber();
        Unit unit = discharges.unit("l/s", "the rules of Hub'Eau");
        table.expectDates(date, false);
        table.survey();
        table.expectNumbers(value);
        columns.forEachRow(
                UnaryOperator.identity(),
                (id, row) -> {
                    if (values.add(id, row, unit, table.text(row, quantity), quantityColumn)) {
                        describer.accept(id, row);
                    }
                },
                station,
                columns.find("codesite"));
        discharges.finish();
    }
}
