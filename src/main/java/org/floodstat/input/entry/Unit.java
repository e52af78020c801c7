package org.floodstat.input.entry;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.hydrology.Keyword;

/** The units of discharge, each with its size in m3/s and a pattern of the ways in which headings spell it. */
public enum Unit implements Keyword {
    CUBIC_METRES_PER_SECOND(
            "m3/s",
            1,
            "m ?3 ?(?:per |pro |par )?s(?:ec|ek|eg|g|econd|econde)?(?: ?1)?|cumecs?|cms|mc ?s(?:ec)?|cbm s"
                    + "|cubic met(?:re|er)s? (?:per )?s(?:ec|econd)?|metres cubes par seconde|metros cubicos por segundo|kubikmeter pro sekunde"),
    LITRES_PER_SECOND(
            "l/s",
            0.001,
            "(?:l ?|lt )s(?:ec|ek|eg)?(?: ?1)?|lps|lit(?:re|er|ro)s? (?:per |par |pro |por )?s(?:ec|econde?|ekunde|egundo)?"),
    THOUSAND_CUBIC_FEET_PER_SECOND("kcfs", 28.316846592, "kcfs|(?:1 ?000|thousands?)(?: of)? (?:cfs|ft ?3 ?s)"),
    CUBIC_FEET_PER_SECOND(
            "cfs",
            0.028316846592,
            "cfs|(?:ft ?3|cu ft) ?(?:per )?s(?:ec)?(?: ?1)?|cusecs?|cubic f(?:ee|oo)t (?:per )?s(?:ec|econd)?"),
    CUBIC_METRES_PER_HOUR("m3/h", 1 / 3600.0, "m ?3 ?h(?:our|r)?"),
    CUBIC_METRES_PER_DAY("m3/d", 1 / 86_400.0, "m ?3 ?d(?:ay)?"),
    MEGALITRES_PER_DAY("Ml/d", 1 / 86.4, "ml ?(?:per )?d(?:ay)?|megalit(?:re|er)s? (?:per )?day");

    private final String key;
    private final double cubicMetresPerSecond;
    private final Pattern spelling;

    Unit(String key, double cubicMetresPerSecond, String spelling) {
        this.key = key;
        this.cubicMetresPerSecond = cubicMetresPerSecond;
        this.spelling = Pattern.compile("(?<![a-z0-9])(?:" + spelling + ")(?![a-z0-9])");
    }

    @Override
    public String key() {
        return key;
    }

    /** Converts a discharge from this unit to the target unit. The value is unchanged if the two are the same. */
    public double convert(double discharge, Unit target) {
        return discharge * (cubicMetresPerSecond / target.cubicMetresPerSecond);
    }

    /** Finds a unit anywhere in text that has been through {@link PlainText#of}. */
    public static Optional<Unit> findIn(String plainText) {
        return Arrays.stream(values())
                .filter(unit -> unit.spelling.matcher(plainText).find())
                .findFirst();
    }

    /** The unit that the text names, provided that the text holds nothing else. */
    public static Optional<Unit> named(String text) {
        String plainText = PlainText.of(text);
        return findIn(plainText).filter(unit -> unit.removeFrom(plainText).isEmpty());
    }

    /** Removes the name of this unit from text that has been through {@link PlainText#of}. */
    public String removeFrom(String plainText) {
        return spelling.matcher(plainText).replaceFirst(" ").trim();
    }

    /** Whether text that has been through {@link PlainText#of} divides this unit by an area, as in "l s km2". */
    boolean isPerAreaIn(String plainText) {
        Matcher found = spelling.matcher(plainText);
        return found.find() && plainText.substring(found.end()).matches(" (per )?(km ?2|ha|mi ?2)\\b.*");
    }

    /** Converts a discharge from m3/s to this unit. */
    public double fromStandard(double discharge) {
        return CUBIC_METRES_PER_SECOND.convert(discharge, this);
    }

    public double[] fromStandard(double[] discharges) {
        return Arrays.stream(discharges).map(this::fromStandard).toArray();
    }
}
