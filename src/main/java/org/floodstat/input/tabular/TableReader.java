package org.floodstat.input.tabular;

import java.io.IOException;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;

/** Reads a grid as the kind of table that its role calls for. */
public final class TableReader {
    private TableReader() {}

    /** Passes the table's entries to the context. If the context has no role, it is guessed from the headings. */
    public static void read(InputTable table) throws IOException {
        ReadContext context = table.context();
        InputRole role = roleOf(table);
        if (role != InputRole.PEAKS && role != InputRole.FLOWS && role != InputRole.SERIES) {
            context.addFact("content", role.key());
        }
        switch (role) {
            case PEAKS, FLOWS, SERIES -> ValueTable.read(table);
            case STATIONS -> StationTable.read(table);
            case L_MOMENTS -> StationTable.readWithMoments(table);
            case HISTORICAL -> HistoryTables.readFloods(table);
            case THRESHOLDS -> HistoryTables.readThresholds(table);
            case DECISIONS -> DecisionTable.read(table);
            case SITES, NEIGHBOURS, WEIGHTS, RATINGS, LAKES ->
                StationTable.readFigures(table, role, table.require(ColumnKind.STATION));
            case ZONES, HYPSOMETRY -> StationTable.readFigures(table, role, table.column(ColumnKind.STATION));
            case RESPONSES, STORMS, STATES -> StationTable.readFigures(table, role, -1);
        }
    }

    /**
     * The role that the job gives, or else the one that the headings show. A table of stations among the peaks is read
     * too, because the two often share a folder or a workbook. The other tables change results, so they must be asked
     * for.
     */
    private static InputRole roleOf(InputTable table) {
        InputRole given = table.context().role();
        if (given != null && given != InputRole.PEAKS && given != InputRole.FLOWS) {
            return given;
        }
        InputRole detected =
                table.options().columns().containsKey(ColumnKind.PEAK) ? InputRole.PEAKS : RoleDetector.detect(table);
        if (given == null || detected == InputRole.PEAKS) {
            return given == null ? detected : given;
        }
        if (detected != InputRole.STATIONS) {
            throw InputException.unrecognised(
                    table.header().line(), Message.of("other-kind-of-table", detected.key(), detected.key()));
        }
        table.context()
                .report(Problem.note(
                        new SourceLocation(table.grid().name(), 0), "", Message.of("extra-station-table")));
        return detected;
    }
}
