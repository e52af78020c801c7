package org.floodstat.input.agency.europe;

import java.util.Map;
import java.util.regex.Pattern;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadOptions;

/**
 * What the header of an export says about one series. Any of its texts may be empty.
 *
 * @param station the station with its metadata, and the line at which the series starts
 * @param parameter the quantity as the file names it, such as "Abfluss" or "Q"
 * @param unit the unit as the file spells it
 * @param kindName the words from which the kind was taken
 */
record SeriesHeader(Station station, String parameter, String unit, SeriesKind kind, String kindName) {
    private static final Pattern DISCHARGE = Pattern.compile(
            "q\\w{0,3}|.*\\b(q|\\w*(abfluss|durchfluss|zufluss)|discharge|\\w*flow|runoff|debit|portata|afvoer|debiet)\\b.*");

    /** The short names of the water level, of precipitation and of temperatures. */
    private static final Pattern OTHER_SYMBOL = Pattern.compile("[wshnpt]|sg|w[tl]|lt|t[aw]|twater|pegel");

    private static final Pattern OTHER_UNIT = Pattern.compile("([cm]?m|ft|c|k|deg ?c)( (u|nn|nhn|od|a)\\b.*)?");

    /** A station as a header describes it. */
    record Station(String id, SourceLocation location, String name, String river, Map<String, Double> numbers) {}

    /** The header of a series whose kind the words name. */
    static SeriesHeader of(Station station, String parameter, String unit, String kindName) {
        return new SeriesHeader(station, parameter, unit, SeriesKind.named(kindName), kindName.strip());
    }

    /** The unit, with the superscript of cubic metres put back where a conversion of the file has lost it. */
    String legibleUnit() {
        return unit.replaceFirst("m[\uFFFD?]+/s", "m3/s");
    }

    static boolean isOtherParameter(String name) {
        String words = PlainText.of(name);
        return !DISCHARGE.matcher(words).matches()
                && (OTHER_SYMBOL.matcher(words).matches()
                        || Variable.findIn(words).isPresent());
    }

    /**
     * Whether the series is one of discharge. A unit in the options stands in for one that the header lacks or spells
     * strangely, but does not turn another quantity into a discharge: only the option {@code variable} does that.
     */
    boolean isDischarge(ReadOptions options) {
        boolean named = DISCHARGE.matcher(PlainText.of(parameter)).matches();
        if (options.variable() == Variable.DISCHARGE
                || Unit.named(legibleUnit()).isPresent()) {
            return true;
        }
        if (options.unit() == null) {
            return unit.isEmpty() && (named || parameter.isEmpty());
        }
        return named
                || !(isOtherParameter(parameter)
                        || OTHER_UNIT.matcher(PlainText.of(unit)).matches());
    }
}
