package org.floodstat.input.grid;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Quantity;
import org.floodstat.input.entry.Trait;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The heading of a column, and what it says about the column's content.
 *
 * @param text the heading as it is written
 * @param words the heading as {@link PlainText}, without the unit and anything in brackets
 * @param kind the kind of column that it names; null if it is not recognised
 * @param unit the unit of discharge that it names; null if there is none
 */
public record ColumnHeading(
        String text,
        String words,
        @Nullable ColumnKind kind,
        @Nullable Unit unit) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
    private static final Pattern AREA_UNIT = Pattern.compile(" ?\\b(in )?(km ?2|sq ?km|mi ?2|sq ?mi|ha|m ?2)$");
    /** Words for a value that may be a discharge, but may be a water level too. */
    private static final Pattern VALUE_WORD = Pattern.compile("values?|valeurs?|werte?|messwerte?|valor[ei]?|valores");

    private static final Pattern FLOOD_WORD = Pattern.compile(
            "floods?|peaks?|amax|ams|crues?|pointes?|\\w*hochwasser\\w*|scheitel|piena|colmo|crecidas?|avenidas?|cheias?");

    private static final Pattern FILLER_WORD = Pattern.compile(
            "hourly|observed|obs|gauged|measured|river|vol|va|in|en|em|of|de|du|al|di|x|0006[05]|0000[123]");

    private static final Pattern OTHER_QUANTITY = Pattern.compile(
            "cd|codes?|flags?|quality|qualite|qual|qualifiers?|status|sym|symbol|type|source|method|dt|tm|date|datum|time|year|rank|rang|season|error|uncertainty"
                    + "|specific|q?spec|log|ln|probability|count|total|sum|index|decyear|datenum|limit|threshold|bound|anomaly|percentile");

    public static ColumnHeading of(String text) {
        String parted = Quantity.withUnitApart(text);
        Unit unit = Unit.findIn(PlainText.of(parted)).orElse(null);
        String words = PlainText.of(BRACKETS.matcher(parted).replaceAll(" "));
        if (unit != null) {
            words = unit.removeFrom(words);
        }
        ColumnKind kind = ColumnKind.named(words);
        if (kind == null && text.contains("/")) {
            // A heading may be given in two languages, as in "Date/Datum".
            kind = bilingualKind(words);
        }
        if (kind == null && ColumnKind.named(AREA_UNIT.matcher(words).replaceFirst("")) == ColumnKind.AREA) {
            kind = ColumnKind.AREA;
        }
        if (kind == null
                && namesDischarge(words, unit)
                && Variable.findIn(words).isEmpty()) {
            kind = ColumnKind.PEAK;
        }
        return new ColumnHeading(text, words, kind, unit);
    }

    private static @Nullable ColumnKind bilingualKind(String words) {
        String[] halves = words.split(" ", -1);
        return halves.length == 2 && ColumnKind.named(halves[0]) == ColumnKind.named(halves[1])
                ? ColumnKind.named(halves[0])
                : null;
    }

    /** Whether the heading is only a unit of discharge, or has only words such as "peak", "annual" and "value". */
    private static boolean namesDischarge(String words, @Nullable Unit unit) {
        if (words.isEmpty()) {
            return unit != null;
        }
        return hasOnlyWordsOfValues(words)
                && Arrays.stream(words.split(" ", -1)).anyMatch(ColumnHeading::mayNameDischarge);
    }

    private static boolean mayNameDischarge(String word) {
        return Quantity.namesDischarge(word)
                || VALUE_WORD.matcher(word).matches()
                || FLOOD_WORD.matcher(word).matches()
                || word.equals("00060")
                || Trait.of(word).anyMatch(Trait.MAXIMUM::equals);
    }

    private static boolean hasOnlyWordsOfValues(String words) {
        return Arrays.stream(words.split(" ", -1))
                .allMatch(word -> mayNameDischarge(word)
                        || FILLER_WORD.matcher(word).matches()
                        || Trait.of(word).findAny().isPresent());
    }

    /** What the heading says of the values below it. */
    public Quantity quantity() {
        return Quantity.of(text);
    }

    /** Whether the heading describes values, as "peak" and "daily mean" do, and so is not the name of a station. */
    public boolean describesValues() {
        return kind == ColumnKind.PEAK
                || (hasOnlyWordsOfValues(words) && quantity().statistic().isPresent() && kind != ColumnKind.LOWER);
    }

    private boolean hasWord(Pattern word) {
        return Arrays.stream(words.split(" ", -1)).anyMatch(word.asMatchPredicate());
    }

    /** Whether the heading names something other than a discharge, such as a stage or a quality code. */
    public boolean isOtherQuantity() {
        Variable variable = quantity().variable();
        return hasWord(OTHER_QUANTITY) || (variable != null && variable != Variable.DISCHARGE);
    }

    /**
     * Whether the column could hold discharges. This includes a heading such as "peak, corrected", which is not
     * recognised as {@link ColumnKind#PEAK} but makes the choice of a column ambiguous.
     */
    public boolean mayBeDischarge() {
        boolean suggestsDischarge = unit != null
                || Arrays.stream(words.split(" ", -1))
                        .anyMatch(word -> Quantity.namesDischarge(word)
                                || FLOOD_WORD.matcher(word).matches());
        return (describesValues() || (kind == null && suggestsDischarge)) && !isOtherQuantity();
    }

    /** The station that the heading names in a table with a column per station: the heading without its unit. */
    public String station() {
        if (unit == null) {
            return text;
        }
        String name = BRACKETS.matcher(text)
                .replaceAll(result -> Unit.findIn(PlainText.of(result.group())).isPresent()
                        ? ""
                        : Matcher.quoteReplacement(result.group()))
                .strip();
        for (int i = name.length() - 1; i > 0; i--) {
            String tail = PlainText.of(name.substring(i));
            if ("_ ,".indexOf(name.charAt(i)) >= 0
                    && !tail.isEmpty()
                    && unit.removeFrom(tail).isEmpty()) {
                return name.substring(0, i).strip();
            }
        }
        return name;
    }

    /** The heading as a key, such as {@code mean_slope}. Job files and result tables call a descriptor by this key. */
    public String key() {
        return PlainText.of(text).replace(' ', '_');
    }
}
