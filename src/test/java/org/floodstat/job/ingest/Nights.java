package org.floodstat.job.ingest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.job.file.InputKeys;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.workspace.Checksum;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.Database;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.InputStore;
import org.springframework.batch.infrastructure.item.Chunk;

/** Runs the two steps of ingestion night after night, on a synthetic network of twelve stations in a folder. */
final class Nights implements AutoCloseable {
    static final int STATIONS = 12;

    private final Path folder;
    private final Database database;
    private final List<String> notices = new ArrayList<>();
    private long number;

    Nights(Path folder) throws IOException {
        this.folder = folder;
        database = Database.at("jdbc:h2:mem:" + UUID.randomUUID());
        Random random = new Random(1);
        List<String> peaks = new ArrayList<>(List.of("station,date,peak (m3/s)"));
        List<String> stations = new ArrayList<>(List.of("station,name,region,area_km2"));
        List<String> history = new ArrayList<>(List.of("station,year,peak (m3/s)"));
        List<String> decisions = new ArrayList<>(List.of("station,from_year,reason"));
        for (int i = 0; i < STATIONS; i++) {
            String id = "" + (char) ('A' + i);
            for (int year = 1990; year < 2020; year++) {
                peaks.add(String.format(
                        Locale.ROOT,
                        "%s,%d-03-%02d,%.2f",
                        id,
                        year,
                        1 + random.nextInt(28),
                        100 + 300 * random.nextDouble()));
            }
            stations.add(id + ",Gauge " + id + ",r" + i % 2 + "," + (int) (15 * Math.pow(1.6, i)));
            history.add(id + ",1910," + (900 + i));
            decisions.add(id + "," + (1980 + i) + ",new weir");
        }
        write("peaks.csv", peaks);
        write("stations.csv", stations);
        write("history.csv", history);
        write("decisions.csv", decisions);
        write(
                "job.yaml",
                List.of(
                        "input:",
                        "  peaks: peaks*.csv",
                        "  stations: stations.csv",
                        "  historical: history.csv",
                        "  decisions: decisions.csv"));
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    void write(String name, List<String> lines) throws IOException {
        Files.write(file(name), lines);
    }

    /** Changes the rows below the headings. */
    void editRows(String name, UnaryOperator<Stream<String>> change) throws IOException {
        List<String> lines = Files.readAllLines(file(name));
        write(
                name,
                Stream.concat(
                                lines.stream().limit(1),
                                change.apply(lines.stream().skip(1)))
                        .toList());
    }

    void replace(String name, String pattern, String replacement) throws IOException {
        Files.writeString(file(name), Files.readString(file(name)).replaceAll("(?m)" + pattern, replacement));
    }

    void remove(String name, String pattern) throws IOException {
        editRows(name, rows -> rows.filter(row -> !row.matches(pattern)));
    }

    /** Multiplies the last cell of the rows that match. */
    void scale(String name, String pattern, double factor) throws IOException {
        editRows(
                name,
                rows -> rows.map(row -> {
                    int start = row.lastIndexOf(',') + 1;
                    return row.matches(pattern)
                            ? row.substring(0, start) + (float) (factor * Double.parseDouble(row.substring(start)))
                            : row;
                }));
    }

    void cut(String name, int characters) throws IOException {
        String text = Files.readString(file(name));
        Files.writeString(file(name), text.substring(0, text.length() - characters));
    }

    void rename(String name, String other) throws IOException {
        Files.move(file(name), file(other));
    }

    /** Reads the files that have changed, as a run does that is killed before the guard. */
    List<InputVersion> read() throws IOException {
        List<InputVersion> inputs =
                InputKeys.files(JobFile.read(file("job.yaml")).root(), InputRole.ofFrequencyJob()).stream()
                        .map(file -> new InputVersion(
                                file, Checksum.ofFile(file.source().file())))
                        .toList();
        new InputFileWriter(database.inputs(), notices::add)
                .write(new Chunk<>(inputs.stream()
                        .filter(input -> !database.inputs().has(input.file().key(), input.version()))
                        .toList()));
        return inputs;
    }

    /** Runs a night, and returns the errors of the guard. */
    List<String> run(Consent consent) throws IOException {
        notices.clear();
        RunData run = new RunData(database, ++number, Instant.EPOCH, false);
        new GuardInputTasklet(run, read(), consent, notices::add).execute(null, null);
        return run.inputProblems().stream()
                .filter(problem ->
                        problem.code().equals(Problem.HELD_BACK) && problem.severity() == Problem.Severity.ERROR)
                .map(Problem::toString)
                .toList();
    }

    List<String> run() throws IOException {
        return run(Consent.NONE);
    }

    List<String> notices() {
        return notices;
    }

    /** A fingerprint of each station's stored entries, whatever their files and order. */
    Map<String, List<String>> stored() {
        return database.inputs().mentions().stream()
                .map(InputStore.Mention::station)
                .collect(Collectors.toMap(
                        id -> id,
                        id -> database.inputs().entries(id).stream()
                                .map(Fingerprint::of)
                                .sorted()
                                .toList()));
    }

    List<String> stale() {
        return database.inputs().mentions().stream()
                .filter(InputStore.Mention::stale)
                .map(InputStore.Mention::station)
                .toList();
    }

    @Override
    public void close() {
        database.close();
    }
}
