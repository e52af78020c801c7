package org.floodstat.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.hydrology.series.Completeness;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Source;
import org.floodstat.input.station.ListedPeak;
import org.floodstat.input.station.RecordSettings;
import org.floodstat.input.station.StationAssembly;
import org.floodstat.input.station.StationRecord;
import org.floodstat.table.Decimals;

/** The entries and problems that reading one file gives, with short forms of them for tests to compare. */
public record Read(List<InputEntry> entries, List<Problem> problems) {
    public static final RecordSettings SETTINGS =
            new RecordSettings(new YearStart(10), Unit.CUBIC_METRES_PER_SECOND, 2026, new Completeness(Set.of(), 5));

    public static Read file(Path file, InputRole role) {
        return file(file, role, ReadOptions.NONE);
    }

    public static Read file(Path file, InputRole role, ReadOptions options) {
        List<InputEntry> entries = new ArrayList<>();
        ReadContext context =
                InputReader.read(new Source(file.getFileName().toString(), file), role, options, entries::add);
        return new Read(context.isRefused() ? List.of() : entries, context.problems());
    }

    /** Writes the text to gauge.csv and reads that file. A vertical bar in the text ends a line. */
    public static Read text(Path folder, InputRole role, String text) throws IOException {
        return file(Files.writeString(folder.resolve("gauge.csv"), text.replace('|', '\n')), role);
    }

    public StationRecord record(String station) {
        return StationAssembly.of(
                        station,
                        entries.stream()
                                .filter(entry -> entry.station().equals(station))
                                .toList(),
                        SETTINGS)
                .record();
    }

    /** Each used peak as "station year m3/s". */
    public List<String> peaks() {
        return entries.stream()
                .map(InputEntry::station)
                .distinct()
                .sorted()
                .flatMap(station -> record(station).peaks().stream()
                        .filter(ListedPeak::used)
                        .map(peak -> station + " " + peak.year() + " " + Decimals.of(peak.discharge())))
                .toList();
    }

    public double[] readings() {
        return entries.stream()
                .filter(InputEntry.Series.class::isInstance)
                .flatMapToDouble(entry -> Arrays.stream(((InputEntry.Series) entry).values()))
                .toArray();
    }

    public String messages() {
        return Stream.concat(
                        problems.stream(),
                        entries.stream()
                                .map(InputEntry::station)
                                .distinct()
                                .flatMap(station -> record(station).problems().stream()))
                .map(Problem::toString)
                .collect(Collectors.joining("\n"));
    }
}
