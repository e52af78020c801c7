package org.floodstat.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Annual maxima in a table of any layout. */
final class PeakTable {
    private static final Pattern NO = Pattern.compile("(?i)false|no|non|nein|0");

    private final Sheet sheet;
    private final DischargeColumns discharges;
    private final int notes;
    private final int codes;
    private final int used;

    private PeakTable(Sheet sheet, DischargeColumns discharges) {
        this.sheet = sheet;
        this.discharges = discharges;
        this.notes = sheet.use(sheet.column(Field.NOTE), "note");
        this.codes = sheet.use(sheet.column(Field.CODE), "code");
        this.used = sheet.use(sheet.column(Field.USED), "used");
    }

    static void read(Sheet sheet) throws IOException {
        DischargeColumns discharges = new DischargeColumns(sheet);
        if (discharges.columns().isEmpty()) {
            readYearColumns(sheet, discharges.stationColumn());
        } else if (SeriesTable.isDense(sheet, discharges)) {
            SeriesTable.read(sheet, discharges);
        } else {
            sheet.rows(discharges.stationColumn(), new PeakTable(sheet, discharges)::read);
        }
    }

    private void read(Row row) {
        boolean blank = discharges.columns().stream()
                .allMatch(column -> sheet.numbers(column).isMissing(row.cell(column)));
        List<Qualifier> qualifiers =
                new ArrayList<>(Qualifier.ofUsgs(row.cell(codes).text()));
        if (blank) {
            if (!discharges.isWide()) {
                reportBlank(
                        sheet.reading(),
                        sheet.place(row),
                        discharges.station(row, discharges.columns().iterator().next()),
                        qualifiers);
            }
            return;
        }
        if (used >= 0 && NO.matcher(row.cell(used).text()).matches()) {
            qualifiers.add(Qualifier.REJECTED);
        }
        When when = discharges.time().exist() ? discharges.time().read(sheet, row) : null;
        for (int column : discharges.columns()) {
            String station = discharges.station(row, column);
            sheet.reading().attempt(sheet.place(row), station, () -> {
                double value = sheet.number(row, column, true);
                if (!Double.isNaN(value)) {
                    sheet.reading()
                            .add(new Entry.Peak(
                                    station,
                                    sheet.place(row),
                                    when,
                                    value,
                                    discharges.unit(row, column),
                                    withSign(qualifiers, row.cell(column)),
                                    sheet.text(row, notes)));
                }
            });
        }
    }

    static void reportBlank(Reading reading, Place place, String station, List<Qualifier> qualifiers) {
        reading.report(Problem.note(
                place,
                station,
                qualifiers.contains(Qualifier.HISTORIC)
                        ? "this historic flood has no discharge and is not used; a range for it can be given under input.historical"
                        : "the row has no discharge and was passed over"));
    }

    private static List<Qualifier> withSign(List<Qualifier> qualifiers, Cell cell) {
        char sign = cell.text().charAt(0);
        return sign == '<' || sign == '>'
                ? Stream.concat(qualifiers.stream(), Stream.of(sign == '<' ? Qualifier.BELOW : Qualifier.ABOVE))
                        .toList()
                : List.copyOf(qualifiers);
    }

    /** A row per station and a column per year. */
    private static void readYearColumns(Sheet sheet, int stationColumn) throws IOException {
        int[] columns = IntStream.range(0, sheet.width())
                .filter(column -> sheet.heading(column).text().matches("(1[0-9]|2[01])\\d\\d([-/]\\d\\d(\\d\\d)?)?"))
                .toArray();
        if (columns.length < 2 || stationColumn < 0) {
            throw sheet.missing(Field.PEAK);
        }
        DateStyle years = new DateStyle(sheet.reading().options(), true);
        sheet.expectNumbersAsOne(columns);
        Unit unit = sheet.unit(columns[0]);
        sheet.reading().understood("layout", "a column per year");
        sheet.rows(stationColumn, row -> {
            String station = sheet.station(row, stationColumn);
            for (int column : columns) {
                sheet.reading().attempt(sheet.place(row), station, () -> {
                    double value = sheet.number(row, column, true);
                    if (!Double.isNaN(value)) {
                        sheet.reading()
                                .add(new Entry.Peak(
                                        station,
                                        sheet.place(row),
                                        years.parse(Cell.of(sheet.title(column))),
                                        value,
                                        unit,
                                        withSign(List.of(), row.cell(column)),
                                        ""));
                    }
                });
            }
        });
    }
}
