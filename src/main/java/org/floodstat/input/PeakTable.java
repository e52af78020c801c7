package org.floodstat.input;

import java.io.IOException;

/** Annual maxima in a table with a row per station and year. */
final class PeakTable {
    private PeakTable() {}

    static void read(Sheet sheet) throws IOException {
        int station = sheet.require(Field.STATION);
        int peak = sheet.require(Field.PEAK);
        int note = sheet.column(Field.NOTE);
        TimeColumns time = TimeColumns.of(sheet);
        sheet.survey();
        sheet.expectNumbers(peak);
        Unit unit = sheet.unit(peak);
        sheet.rows(station, row -> {
            String id = sheet.station(row, station);
            double value = sheet.number(row, peak);
            if (Double.isNaN(value)) {
                sheet.reading()
                        .report(Problem.note(sheet.place(row), id, "the row has no discharge and was passed over"));
            } else {
                sheet.reading()
                        .add(new Entry.Peak(
                                id,
                                sheet.place(row),
                                time.exist() ? time.read(sheet, row) : null,
                                value,
                                unit,
                                sheet.text(row, note)));
            }
        });
    }
}
