package org.floodstat.input.entry;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a text says about some values: their variable, their unit and their statistic. The text may be a heading, a
 * title, a file's name, or a cell in a column of parameters or units.
 *
 * @param variable null if the text names none; a unit of discharge names the discharge
 * @param unit the unit of discharge; null if the text names none
 * @param otherUnit a unit that is not one of discharge, such as "cm" or "l/s/km2"; empty if the text names none
 */
public record Quantity(
        @Nullable Variable variable, @Nullable Unit unit, String otherUnit, Set<Trait> traits) {
    /** Follows a unit of discharge in the name of a unit such as l/s/km2. */
    private static final String SPECIFIC = " per area";

    public static final Quantity UNKNOWN = new Quantity(null, null, "", Set.of());

    private static final Pattern DISCHARGE_WORD = Pattern.compile(
            "q|[hmn]q|q(max|min|mean|avg|moy|p|peak|ixa?|mj|jx|obs)|maxq|gdf|discharges?|flows?|(stream|peak|max|low)flows?|flowrate|debits?"
                    + "|\\w*(abfluss|durchfluss)(e|spitzen?|maxim(um|a)|mittel)?|portat[ae]|cauda(l|les|is)|vazao|vazoes|gastos?|descargas?");

    /** The letters by which hydrologists abbreviate the stage, alone or beside a station's number or a statistic. */
    private static final Pattern STAGE_SYMBOL =
            Pattern.compile("(\\d+ )?(max |mean )?[hw]( max| mean| obs)?( \\d+)?( c?m)?");

    private static final String OTHER_UNITS =
            "mm( ?(d|day|h|j|dia)( 1)?)?|cm|m|ft|feet|met(re|er)s|centimet(re|er)s|inch(es)?|m ?(aod|asl|ahd|od|u ?m|u ?nn|ngf|snm|slm)"
                    + "|[hkd]?m ?3|mcm|tmc|[mg]l|megalit(re|er)s|mgd|gpm|afd?|ac(re)? ?f(ee)?t( (per )?d(ay)?)?|deg ?[cf]|mg l|percent";

    private static final Pattern OTHER_UNIT = Pattern.compile(OTHER_UNITS);

    /** A unit without brackets ends the text or follows "in". After a number it belongs to that number. */
    private static final Pattern BARE_OTHER_UNIT =
            Pattern.compile("(?<=[a-z] )(" + OTHER_UNITS + ")$|(?<=\\b(in|en|em) )(" + OTHER_UNITS + ")\\b");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern RUN_IN_UNIT = Pattern.compile("(?i)^(q|flow|discharge)(ls|m3s|cms|cfs|mm)$");
    private static final Pattern PER_AREA = Pattern.compile("\\b(km ?2|ha|mi ?2|sq ?(km|mi))\\b");
    private static final Pattern POWER_OF_TEN = Pattern.compile("\\b(x ?)?10(0*| ?\\d)\\b|thousand|hundred");

    /**
     * Phrases that hold a word of a statistic or variable and do not mean it, such as "15 min" and "mean sea level".
     */
    private static final Pattern MISLEADING =
            Pattern.compile("\\b\\d+ ?min\\w*|(mean )?sea level|niveau de la mer|nivel d[oe]l? mar");

    /** Reads a heading, a title or a name. */
    public static Quantity of(String whole) {
        String text = whole.substring(0, Math.min(whole.length(), Limits.TEXT_CHARACTERS));
        String plain = spellOutCodes(MISLEADING
                .matcher(PlainText.of(withUnitApart(text)))
                .replaceAll(" ")
                .replace("low flow", "lowflow")
                .strip());
        Unit unit = Unit.findIn(plain).orElse(null);
        List<String> words = List.of((unit == null ? plain : unit.removeFrom(plain)).split(" +", -1));
        String otherUnit = otherUnit(text, plain, unit);
        Set<Trait> traits = words.stream().flatMap(Trait::of).collect(Collectors.toSet());
        if (unit != null && otherUnit.isEmpty()) {
            return new Quantity(Variable.DISCHARGE, unit, "", traits);
        }
        Variable variable = Variable.findIn(plain).orElse(null);
        if (variable == null && STAGE_SYMBOL.matcher(plain).matches()) {
            variable = Variable.STAGE;
        } else if (variable == null && words.stream().anyMatch(Quantity::namesDischarge)) {
            variable = Variable.DISCHARGE;
        }
        return new Quantity(variable, null, otherUnit, traits);
    }

    /** Parts a unit from the word that it is run into, as in "Qls" and "flowcfs". CAMELS-FR writes l/s as "q_l". */
    public static String withUnitApart(String text) {
        return RUN_IN_UNIT.matcher(text.replaceFirst("^tsd_q_l$", "q l/s")).replaceFirst("$1 $2");
    }

    /** Reads a text that is given as a unit. Whatever is no unit of discharge is then another unit. */
    public static Quantity ofUnit(String text) {
        Quantity quantity = of("(" + text.replaceAll("[()\\[\\]]", " ") + ")");
        return quantity.unit != null || PlainText.of(text).isEmpty()
                ? quantity
                : new Quantity(null, null, text.strip(), Set.of());
    }

    /** Whether a word in {@link PlainText} names the discharge, as "flow" does and "peak" does not. */
    public static boolean namesDischarge(String word) {
        return DISCHARGE_WORD.matcher(word).matches();
    }

    /** Whether the text is just a well-known unit of something other than discharge, such as "cm". */
    public static boolean isOtherUnit(String text) {
        return OTHER_UNIT.matcher(PlainText.of(text)).matches() || text.matches("[(\\[]?(°[CF]|%)[)\\]]?");
    }

    /** Translates the US Geological Survey's codes of parameter and statistic in a heading such as X_00060_00003. */
    private static String spellOutCodes(String plain) {
        return !plain.matches(".*(x 0006[05]|0006[05] 000\\d\\d)\\b.*")
                ? plain
                : plain.replace("00060", "discharge cfs")
                        .replace("00065", "stage")
                        .replace("00001", "max")
                        .replace("00002", "min")
                        .replace("00003", "mean");
    }

    /** A unit that is not one of discharge, or is one that is divided by an area or scaled by a power of ten. */
    private static String otherUnit(String text, String plain, @Nullable Unit unit) {
        for (MatchResult brackets : BRACKETS.matcher(text).results().toList()) {
            String inner = brackets.group(1);
            String rest = unit == null ? PlainText.of(inner) : unit.removeFrom(PlainText.of(inner));
            if (POWER_OF_TEN.matcher(rest).find()
                    || (unit == null
                            ? inner.contains("/") || isOtherUnit(inner) || inner.matches("(c?m|ft) .*")
                            : PER_AREA.matcher(rest).find())) {
                return inner.strip();
            }
        }
        if (unit != null) {
            return unit.isPerAreaIn(plain) ? unit.key() + SPECIFIC : "";
        }
        Matcher bare = BARE_OTHER_UNIT.matcher(plain);
        return bare.find() ? bare.group() : "";
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether the values are maxima, minima or means, in this order: a "maximum daily mean" is a maximum. */
    public Optional<Trait> statistic() {
        return Stream.of(Trait.MAXIMUM, Trait.MINIMUM, Trait.MEAN)
                .filter(this::has)
                .findFirst();
    }

    public boolean namesUnit() {
        return unit != null || !otherUnit.isEmpty();
    }

    public Quantity withVariable(@Nullable Variable other) {
        return new Quantity(other, unit, otherUnit, traits);
    }

    /** Fills in what this text leaves open from one that counts less. Its traits are added only if they agree. */
    public Quantity or(Quantity weaker) {
        Set<Trait> joined = new HashSet<>(traits);
        if (statistic().isEmpty() || statistic().equals(weaker.statistic())) {
            joined.addAll(weaker.traits);
        }
        Quantity ofUnit = namesUnit() ? this : weaker;
        return new Quantity(variable == null ? weaker.variable : variable, ofUnit.unit, ofUnit.otherUnit, joined);
    }

    /** The other unit in quotation marks, for a message. */
    public Message quotedOtherUnit() {
        return otherUnit.endsWith(SPECIFIC)
                ? Message.of(
                        "quoted",
                        Message.of("per-area", otherUnit.substring(0, otherUnit.length() - SPECIFIC.length())))
                : Message.verbatim(InputException.quote(otherUnit));
    }
}
