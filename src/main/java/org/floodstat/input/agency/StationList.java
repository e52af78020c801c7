package org.floodstat.input.agency;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.tabular.InputTable;

/**
 * An agency's list of its stations, with their names, positions and catchment areas. Its other columns are codes and
 * no descriptors, so they are not read. Headings are written as for {@link AgencyColumns}.
 *
 * @param distinctive the headings that together tell the list from other tables
 * @param headings the heading of each of station, name, latitude, longitude and area. Without the first, the
 *     station is the id of the row.
 * @param km2PerUnit the size of the agency's unit of area
 * @param toStation turns the agency's id into the station's
 */
public record StationList(
        String key,
        List<String> distinctive,
        Map<ColumnKind, String> headings,
        double km2PerUnit,
        UnaryOperator<String> toStation)
        implements AgencyTable {

    @Override
    public boolean recognises(InputTable table) {
        return new AgencyColumns(table).has(distinctive.toArray(String[]::new));
    }

    @Override
    public void read(InputTable table) throws IOException {
        AgencyColumns columns = new AgencyColumns(table);
        String idHeading = heading(ColumnKind.STATION);
        int id = columns.require(ColumnKind.STATION, columns.has(idHeading) ? idHeading : "id");
        int name = columns.use(ColumnKind.NAME, heading(ColumnKind.NAME));
        int region = columns.use(ColumnKind.REGION, heading(ColumnKind.REGION));
        int latitude = columns.use(ColumnKind.LATITUDE, heading(ColumnKind.LATITUDE));
        int longitude = columns.use(ColumnKind.LONGITUDE, heading(ColumnKind.LONGITUDE));
        int area = columns.use(ColumnKind.AREA, heading(ColumnKind.AREA));
        table.survey();
        table.expectNumbers(area);
        columns.forEachRow(
                toStation,
                (station, row) -> add(
                        table.context(),
                        station,
                        table.location(row),
                        Map.of("name", table.text(row, name), "region", table.text(row, region)),
                        Map.of(
                                StationMetadata.LATITUDE, AgencyColumns.degrees(row, latitude),
                                StationMetadata.LONGITUDE, AgencyColumns.degrees(row, longitude),
                                StationMetadata.AREA, km2PerUnit * table.number(row, area))),
                id);
    }

    private String heading(ColumnKind kind) {
        return headings.getOrDefault(kind, kind.key());
    }

    /**
     * Passes on a row of an agency's list. It counts as a row of the station table, unless the list was only found
     * among the peaks or series.
     */
    public static void add(
            ReadContext context,
            String station,
            SourceLocation location,
            Map<String, String> texts,
            Map<String, Double> numbers) {
        context.expectStations();
        context.add(description(
                station, location, texts, numbers, context.role() == null || context.role() == InputRole.STATIONS));
    }

    /** The description of a station, without the values that are missing or impossible. */
    static InputEntry.Description description(
            String station,
            SourceLocation location,
            Map<String, String> texts,
            Map<String, Double> numbers,
            boolean listed) {
        Map<String, String> knownTexts = new TreeMap<>(texts);
        Map<String, Double> knownNumbers = new TreeMap<>(numbers);
        knownTexts.values().removeIf(text -> text.isEmpty() || text.length() > Limits.TEXT_CHARACTERS);
        knownNumbers.entrySet().removeIf(number -> !isPossible(number.getKey(), number.getValue()));
        return new InputEntry.Description(station, location, knownTexts, knownNumbers, listed);
    }

    private static boolean isPossible(String key, double value) {
        return switch (key) {
            case StationMetadata.AREA -> value > 0;
            case StationMetadata.LATITUDE -> Math.abs(value) <= 90;
            case StationMetadata.LONGITUDE -> Math.abs(value) <= 360;
            default -> !Double.isNaN(value);
        };
    }
}
