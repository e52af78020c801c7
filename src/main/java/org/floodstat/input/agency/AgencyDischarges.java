package org.floodstat.input.agency;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * Turns the discharges of one file of an agency into peaks, monthly maxima or series. It records what they were taken
 * for, applies the options {@code unit} and {@code reject}, and sums up the agency's marks of quality.
 */
public final class AgencyDischarges {
    // The reasons for leaving a row out that several agencies share.
    public static final Message LEVELS = Message.of("level-rows");
    public static final Message OTHER_PARAMETERS = Message.of("other-parameter-rows");
    public static final Message MINIMA = Message.of("minima");
    public static final Message MONTHLY_MEANS = Message.of("monthly-means");
    public static final Message OTHER_STATISTICS = Message.of("other-statistics");

    /** Further kinds of mark are counted together, so that a column of free text cannot swell the message. */
    private static final int MOST_KINDS_OF_MARK = 12;

    private final ReadContext context;
    private final String variableEvidence;
    private final Set<Sampling> settled = EnumSet.noneOf(Sampling.class);
    private final Map<String, Unit> units = new HashMap<>();
    private final Map<Message, Long> notes = new LinkedHashMap<>();
    private final Map<Message, Long> doubts = new LinkedHashMap<>();
    private SourceLocation firstNote = SourceLocation.NOWHERE;
    private SourceLocation firstDoubt = SourceLocation.NOWHERE;

    /**
     * One discharge as the file gives it.
     *
     * @param date null if the file gives none
     * @param value NaN for a gap
     */
    public record Reading(
            String station,
            SourceLocation location,
            @Nullable PartialDate date,
            double value,
            Unit unit,
            List<QualityMark> marks) {}

    /** Starts a file. The evidence says what shows that its values are discharges. */
    public AgencyDischarges(ReadContext context, String variableEvidence) {
        this.context = context;
        this.variableEvidence = variableEvidence;
    }

    /** The unit that the options give, or else the one that is stated. It is quick enough to call for each row. */
    public Unit unit(String stated, String evidence) {
        return units.computeIfAbsent(stated, text -> {
            Unit given = context.options().unit();
            Unit unit = given != null
                    ? given
                    : Unit.named(text)
                            .orElseThrow(() -> InputException.ofFile(
                                    Message.of("not-a-discharge-unit", InputException.quote(text))));
            context.settle("unit", unit.key(), given == null ? evidence : "the key unit");
            return unit;
        });
    }

    /**
     * Passes on a discharge of a file that does not say what its values stand for. The option {@code sampling} must.
     *
     * @param column the agency's column that would have said so
     */
    public void addWithGivenSampling(Message column, Reading reading) {
        Sampling given = context.options().sampling();
        if (given == null && !settled.isEmpty()) {
            throw new InputException(Message.of("row-lacks-field", column));
        }
        if (given == null) {
            throw InputException.ofFile(Message.of("unknown-sampling", column));
        }
        add(given, "the key sampling", reading);
    }

    /** Passes on a discharge. The evidence says what shows its sampling. */
    public void add(Sampling sampling, String evidence, Reading reading) {
        if (settled.add(sampling)) {
            context.settle("variable", "discharge", variableEvidence);
            context.settle(
                    "sampling",
                    sampling == Sampling.INSTANTANEOUS
                            ? "instantaneous values"
                            : sampling.key().replace('-', ' '),
                    evidence);
        }
        boolean rejected = !Double.isNaN(reading.value()) && isRejected(reading);
        if (sampling == Sampling.ANNUAL_MAXIMA) {
            addPeak(reading, rejected);
        } else {
            addDatedValue(sampling, reading, rejected ? Double.NaN : reading.value());
            if (rejected) {
                context.leaveOut(Message.of("rejected-by-key"));
            }
        }
        if (!rejected && !Double.isNaN(reading.value())) {
            for (QualityMark mark : reading.marks()) {
                // A peak carries its own marks into the results.
                if (mark.doubtful()
                        || (sampling != Sampling.ANNUAL_MAXIMA && !mark.equals(QualityMark.OF_DAILY_MEANS))) {
                    count(mark, reading.location());
                }
            }
        }
    }

    private boolean isRejected(Reading reading) {
        for (String text : context.options().reject()) {
            if (reading.marks().stream()
                    .anyMatch(mark -> text.equalsIgnoreCase(mark.code())
                            || text.equalsIgnoreCase(mark.meaning().toString()))) {
                return true;
            }
        }
        return false;
    }

    private void addPeak(Reading peak, boolean rejected) {
        List<Qualifier> qualifiers = Stream.concat(
                        peak.marks().stream().map(QualityMark::qualifier).filter(Objects::nonNull),
                        rejected ? Stream.of(Qualifier.REJECTED) : Stream.empty())
                .distinct()
                .sorted()
                .toList();
        if (Double.isNaN(peak.value())) {
            context.reportBlankPeak(peak.location(), peak.station(), qualifiers);
            return;
        }
        Message note = Message.join(
                "; ",
                peak.marks().stream()
                        .filter(mark -> mark.qualifier() == null)
                        .map(QualityMark::meaning)
                        .distinct()
                        .limit(MOST_KINDS_OF_MARK)
                        .toList());
        context.add(new InputEntry.Peak(
                peak.station(), peak.location(), peak.date(), peak.value(), peak.unit(), qualifiers, note));
    }

    private void addDatedValue(Sampling sampling, Reading reading, double value) {
        PartialDate date = reading.date();
        if (date == null || date.month() == 0) {
            throw new InputException(Message.of("incomplete-date"));
        }
        if (sampling != Sampling.INSTANTANEOUS) {
            // The value belongs to its day, whatever time and zone a client has added.
            date = PartialDate.ofDate(date.year(), date.month(), date.day());
        }
        if (sampling.isSeries()) {
            context.addSeriesValue(
                    new Channel(
                            reading.station(), Variable.DISCHARGE, reading.unit(), sampling == Sampling.DAILY_MEANS),
                    reading.location(),
                    date,
                    value);
        } else if (!Double.isNaN(value)) {
            context.add(new InputEntry.MonthlyMaximum(
                    reading.station(),
                    reading.location(),
                    date,
                    value,
                    reading.unit(),
                    reading.marks().contains(QualityMark.OF_DAILY_MEANS)));
        }
    }

    private void count(QualityMark mark, SourceLocation location) {
        Map<Message, Long> counts = mark.doubtful() ? doubts : notes;
        if (counts.isEmpty() && mark.doubtful()) {
            firstDoubt = location;
        } else if (counts.isEmpty()) {
            firstNote = location;
        }
        boolean hasRoom = counts.size() < MOST_KINDS_OF_MARK || counts.containsKey(mark.meaning());
        counts.merge(hasRoom ? mark.meaning() : Message.of("other-mark"), 1L, Long::sum);
    }

    /** Tells the user how many of the values are marked. It is called at the end of the file. */
    public void finish() {
        if (!notes.isEmpty()) {
            context.report(Problem.note(firstNote, "", summary(notes)));
        }
        if (!doubts.isEmpty()) {
            context.report(Problem.warning(firstDoubt, "", Message.of("doubtful-marks", summary(doubts))));
        }
    }

    private Message summary(Map<Message, Long> counts) {
        Message text = Message.join(
                ", ",
                counts.entrySet().stream()
                        .map(count -> Message.of("counted", count.getValue(), count.getKey()))
                        .toList());
        context.addFact("quality", text.toString());
        return Message.of("marked-values", text);
    }
}
