package org.floodstat.input.agency;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;

/**
 * Finds the columns of an agency's table, and the station of each row. A heading is given as a regular expression in
 * lower case, without accents, spaces or punctuation, so {@code valuevaleur} stands for "Value/Valeur".
 */
public final class AgencyColumns {
    private static final Pattern DEGREES = Pattern.compile("-?\\d{1,3}([.,]\\d+)?");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d{1,4})([.,]0+)?");

    private final InputTable table;
    private final List<String> headings;

    public AgencyColumns(InputTable table) {
        this.table = table;
        this.headings = table.header().headings().stream()
                .map(heading -> heading.key().replace("_", ""))
                .toList();
    }

    /** The first column with such a heading, or -1. */
    public int find(String heading) {
        return findAfter(-1, heading);
    }

    /** The first column with such a heading to the right of another, or -1. */
    public int findAfter(int column, String heading) {
        return all(heading).filter(found -> found > column).findFirst().orElse(-1);
    }

    /** All columns with such a heading. */
    public IntStream all(String heading) {
        Pattern pattern = Pattern.compile(heading);
        return IntStream.range(0, headings.size())
                .filter(column -> pattern.matcher(headings.get(column)).matches());
    }

    /** Whether the table has a column for each of the headings. */
    public boolean has(String... required) {
        return Arrays.stream(required).allMatch(heading -> find(heading) >= 0);
    }

    /** The column that the options name for a kind, or else the one with such a heading, or -1. Its use is recorded. */
    public int use(ColumnKind kind, String heading) {
        int configured = table.configuredColumn(kind);
        return table.use(configured >= 0 ? configured : find(heading), kind.key());
    }

    /** As {@link #use}, but a table without the column is rejected. */
    public int require(ColumnKind kind, String heading) {
        int column = use(kind, heading);
        if (column < 0) {
            throw table.headerError(Message.of("agency-column-missing", kind.key(), kind.key()));
        }
        return column;
    }

    /**
     * Gives each row to the visitor, with its station. That is the one in the options, or else the one in the first of
     * the columns that is filled. A table without such columns is of the station that its title or name gives.
     *
     * @param toStation turns the agency's id into the station's
     */
    public void forEachRow(UnaryOperator<String> toStation, BiConsumer<String, Row> visitor, int... stationColumns)
            throws IOException {
        int[] present =
                Arrays.stream(stationColumns).filter(column -> column >= 0).toArray();
        String given = table.options().station();
        String ofTable = toStation.apply(table.header()
                .preambleValue(ColumnKind.STATION)
                .orElse(table.grid().shortName()));
        table.forEachRow(-1, row -> {
            String station = given != null ? given : present.length == 0 ? ofTable : toStation.apply(id(row, present));
            tryRead(station, row, () -> visitor.accept(station, row));
        });
    }

    /**
     * Reads a row or one of its cells within {@link #forEachRow}. A fault is reported under the station, and not under
     * the agency's id for it. One that concerns the whole file is passed on as it is.
     */
    public void tryRead(String station, Row row, Runnable part) {
        try {
            part.run();
        } catch (InputException e) {
            if (e.concernsWholeFile()) {
                throw e;
            }
            table.context().tryRead(table.location(row), station, () -> {
                throw e;
            });
        }
    }

    private String id(Row row, int[] columns) {
        for (int column : columns) {
            if (!row.cell(column).isEmpty()) {
                return table.text(row, column);
            }
        }
        throw new InputException(Message.of("row-without-station", InputException.quote(table.title(columns[0]))));
    }

    /**
     * Passes on a station's name and position from the first of its rows that the result is given. The web services
     * repeat them in every row, with the longitude and latitude as x and y.
     */
    public BiConsumer<String, Row> stationDescriber() {
        int name = find("stationname");
        int longitude = find("x|longitude");
        int latitude = find("y|latitude");
        Set<String> described = new HashSet<>();
        return (station, row) -> {
            if ((name >= 0 || latitude >= 0) && described.add(station)) {
                table.context()
                        .add(StationList.description(
                                station,
                                table.location(row),
                                Map.of("name", row.cell(name).text()),
                                Map.of(
                                        StationMetadata.LATITUDE, degrees(row, latitude),
                                        StationMetadata.LONGITUDE, degrees(row, longitude)),
                                false));
            }
        };
    }

    /** The year, month or day in a cell, or 0 if the cell has no digit. */
    public int wholeNumber(Row row, int column) {
        String text = row.cell(column).ascii();
        Matcher number = WHOLE_NUMBER.matcher(text);
        if (number.matches()) {
            return Integer.parseInt(number.group(1));
        }
        if (text.chars().anyMatch(Character::isDigit)) {
            throw new InputException(
                    Message.of("bad-date-part", InputException.quote(text), InputException.quote(table.title(column))));
        }
        return 0;
    }

    /** An angle, which has no thousands mark, or NaN. */
    static double degrees(Row row, int column) {
        String text = row.cell(column).ascii();
        return DEGREES.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }
}
