package org.floodstat.cli;

import java.util.ArrayList;
import java.util.List;
import org.floodstat.input.Inspection;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.station.RecordSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.InputKeys;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.file.Section;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code check}, which shows how input files are understood. */
@Command(
        name = "check",
        description = "Show how each file is understood, and its problems. Nothing is computed or written.")
final class CheckCommand extends JobCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files, folders, globs or zip archives.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "ROLE",
            description =
                    "What the files hold, as a key under input: peaks, flows, stations... By default the content decides.")
    private @Nullable String role;

    @Override
    public Integer call() {
        JobFile job = JobFile.blank();
        job.setPaths("input." + (role == null ? InputRole.PEAKS.key() : role), files);
        Section keys = adjusted(job).root();
        List<InputFile> inputs = InputKeys.files(keys, List.of(InputRole.values()));
        RecordSettings settings = InputKeys.records(keys, Unit.CUBIC_METRES_PER_SECOND);
        keys.refuseUnknownKeys();
        boolean usable = false;
        boolean rejected = false;
        for (InputFile input : inputs) {
            Inspection found =
                    Inspection.of(input.source(), role == null ? null : input.role(), input.options(), settings);
            out().println(input.source().name());
            found.facts().forEach(this::print);
            print(
                    "problems",
                    List.of(
                            found.problems().isEmpty()
                                    ? "none"
                                    : Integer.toString(found.problems().size())));
            found.problems().forEach(problem -> out().println("    " + problem));
            usable |= found.usable();
            rejected |= found.problems().stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
        }
        if (!usable) {
            return ExitStatus.WRONG_USE;
        }
        return rejected ? ExitStatus.INPUT_REJECTED : ExitStatus.DONE;
    }

    /** Prints an aspect beside its first line, and the other lines below that. */
    private void print(String aspect, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            out().println(String.format("  %-11s %s", i == 0 ? aspect : "", lines.get(i))
                    .replaceAll("\\p{Cc}", " "));
        }
    }
}
