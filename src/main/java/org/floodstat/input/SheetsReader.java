package org.floodstat.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.grid.ColumnHeading;
import org.floodstat.input.grid.Grid;
import org.floodstat.input.grid.HeaderRow;
import org.floodstat.input.grid.Row;
import org.floodstat.input.workbook.Workbook;

/**
 * Reads the sheets of a workbook as tables. Beside sheets of discharges, a sheet of stations gives their metadata. A
 * sheet that holds something else, such as a cover page, is passed over with a warning, provided that another has data.
 */
final class SheetsReader {
    private static final int TITLES_LISTED = 20;
    private static final Set<ColumnKind> METADATA = EnumSet.of(
            ColumnKind.NAME, ColumnKind.RIVER, ColumnKind.REGION, ColumnKind.AREA, ColumnKind.X, ColumnKind.LATITUDE);
    private static final Set<ColumnKind> OBSERVATIONS =
            EnumSet.of(ColumnKind.PEAK, ColumnKind.DATE, ColumnKind.TIME, ColumnKind.YEAR);

    private final ReadContext context;
    /** Why each sheet that holds no table of the expected kind was not read. */
    private final Map<SourceLocation, String> unrecognised = new LinkedHashMap<>();

    private final List<String> stationSheets = new ArrayList<>();
    private boolean hasData;

    private SheetsReader(ReadContext context) {
        this.context = context;
    }

    /** Reads the sheet that the options name, or all of them. */
    static void read(Workbook workbook, ReadContext context) throws IOException {
        SheetsReader reader = new SheetsReader(context);
        String wanted = context.options().sheet();
        List<String> others = new ArrayList<>();
        boolean found = false;
        while (workbook.nextSheet()) {
            if (wanted == null || wanted.equals(workbook.title())) {
                found = true;
                reader.readSheet(workbook);
            } else if (others.size() < TITLES_LISTED) {
                others.add(InputException.quote(workbook.title()));
            }
        }
        if (!found) {
            throw new InputException(
                    others.isEmpty()
                            ? "this document has no sheet of cells; save the data as xlsx or CSV"
                            : "the workbook has no such sheet; correct sheet to one of " + String.join(", ", others));
        }
        reader.finish();
    }

    private void readSheet(Workbook workbook) {
        long entriesBefore = context.entryCount();
        int stationSheetsBefore = stationSheets.size();
        context.readPart(workbook.name(), () -> {
            Grid sheet = workbook.readSheet(context);
            List<Row> head = sheet.head();
            try {
                if (expectsDischarges() && describesStations(head)) {
                    readStations(sheet);
                } else if (!head.isEmpty()) {
                    GridReader.read(sheet, context);
                }
            } catch (InputException e) {
                if (!e.isUnrecognised()) {
                    throw e;
                }
                unrecognised.put(new SourceLocation(sheet.name(), e.line()), e.reason());
            }
        });
        hasData |= context.entryCount() > entriesBefore && stationSheets.size() == stationSheetsBefore;
    }

    private boolean expectsDischarges() {
        return (context.role() == InputRole.PEAKS || context.role() == InputRole.FLOWS)
                && context.options().sheet() == null;
    }

    /** Whether the headings name a station and its metadata, and neither a time nor anything like a discharge. */
    private boolean describesStations(List<Row> head) {
        List<ColumnHeading> headings = HeaderRow.find(head, ReadOptions.NONE).headings();
        String chosenPeak = context.options().columns().get(ColumnKind.PEAK);
        return headings.stream().anyMatch(heading -> heading.kind() == ColumnKind.STATION)
                && headings.stream().anyMatch(heading -> METADATA.contains(heading.kind()))
                && headings.stream()
                        .noneMatch(heading -> OBSERVATIONS.contains(heading.kind())
                                || heading.mayBeDischarge()
                                || heading.text().matches(".*\\d{4}.*")
                                || heading.text().equalsIgnoreCase(chosenPeak));
    }

    /** The sheet is not the job's station table, so like an agency's header it yields to that table. */
    private void readStations(Grid sheet) {
        stationSheets.add(sheet.name());
        ReadContext stations = new ReadContext(sheet.name(), InputRole.STATIONS, ReadOptions.NONE, entry -> {
            if (entry instanceof InputEntry.Description row) {
                context.add(new InputEntry.Description(row.station(), row.place(), row.texts(), row.numbers(), false));
            }
        });
        stations.readFile(() -> GridReader.read(sheet, stations));
        stations.problems().forEach(context::report);
    }

    private void finish() {
        if (!hasData
                && !stationSheets.isEmpty()
                && unrecognised.isEmpty()
                && context.problems().isEmpty()) {
            throw new InputException(
                    "the workbook describes stations, but holds no discharge; list it under input.stations");
        }
        stationSheets.forEach(name -> context.report(Problem.note(
                new SourceLocation(name, 0),
                "",
                "this sheet describes stations, and gives them what the job's station table does not")));
        unrecognised.forEach((location, reason) -> context.report(
                hasData
                        ? Problem.warning(
                                location, "", "this sheet was passed over, which the key sheet avoids: " + reason)
                        : Problem.error(location, "", reason)));
    }
}
