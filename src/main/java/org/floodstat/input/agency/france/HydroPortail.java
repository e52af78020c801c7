package org.floodstat.input.agency.france;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.tabular.InputTable;

/**
 * A series exported from HydroPortail. Only the file's name, such as {@code A123456701_QmnJ(n=1_non-glissant).csv},
 * gives the station and the quantity. {@link FrenchValues} names the source.
 *
 * <pre>
 * "Date (TU)","Valeur (en m³/s)","Statut","Qualification","Méthode","Continuité"
 * 2000-03-22T00:00:00.000Z,"8.4","16",20,8,0
 * </pre>
 */
final class HydroPortail implements AgencyTable {
    private static final String DATE = "datetu";
    private static final String VALUE = "valeuren.+";

    /** The station or site, the quantity, and the number of days that each value covers. */
    private static final Pattern NAME = Pattern.compile("(\\p{Alnum}{8,10})_([QH]\\p{Alpha}*)(?:\\W?n\\W?(\\d+))?");

    @Override
    public String key() {
        return "hydroportail";
    }

    /** A file that was renamed is left to the reader of plain tables, which goes by the spacing of its dates. */
    @Override
    public boolean recognises(InputTable table) {
        return (NAME.matcher(table.grid().shortName()).lookingAt()
                        || table.options().sampling() != null)
                && new AgencyColumns(table).has(DATE, VALUE, "statut", "qualification");
    }

    @Override
    public void read(InputTable table) throws IOException {
        Matcher name = NAME.matcher(table.grid().shortName());
        boolean named = name.lookingAt();
        if (named
                && name.group(2).endsWith("J")
                && name.group(3) != null
                && !name.group(3).equals("1")) {
            throw table.headerError(Message.of("several-day-values", name.group(3)));
        }
        // Means over hours are as good as instantaneous values.
        String quantity = named ? name.group(2).replace("QmnH", "Q") : "";
        AgencyColumns columns = new AgencyColumns(table);
        int date = columns.require(ColumnKind.DATE, DATE);
        int value = columns.require(ColumnKind.PEAK, VALUE);
        AgencyDischarges discharges = new AgencyDischarges(table.context(), "its unit");
        FrenchValues values = new FrenchValues(table, columns, discharges, date, value);
        Unit unit = discharges.unit(table.title(value).replaceAll("(?i)^valeur\\W+en\\s*|\\)$", ""), "the heading");
        table.expectDates(date, false);
        table.survey();
        table.expectNumbers(value);
        columns.forEachRow(
                stem -> named ? name.group(1) : stem,
                (station, row) -> values.add(station, row, unit, quantity, Message.of("file-name")));
        discharges.finish();
    }
}
