package org.floodstat.input.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The state of reading one input file. It gives the readers the user's options, passes their entries on to a sink, and
 * collects the problems and the facts about how the file was interpreted.
 */
public final class ReadContext {
    private static final int MOST_EXCEPTIONS = 3;

    private final @Nullable InputRole role;
    private final ReadOptions options;
    private final Consumer<InputEntry> sink;
    private final SeriesBuffer seriesBuffer = new SeriesBuffer(this);
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Problem.Severity, Integer> problemCounts = new EnumMap<>(Problem.Severity.class);
    private final Map<String, Set<String>> facts = new LinkedHashMap<>();
    private final List<Exception> exceptions = new ArrayList<>();
    private final String file;
    private PartTally tally;
    private long entryCount;
    private long valueCount;
    private boolean refused;

    /** Code that reads a file, a sheet of a workbook or a member of an archive. */
    public interface Action {
        void read() throws IOException;
    }

    /** Wraps an exception from the sink, such as a database failure, so that it is not taken for a damaged file. */
    private static final class SinkFailure extends RuntimeException {
        SinkFailure(RuntimeException cause) {
            super(cause);
        }
    }

    public ReadContext(String file, @Nullable InputRole role, ReadOptions options, Consumer<InputEntry> sink) {
        this.file = file;
        this.role = role;
        this.options = options;
        this.sink = sink;
        this.tally = new PartTally(file);
    }

    /** Reads the whole file. The file is refused if the action fails or yields no entry. */
    public void readFile(Action content) {
        refused = !readPart(file, content, false);
    }

    /** Reads a member of an archive. If that fails, or yields nothing and does not say why, it reports an error. */
    public void readMember(String name, Action member) {
        readPart(name, member, false);
    }

    /** Reads a sheet in the same way, except that it may be empty. */
    public void readSheet(String name, Action sheet) {
        readPart(name, sheet, true);
    }

    /** Returns false if the part failed. */
    private boolean readPart(String name, Action part, boolean mayBeEmpty) {
        PartTally outer = tally;
        tally = new PartTally(name);
        long entriesBefore = entryCount;
        Optional<Problem> failure = attempt(name, () -> {
            part.read();
            seriesBuffer.flush();
            if (tally.isEmptyWithoutReason() && entryCount == entriesBefore) {
                rejectEmptyPart(mayBeEmpty);
            }
        });
        seriesBuffer.clear();
        if (failure.isEmpty()) {
            entryCount += tally.yielded();
            valueCount += tally.values();
            tally.problems().forEach(this::report);
            tally.leftOut().forEach(what -> addFact("left out", what.toString()));
        }
        failure.ifPresent(this::report);
        boolean explained = !tally.isEmptyWithoutReason();
        tally = outer;
        if (explained) {
            outer.explain();
        }
        return failure.isEmpty();
    }

    private void rejectEmptyPart(boolean mayBeEmpty) {
        if (!tally.leftOut().isEmpty()) {
            throw new InputException(Message.of("no-discharge", Message.all(tally.leftOut())));
        }
        if (!mayBeEmpty) {
            throw new InputException(Message.of("no-values"));
        }
    }

    private Optional<Problem> attempt(String name, Action action) {
        SourceLocation location = new SourceLocation(name, 0);
        Message reason;
        try {
            action.read();
            return Optional.empty();
        } catch (SinkFailure e) {
            throw e;
        } catch (InputException e) {
            location = new SourceLocation(name, e.line());
            reason = e.reason();
        } catch (AccessDeniedException e) {
            reason = Message.of("access-denied");
        } catch (IOException | RuntimeException e) {
            if (exceptions.size() < MOST_EXCEPTIONS) {
                exceptions.add(e);
            }
            // The workbook library throws unchecked exceptions of every kind on a damaged file.
            reason = Message.of("damaged-file", InputException.quote(String.valueOf(e.getMessage())));
        }
        return Optional.of(Problem.error(location, "", reason));
    }

    /**
     * Warns that a file or sheet is not read, as it only lies among the data. It is then no error that it yields
     * nothing.
     */
    public void passOver(SourceLocation location, Message reason) {
        report(Problem.warning(location, "", reason));
        tally.explain();
    }

    /** Whether the file was rejected as a whole. The caller must then drop the entries that its sink has received. */
    public boolean isRefused() {
        return refused || entryCount == 0;
    }

    /** Whether the file is a text, and not a workbook or an archive. */
    public boolean isPlainText() {
        return facts.containsKey("encoding")
                && !facts.getOrDefault("format", Set.of()).contains("zip");
    }

    /** The number of values and other entries in the parts that have been read to their end. */
    public long entryCount() {
        return entryCount;
    }

    /** The same number without the descriptions of stations. */
    public long valueCount() {
        return valueCount;
    }

    /** Records that the current part is a list of stations, which is worth keeping even if it only names them. */
    public void expectStations() {
        addFact("content", InputRole.STATIONS.key());
        tally.keepDescriptions();
    }

    public List<Problem> problems() {
        List<Problem> all = new ArrayList<>(problems);
        problemCounts.forEach((severity, count) -> {
            if (count > Limits.PROBLEMS_PER_FILE) {
                all.add(new Problem(
                        severity,
                        new SourceLocation(file, 0),
                        "",
                        Message.of("more-problems", count - Limits.PROBLEMS_PER_FILE)));
            }
        });
        return all;
    }

    /** The first exceptions for which the file or a part of it was reported as damaged. */
    public List<Exception> exceptions() {
        return List.copyOf(exceptions);
    }

    /** How the file was interpreted, by aspect: format, encoding, columns, unit and so on. */
    public Map<String, Set<String>> facts() {
        return Collections.unmodifiableMap(facts);
    }

    /** The role that the job file gives the file, or null if it is to be guessed from the content. */
    public @Nullable InputRole role() {
        return role;
    }

    public ReadOptions options() {
        return options;
    }

    static void checkStation(String station) {
        if (station.length() > Limits.STATION_CHARACTERS) {
            throw new InputException(
                    Message.of("station-too-long", InputException.quote(station), Limits.STATION_CHARACTERS));
        }
        for (int i = 0; i < station.length(); i = station.offsetByCodePoints(i, 1)) {
            if (Character.isSurrogate(station.charAt(i)) && Character.isBmpCodePoint(station.codePointAt(i))) {
                throw new InputException(Message.of("broken-character"));
            }
        }
    }

    /** Passes an entry on to the sink. */
    public void add(InputEntry entry) {
        checkStation(entry.station());
        tally.count(entry);
        try {
            sink.accept(entry);
        } catch (RuntimeException e) {
            throw new SinkFailure(e);
        }
    }

    /** Adds one value of a time series, with NaN for a gap. The values reach the sink in blocks. */
    public void addSeriesValue(Channel channel, SourceLocation location, PartialDate date, double value) {
        seriesBuffer.add(channel, location, date, value);
    }

    /** Keeps a problem for the user. Beyond the limit for its severity, it is only counted. */
    public void report(Problem problem) {
        if (problem.severity() == Problem.Severity.ERROR) {
            tally.explain();
        }
        if (problemCounts.merge(problem.severity(), 1, Integer::sum) <= Limits.PROBLEMS_PER_FILE) {
            String station = problem.station();
            problems.add(new Problem(
                    problem.severity(),
                    problem.place(),
                    station.substring(0, Math.min(station.length(), Limits.STATION_CHARACTERS)),
                    problem.wording(),
                    problem.code()));
        }
    }

    /** Notes that a row of annual maxima has no discharge and is skipped. */
    public void reportBlankPeak(SourceLocation location, String station, List<Qualifier> qualifiers) {
        if (!qualifiers.contains(Qualifier.HISTORIC)) {
            tally.addBlankPeak();
        }
        report(Problem.note(
                location,
                station,
                qualifiers.contains(Qualifier.HISTORIC)
                        ? Message.of("blank-historic-flood")
                        : Message.of("blank-peak")));
    }

    /**
     * Reads one row or cell. An {@link InputException} rejects only that row or cell, unless it concerns the whole
     * file. It is reported at the end of the part: as an error, or as a gap if it is one of a few in a series.
     *
     * @param station supplies the station for the error; it is called only after a failure
     */
    public void tryRead(SourceLocation location, Supplier<String> station, Runnable row) {
        try {
            row.run();
        } catch (InputException e) {
            if (e.concernsWholeFile()) {
                throw new InputException(location.line(), e.reason());
            }
            tally.addRowError(Problem.error(location, station.get(), e.reason()));
        }
    }

    public void tryRead(SourceLocation location, String station, Runnable row) {
        tryRead(location, () -> station, row);
    }

    /**
     * Records what the file was taken for, and why: the "unit" is "cfs", from "the column unit_of_measure". A file
     * whose sampling is settled must yield values, and not just describe its station.
     */
    public void settle(String aspect, String how, String evidence) {
        addFact(aspect, how + ", from " + evidence);
        if (aspect.equals("sampling")) {
            tally.promiseValues();
        }
    }

    /** Records that the file names no unit of discharge, so that this one was assumed. The run's summary shows it. */
    public Unit assumeUnit(SourceLocation location, Unit unit) {
        addFact("unit", unit.key());
        addFact("assumed", "the unit " + unit.key());
        report(Problem.note(location, "", Message.of(Problem.ASSUMED_UNIT, unit.key())));
        return unit;
    }

    /**
     * Counts one row or value that is left out on purpose. The user is told the count for each reason.
     *
     * @param what the kind in the plural, such as "rows of water level"
     */
    public void leaveOut(Message what) {
        tally.leaveOut(what);
    }

    /** Records one of the {@link #facts}, such as that the "unit" is "cfs". */
    public void addFact(String aspect, String how) {
        facts.computeIfAbsent(aspect, key -> new LinkedHashSet<>()).add(how);
    }
}
