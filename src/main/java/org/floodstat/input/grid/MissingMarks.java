package org.floodstat.input.grid;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.input.entry.Limits;

/** The words and numbers that agencies and programs write in place of a missing value. */
public final class MissingMarks {
    /** The words in lower case, parted by bars. The last line has the codes of the US Geological Survey. */
    private static final Set<String> WORDS = Set.of(
            ("|na|n/a|n.a.|#n/a|#nv|#n/d|#n/b|<na>|nan|null|none|nil|missing|miss|gap|no data|nodata|no value|no record|not available|unavailable"
                            + "|x|m|nd|n.d.|n/d|n.v.|k.a.|k.w.|lücke|luecke|lucke|fehlt|fehlwert|ausfall|lacune|manquant|manquante|mancante|n.p.|assente"
                            + "|s/d|s.d.|sd|s/i|sin dato|sin datos|faltante|sem dado|sem dados|falha"
                            + "|ice|eqp|ssn|dis|bkw|rat|mnt|fld|tst")
                    .split("\\|", -1));

    /** Dashes, dots and the like, and any remark that starts with three asterisks. */
    private static final Pattern SIGNS = Pattern.compile("[-\u2013\u2014?.*/_]+|\\*{3}.*");

    /** Negative numbers such as -999, -9.999 and -777, and the fill values of scientific formats such as 1e20. */
    private static final Pattern NUMBER =
            Pattern.compile("-(9{2,}([.,](0+|9+0*))?|9[.,]9{2,}|777([.,]0+)?|8{3,}([.,]0+)?|3276[78])");

    private static final Pattern FILL_VALUE =
            Pattern.compile("-?(1([.,]0*)?[eE]\\+?0?(20|3\\d)|9[.,]969\\d*[eE]\\+?36|3[.,]40\\d*[eE]\\+?38)");

    private static final Pattern DECLARATION = Pattern.compile(
            "(?i).*(missing|no.?data|fill.?value|fehlwert|lacune|manquant|mancant|faltante|sin dato|sem dado)\\D{0,40}?(-?\\d{2,}([.,]\\d+)?|-\\d)\\W*");

    private MissingMarks() {}

    /** Whether the text of a cell stands for a missing value. */
    static boolean includes(String text) {
        if (!text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
            // Nearly every cell ends here, without a pattern.
            return text.length() > 3
                    && (text.indexOf('e') > 0 || text.indexOf('E') > 0)
                    && FILL_VALUE.matcher(text).matches();
        }
        return WORDS.contains(text.toLowerCase(Locale.ROOT))
                || SIGNS.matcher(text).matches()
                || NUMBER.matcher(text).matches()
                || FILL_VALUE.matcher(text).matches();
    }

    /**
     * The number that a remark such as "Missing values are 9999" declares. It must be negative or start with two nines,
     * because "Missing days: 12" is a count.
     */
    public static Optional<Double> declaredIn(String remark) {
        Matcher declaration = DECLARATION.matcher(remark);
        return remark.length() < Limits.TEXT_CHARACTERS
                        && declaration.matches()
                        && declaration.group(2).matches("(-|99).*")
                ? Optional.of(Double.parseDouble(declaration.group(2).replace(',', '.')))
                : Optional.empty();
    }
}
