package org.floodstat.input.tabular;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Trait;
import org.floodstat.input.grid.ColumnHeading;
import org.floodstat.input.grid.DateStyle;

/** Recognises from its headings a table that holds something other than measured values. */
final class RoleDetector {
    private RoleDetector() {}

    /** The role that the table evidently has, or {@code PEAKS} for any table of measured values. */
    static InputRole detect(InputTable table) {
        Predicate<ColumnKind> has = kind -> table.column(kind) >= 0;
        boolean hasValues = has.test(ColumnKind.PEAK);
        boolean hasTimes =
                Stream.of(ColumnKind.DATE, ColumnKind.TIME, ColumnKind.YEAR).anyMatch(has);
        if (!has.test(ColumnKind.STATION)) {
            return InputRole.PEAKS;
        }
        if (!hasValues && has.test(ColumnKind.THRESHOLD) && has.test(ColumnKind.FROM_YEAR)) {
            return InputRole.THRESHOLDS;
        }
        if (!hasValues && has.test(ColumnKind.REASON)) {
            return InputRole.DECISIONS;
        }
        if (!hasValues && has.test(ColumnKind.LOWER) && has.test(ColumnKind.UPPER)) {
            return InputRole.HISTORICAL;
        }
        if (table.columnHeaded("t3", "t_3") >= 0 && !hasTimes) {
            return InputRole.L_MOMENTS;
        }
        boolean describes = table.header().headings().stream().noneMatch(ColumnHeading::mayBeDischarge)
                || Stream.of(
                                ColumnKind.NAME,
                                ColumnKind.RIVER,
                                ColumnKind.REGION,
                                ColumnKind.AREA,
                                ColumnKind.X,
                                ColumnKind.LATITUDE)
                        .anyMatch(has);
        boolean listsEachOnce = table.head().stream()
                        .map(row -> row.cell(table.column(ColumnKind.STATION)))
                        .distinct()
                        .count()
                > 0.9 * table.head().size();
        // A station table may have a descriptor such as the mean flow, but no column that is headed just as peaks are.
        boolean hasPeaks = hasValues
                && IntStream.range(0, table.width())
                        .mapToObj(table::heading)
                        .anyMatch(heading -> heading.kind() == ColumnKind.PEAK
                                && !heading.quantity().has(Trait.MEAN));
        boolean hasDates = table.head().stream()
                        .limit(1)
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(DateStyle::isWholeDate)
                && !has.test(ColumnKind.NAME)
                && !has.test(ColumnKind.AREA)
                && !has.test(ColumnKind.LATITUDE);
        return describes && listsEachOnce && !hasDates && !hasTimes && !hasPeaks && !CalendarColumns.headsYears(table)
                ? InputRole.STATIONS
                : InputRole.PEAKS;
    }
}
