package org.floodstat.input.agency;

import java.util.Map;
import java.util.Optional;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.DateStyle;
import org.floodstat.input.grid.NumberStyle;

/**
 * Parses the numbers, dates, stations and units in an agency's file. The format fixes the decimal mark, and the file
 * names the station and the unit, but the options of the job file can override all three.
 */
public final class AgencyValueParser {
    private final ReadContext context;
    private final NumberStyle numbers;
    private final DateStyle dates;

    public AgencyValueParser(ReadContext context, ReadOptions.Decimal decimal) {
        this.context = context;
        this.numbers = new NumberStyle(context.options());
        this.dates = new DateStyle(context.options(), false);
        numbers.resolve(Optional.of(decimal), false, "");
    }

    /** Parses a number, or returns NaN if it is missing. The name of the column is used in error messages. */
    public double number(String text, String columnName) {
        Cell cell = Cell.of(text);
        return numbers.isMissing(cell) ? Double.NaN : numbers.parse(cell, columnName);
    }

    public PartialDate date(String text) {
        return dates.parse(Cell.of(text));
    }

    /** The station that the options give, or else the one that the file states. A file with neither is rejected. */
    public String station(String stated) {
        String station =
                context.options().station() == null ? stated : context.options().station();
        if (station.isEmpty()) {
            throw InputException.ofFile(Message.of("file-without-station"));
        }
        return station;
    }

    /** Rejects a file that holds one station's export if a later header in it names another station. */
    public static void requireSameStation(String first, String later) {
        if (!later.equals(first)) {
            throw InputException.ofFile(Message.of("second-export", InputException.quote(later)));
        }
    }

    /**
     * The unit that the options give, or else the one that the file states. A file that is not in a unit of discharge,
     * such as one of water levels, is rejected.
     */
    public Unit unit(String stated) {
        Unit unit = Optional.ofNullable(context.options().unit())
                .or(() -> Unit.named(stated))
                .orElseThrow(
                        () -> InputException.ofFile(Message.of("not-a-discharge-unit", InputException.quote(stated))));
        context.addFact("unit", unit.key());
        return unit;
    }

    /** Passes on the metadata from a file's header. Values that are missing or impossible are left out. */
    public void describe(
            String station, SourceLocation location, Map<String, String> texts, Map<String, Double> values) {
        context.add(StationList.description(station, location, texts, values, false));
    }
}
