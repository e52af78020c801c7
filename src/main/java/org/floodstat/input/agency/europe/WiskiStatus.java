package org.floodstat.input.agency.europe;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Qualifier;

/**
 * The numeric status that a WISKI system gives a value. Each service defines its own codes, but a negative one and 255
 * mean everywhere that the value is invalid.
 */
final class WiskiStatus {
    private static final Pattern INVALID = Pattern.compile("-\\d+|255");

    /**
     * The codes of the Irish OPW for a flow that is not simply good or fair, as RivRetrieve's notes on it list them.
     */
    private static final Map<String, QualityMark> OPW_CODES = Stream.of(
                    QualityMark.note("41", Message.of("poor-quality")),
                    QualityMark.note("42", Message.of("poor-quality")),
                    QualityMark.note("46", Message.of("poor-quality")),
                    QualityMark.note("56", Message.of("extrapolated-rating")),
                    QualityMark.note("96", Message.of("provisional-rating")),
                    QualityMark.doubt("101", Message.of("unreliable")),
                    QualityMark.of("151", Qualifier.REJECTED),
                    QualityMark.note("254", Message.of("unchecked")))
            .collect(Collectors.toMap(QualityMark::code, mark -> mark));

    private static final Set<String> OPW_GOOD = Set.of("31", "32", "36");

    private WiskiStatus() {}

    /** The marks of a value from any service. A code is passed on, so that the option {@code reject} can name it. */
    static List<QualityMark> marks(String code) {
        if (INVALID.matcher(code).matches()) {
            return List.of(QualityMark.of(code, Qualifier.REJECTED));
        }
        return code.isEmpty() ? List.of() : List.of(QualityMark.unknown(code, false));
    }

    /** The marks of a value from the Irish OPW. */
    static List<QualityMark> opwMarks(String code) {
        QualityMark mark = OPW_CODES.get(code);
        if (mark != null) {
            return List.of(mark);
        }
        return OPW_GOOD.contains(code) ? List.of() : marks(code);
    }
}
