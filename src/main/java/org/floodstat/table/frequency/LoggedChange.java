package org.floodstat.table.frequency;

import org.floodstat.input.entry.Unit;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Table;

/**
 * A row of the change log. It keeps the unit in which it was published, so that a row never changes.
 *
 * @param time when the run started, in UTC
 */
public record LoggedChange(long run, String time, Change change, Unit unit) {
    public static final Table<LoggedChange> TABLE = Table.<LoggedChange>of("change-log")
            .column("run", ColumnType.INTEGER, LoggedChange::run)
            .column("time", ColumnType.TEXT, LoggedChange::time)
            .column("station", ColumnType.TEXT, row -> row.change.station())
            .column("return_period", ColumnType.RETURN_PERIOD, row -> row.change.returnPeriod())
            .column("before", ColumnType.DISCHARGE, row -> row.change.before())
            .column("after", ColumnType.DISCHARGE, row -> row.change.after())
            .column("change_percent", ColumnType.PERCENT, row -> row.change.percent())
            .column("cause", ColumnType.WORD, row -> row.change.cause())
            .column("unit", ColumnType.WORD, LoggedChange::unit)
            .build();

    /** The change with its discharges in another unit. */
    public Change in(Unit other) {
        return new Change(
                change.station(),
                change.returnPeriod(),
                unit.convert(change.before(), other),
                unit.convert(change.after(), other),
                change.cause());
    }
}
