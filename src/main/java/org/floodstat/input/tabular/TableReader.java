package org.floodstat.input.tabular;

import java.io.IOException;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.file.ReadContext;

/** Reads a grid as the kind of table that its role calls for. */
public final class TableReader {
    private TableReader() {}

    /** Passes the table's entries to the context. If the context has no role, it is guessed from the headings. */
    public static void read(InputTable table) throws IOException {
        ReadContext context = table.context();
        InputRole role = context.role() == null ? RoleDetector.detect(table) : context.role();
        context.addFact("content", role.key());
        switch (role) {
            case PEAKS -> PeakTable.read(table);
            case FLOWS, SERIES -> SeriesTable.read(table, new DischargeColumns(table));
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
}
