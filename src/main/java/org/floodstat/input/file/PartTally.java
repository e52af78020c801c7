package org.floodstat.input.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;

/**
 * Counts what one file, sheet or member of an archive yields, and holds back the errors of its rows until its end. Only
 * then is it known whether they are a few gaps in a series, or the same fault in every row.
 */
final class PartTally {
    /**
     * So many bad rows of a series, or {@link #FEW_SHARE} of its values, count as gaps. The share is the project's own
     * choice. It is small because a fault of notation, such as a thousands mark, can spoil just the largest values.
     */
    private static final int FEW_ROWS = 3;

    private static final double FEW_SHARE = 0.01;

    /** Of a fault that may be in every row, only the first few errors are listed. */
    private static final int ERRORS_SHOWN = 3;

    private static final int LINES_SHOWN = 10;

    /** A part is largely unused if this share of its rows of peaks is blank, and at least {@link #FEW_ROWS} are. */
    private static final double LARGE_SHARE = 0.25;

    private final SourceLocation part;
    private final List<Problem> rowErrors = new ArrayList<>();
    private final Map<String, Long> seriesValues = new HashMap<>();
    private final Map<Message, Long> leftOut = new LinkedHashMap<>();
    private long unlistedErrors;
    private long peaks;
    private long blankPeaks;
    private long descriptions;
    private long entries;
    private boolean promisesValues;
    private boolean keepsDescriptions;
    private boolean explained;

    PartTally(String name) {
        part = new SourceLocation(name, 0);
    }

    void count(InputEntry entry) {
        if (entry instanceof InputEntry.Series series) {
            seriesValues.merge(
                    series.station(),
                    Arrays.stream(series.values())
                            .filter(value -> !Double.isNaN(value))
                            .count(),
                    Long::sum);
        } else if (entry instanceof InputEntry.Peak || entry instanceof InputEntry.MonthlyMaximum) {
            peaks++;
        } else if (entry instanceof InputEntry.Description description) {
            // An agency's header that only names its station does not make the file worth keeping.
            descriptions += description.numbers().isEmpty() && !description.listed() && !keepsDescriptions ? 0 : 1;
        } else {
            entries++;
        }
    }

    /** Records that the part is one of measured values, so that a description of its station is not enough. */
    void promiseValues() {
        promisesValues = true;
    }

    void keepDescriptions() {
        keepsDescriptions = true;
    }

    /** Records that the user has been told why the part may yield nothing. */
    void explain() {
        explained = true;
    }

    void addRowError(Problem error) {
        if (rowErrors.size() < Limits.PROBLEMS_PER_FILE) {
            rowErrors.add(error);
        } else {
            unlistedErrors++;
        }
    }

    void addBlankPeak() {
        blankPeaks++;
    }

    void leaveOut(Message what) {
        leftOut.merge(what, 1L, Long::sum);
    }

    /** Each kind of row or value that was left out on purpose, with its count. */
    List<Message> leftOut() {
        return leftOut.entrySet().stream()
                .map(kind -> Message.of("counted", kind.getValue(), kind.getKey()))
                .toList();
    }

    /** The number of values and other entries that the part has yielded. */
    long yielded() {
        return values() + (promisesValues ? 0 : descriptions);
    }

    /** The same number without the descriptions of stations. */
    long values() {
        return peaks + entries + allSeriesValues();
    }

    private long allSeriesValues() {
        return seriesValues.values().stream().mapToLong(count -> count).sum();
    }

    /** Whether the part has yielded nothing, and nothing says why. */
    boolean isEmptyWithoutReason() {
        return yielded() == 0 && !explained && rowErrors.isEmpty();
    }

    /** The errors of the rows, and the remarks on what was left out. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        if (yielded() == 0) {
            problems.addAll(condensed(rowErrors, unlistedErrors));
        } else if (allSeriesValues() > 0 && peaks == 0) {
            problems.addAll(seriesErrors());
        } else {
            problems.addAll(rowErrors);
            if (unlistedErrors > 0) {
                problems.add(moreErrors(unlistedErrors, ""));
            }
        }
        if (yielded() > 0 && !leftOut.isEmpty()) {
            problems.add(Problem.note(part, "", Message.of("left-out", Message.join(", ", leftOut()))));
        }
        if (peaks > 0 && blankPeaks >= Math.max(FEW_ROWS, LARGE_SHARE * (peaks + blankPeaks))) {
            problems.add(Problem.warning(part, "", Message.of("many-blank-peaks", blankPeaks, peaks + blankPeaks)));
        }
        return problems;
    }

    /** Judges each station by itself. Errors that name no station are set against all values. */
    private List<Problem> seriesErrors() {
        List<Problem> problems = new ArrayList<>();
        rowErrors.stream()
                .collect(Collectors.groupingBy(Problem::station, LinkedHashMap::new, Collectors.toList()))
                .forEach((station, errors) -> {
                    long values = station.isEmpty() ? allSeriesValues() : seriesValues.getOrDefault(station, 0L);
                    boolean few = unlistedErrors == 0
                            && errors.size() < values
                            && errors.size() <= Math.max(FEW_ROWS, FEW_SHARE * values);
                    problems.addAll(few ? List.of(asGaps(errors)) : condensed(errors, 0));
                });
        if (unlistedErrors > 0) {
            problems.add(moreErrors(unlistedErrors, ""));
        }
        return problems;
    }

    private static Problem asGaps(List<Problem> errors) {
        Problem first = errors.get(0);
        String others = errors.stream()
                .skip(1)
                .limit(LINES_SHOWN)
                .map(error -> Integer.toString(error.place().line()))
                .collect(Collectors.joining(", "));
        return Problem.warning(
                first.place(),
                first.station(),
                errors.size() == 1
                        ? Message.of("row-as-gap", first.wording())
                        : Message.of(
                                "rows-as-gaps",
                                first.wording(),
                                errors.size() - 1,
                                others + (errors.size() > LINES_SHOWN + 1 ? ", ..." : "")));
    }

    private List<Problem> condensed(List<Problem> errors, long unlisted) {
        if (errors.size() <= ERRORS_SHOWN + 1) {
            return errors;
        }
        List<Problem> shown = new ArrayList<>(errors.subList(0, ERRORS_SHOWN));
        shown.add(moreErrors(
                errors.size() - ERRORS_SHOWN + unlisted,
                yielded() == 0 ? "" : errors.get(0).station()));
        return shown;
    }

    private Problem moreErrors(long count, String station) {
        return Problem.error(part, station, Message.of("more-bad-rows", count));
    }
}
