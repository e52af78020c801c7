package org.floodstat.table.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.input.entry.Problem;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.Word;
import org.jspecify.annotations.Nullable;

/**
 * A reason to look at a station.
 *
 * @param rank its place among all reasons, where 0 is the gravest
 * @param reason a keyword or a message, for a report to put into words
 */
public record Concern(Gravity gravity, int rank, Object reason) {
    private static final Word REJECTED = new Word("error");
    private static final Word NO_DESIGN = new Word("no-design");
    private static final Word FAILED_TEST = new Word("failed-test");
    private static final Word WARNING = new Word("warning");

    private static final List<Keyword> TO_CHECK_FIRST = List.of(
            Caveat.STALE_DATA,
            Caveat.CURVE_BELOW_FLOOD,
            Caveat.DOUBTFUL_PEAK,
            Caveat.DUPLICATE_RECORD,
            Caveat.FLOOD_TOO_RARE,
            REJECTED,
            NO_DESIGN);
    private static final List<Keyword> TO_EXAMINE = List.of(
            Caveat.SIGNIFICANT_BREAK,
            Caveat.SIGNIFICANT_TREND,
            Caveat.DOUBTFUL_FIT,
            Caveat.UNLIKE_HISTORY,
            Caveat.UNLIKE_GROUP,
            Caveat.RISES_DOWNSTREAM,
            Caveat.WIDE_BOUNDS,
            Caveat.REGULATED,
            FAILED_TEST,
            WARNING);

    /** A station's concerns, gravest first. A failed test is named unless a caveat says the same. */
    static List<Concern> of(StationOutcome station) {
        List<Concern> concerns = new ArrayList<>();
        List<Caveat> caveats = station.caveats();
        caveats.forEach(caveat -> concerns.add(of(caveat, caveat)));
        if (station.design().isEmpty()) {
            concerns.add(of(
                    NO_DESIGN,
                    Finding.note("no-design-because", station.result().status().key())));
        }
        for (Screening test : station.flaggedBy()) {
            if (test == Screening.WALD_WOLFOWITZ || station.design().isEmpty()) {
                concerns.add(of(FAILED_TEST, Finding.note("failed-test", test.key())));
            }
        }
        Optional<ProblemRow> gravest = station.remarks().stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE)
                .max(Comparator.comparing(ProblemRow::severity));
        // A caveat often comes with a warning that says the same, so a warning is a reason only where there is none.
        gravest.filter(problem -> problem.severity() == Problem.Severity.ERROR || concerns.isEmpty())
                .ifPresent(problem -> concerns.add(
                        of(problem.severity() == Problem.Severity.ERROR ? REJECTED : WARNING, problem.message())));
        concerns.sort(Comparator.comparingInt(Concern::rank));
        return concerns;
    }

    /** The gravity of the first of some concerns. */
    static Gravity gravity(List<Concern> concerns) {
        return concerns.isEmpty() ? Gravity.SOUND : concerns.get(0).gravity;
    }

    /** The reasons as a cell of a report, which is null where there are none. */
    static @Nullable List<Object> reasons(List<Concern> concerns) {
        return concerns.isEmpty()
                ? null
                : concerns.stream().map(Concern::reason).toList();
    }

    static Concern of(Keyword kind, Object reason) {
        if (TO_CHECK_FIRST.contains(kind)) {
            return new Concern(Gravity.TO_CHECK_FIRST, TO_CHECK_FIRST.indexOf(kind), reason);
        }
        return TO_EXAMINE.contains(kind)
                ? new Concern(Gravity.TO_EXAMINE, TO_CHECK_FIRST.size() + TO_EXAMINE.indexOf(kind), reason)
                : new Concern(Gravity.LIMITED, TO_CHECK_FIRST.size() + TO_EXAMINE.size(), reason);
    }
}
