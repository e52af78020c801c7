package org.floodstat.input.agency.europe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * The series of one exported file, which follow one another. Those that say something of floods are passed on as
 * series, monthly maxima or peaks. The others, such as water levels, minima and monthly means, are left out.
 */
final class SeriesExport {
    /** The spacing of a series is judged from so many of its first values. */
    private static final int VALUES_FOR_SPACING = 25;

    private static final int MOST_REASONS = 20;

    private final ReadContext context;
    private final String unitEvidence;
    private final AgencyValueParser headers;
    private final AgencyDischarges discharges;
    /** Why series were left out, each reason with the place of its first series. */
    private final Map<Message, SourceLocation> reasons = new LinkedHashMap<>();

    private final List<SeriesValue> held = new ArrayList<>();
    private @Nullable SeriesExport second;
    private @Nullable SeriesHeader header;
    private StatedZone zone = StatedZone.none();
    /** How the current series is passed on; null while that is not known, and if it is left out. */
    private @Nullable Target target;
    /** What the values of the current series are called if they are left out, and otherwise null. */
    private @Nullable Message leftOut;

    private boolean described;
    private boolean anyUsed;
    private boolean unitAssumed;

    /** Says that a file is sound, but holds nothing from which floods can be taken. */
    static final class NoFloods extends RuntimeException {
        private final int line;
        private final transient Message reason;

        NoFloods(int line, Message reason) {
            super(null, null, false, false);
            this.reason = reason;
            this.line = line;
        }

        InputException asError() {
            return new InputException(line, reason);
        }
    }

    private record Target(
            SeriesHeader.Station station, Unit unit, Sampling sampling, String evidence, boolean ofMeans) {}

    /** Starts a file. The evidence says what in the format names the parameter and the unit of a series. */
    SeriesExport(ReadContext context, String evidence) {
        this(context, evidence, new AgencyDischarges(context, evidence));
    }

    private SeriesExport(ReadContext context, String evidence, AgencyDischarges discharges) {
        this.context = context;
        this.unitEvidence = evidence;
        this.headers = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
        this.discharges = discharges;
    }

    /** The export of a second column of values, whose series run beside those of this one. It ends with this one. */
    SeriesExport secondColumn() {
        if (second == null) {
            second = new SeriesExport(context, unitEvidence, discharges);
        }
        return second;
    }

    /** Ends the current series, and starts another whose times are in the given zone. */
    void start(SeriesHeader next, StatedZone nextZone) {
        endSeries();
        header = next;
        zone = nextZone;
        described = false;
        if (!next.isDischarge(context.options())) {
            String parameter = InputException.quote(next.parameter());
            leaveOut(
                    next.station().location(),
                    next.parameter().isEmpty()
                            ? Message.of("values-in", InputException.quote(next.unit()))
                            : Message.of("values-of", parameter),
                    Message.of(
                            "series-not-discharge",
                            next.unit().isEmpty()
                                    ? Message.of("series-parameter", parameter)
                                    : Message.of(
                                            "series-unit",
                                            InputException.quote(next.unit()),
                                            next.parameter().isEmpty() ? "" : Message.of("series-holds", parameter))));
        } else if (context.options().sampling() != null || !next.kind().needsSpacing()) {
            settle(next, next.kind(), InputException.quote(next.kindName()));
        }
    }

    /** Ends the current series, and starts one that is left out for a reason of the format's own. */
    void startLeftOut(SourceLocation location, Message what, Message reason) {
        endSeries();
        leaveOut(location, what, reason);
    }

    private void leaveOut(SourceLocation location, Message what, Message reason) {
        leftOut = what;
        if (reasons.size() < MOST_REASONS) {
            reasons.putIfAbsent(reason, location);
        }
        held.forEach(value -> context.leaveOut(what));
        held.clear();
    }

    /** Adds a value to the current series. The supplier is not called if the series is left out. */
    void add(Supplier<SeriesValue> value) {
        if (leftOut != null) {
            context.leaveOut(leftOut);
        } else if (target != null && target.sampling.isSeries()) {
            pass(target, value.get());
        } else if (header != null) {
            held.add(value.get());
            if (target == null ? held.size() == VALUES_FOR_SPACING : held.size() == Limits.PEAKS_PER_STATION) {
                release(header, target != null);
            }
        }
    }

    /**
     * Passes on the values that were held back. Maxima stay, unless all are asked for, as their dates are judged
     * together.
     */
    private void release(SeriesHeader current, boolean all) {
        if (target == null) {
            settle(
                    current,
                    current.kind().with(SeriesValue.period(held)),
                    "the spacing of the dates"
                            + (current.kindName().isEmpty() ? "" : " and " + InputException.quote(current.kindName())));
        }
        Target to = target;
        if (to != null && (all || to.sampling.isSeries())) {
            List<SeriesValue> values = switch (to.sampling) {
                case ANNUAL_MAXIMA -> SeriesValue.asAnnualMaxima(held);
                case MONTHLY_MAXIMA -> SeriesValue.asMonthlyMaxima(held);
                default -> List.copyOf(held);
            };
            held.clear();
            values.forEach(value -> context.tryRead(value.location(), to.station.id(), () -> pass(to, value)));
        }
    }

    private void settle(SeriesHeader current, SeriesKind kind, String evidence) {
        Sampling given = context.options().sampling();
        Sampling sampling = given == null ? kind.sampling().orElse(null) : given;
        if (sampling != null) {
            target = new Target(
                    current.station(),
                    unit(current),
                    sampling,
                    given == null ? evidence : "the key sampling",
                    kind.ofMeans() && !sampling.isSeries());
        } else {
            leaveOut(
                    current.station().location(),
                    kind.text(),
                    kind.statistic() == SeriesKind.Statistic.UNKNOWN
                            ? Message.of("series-maybe-maxima", kind.text())
                            : Message.of("series-without-floods", kind.text()));
        }
    }

    private Unit unit(SeriesHeader current) {
        if (!current.unit().isEmpty() || context.options().unit() != null) {
            return discharges.unit(current.legibleUnit(), unitEvidence);
        }
        if (!unitAssumed) {
            unitAssumed = true;
            context.assumeUnit(current.station().location(), Unit.CUBIC_METRES_PER_SECOND);
        }
        return Unit.CUBIC_METRES_PER_SECOND;
    }

    private void pass(Target to, SeriesValue value) {
        SeriesHeader.Station station = to.station;
        if (!described) {
            headers.describe(
                    station.id(),
                    station.location(),
                    Map.of("name", station.name(), "river", station.river()),
                    station.numbers());
            described = true;
        }
        anyUsed = true;
        boolean isGap = value.isInvalid() && to.sampling != Sampling.ANNUAL_MAXIMA;
        if (isGap && !Double.isNaN(value.value())) {
            context.leaveOut(Message.of("invalid-values"));
        }
        discharges.add(
                to.sampling,
                to.evidence,
                new AgencyDischarges.Reading(
                        station.id(),
                        value.location(),
                        to.sampling == Sampling.INSTANTANEOUS ? zone.withOffset(value.stamp()) : value.stamp(),
                        isGap ? Double.NaN : value.value(),
                        to.unit,
                        to.ofMeans
                                ? Stream.concat(value.marks().stream(), Stream.of(QualityMark.OF_DAILY_MEANS))
                                        .toList()
                                : value.marks()));
    }

    private void endSeries() {
        if (header != null && !held.isEmpty()) {
            release(header, true);
        }
        header = null;
        target = null;
        leftOut = null;
    }

    /**
     * Ends the file.
     *
     * @throws NoFloods if every series was left out
     */
    void finish() {
        endSeries();
        if (second != null) {
            second.endSeries();
            anyUsed |= second.anyUsed;
            second.reasons.forEach(reasons::putIfAbsent);
        }
        discharges.finish();
        reasons.forEach((reason, location) -> {
            if (!anyUsed) {
                throw new NoFloods(location.line(), reason);
            }
            context.report(Problem.warning(location, "", Message.of("series-skipped", reason)));
        });
    }
}
