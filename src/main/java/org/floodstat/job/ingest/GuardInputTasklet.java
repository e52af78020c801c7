package org.floodstat.job.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.InputStore;
import org.floodstat.store.StoredFile;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * Removes the earlier versions of the input files from the database, and stores the problems of the present ones. Where
 * a file has lost data, the stations affected keep their earlier values and are marked stale.
 *
 * @param notices takes the lines for the log and the summary
 */
public record GuardInputTasklet(RunData run, List<InputVersion> inputs, Consent consent, Consumer<String> notices)
        implements Tasklet {
    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context) {
        InputStore store = run.database().inputs();
        Map<String, String> versions =
                inputs.stream().collect(Collectors.toMap(input -> input.file().key(), InputVersion::version));
        List<StoredFile> present = new ArrayList<>();
        List<StoredFile> earlier = new ArrayList<>();
        for (StoredFile file : store.files()) {
            (file.version().equals(versions.get(file.name())) ? present : earlier).add(file);
        }

        List<Problem> problems = new ArrayList<>();
        present.forEach(file -> problems.addAll(file.problems()));
        LostInput lostInput = new LostInput(present);
        for (StoredFile file : earlier) {
            Set<String> stale = consent.removal() ? Set.of() : lostInput.stationsOf(file);
            store.retire(file, stale);
            if (!stale.isEmpty()) {
                problems.add(lossProblem(file, stale.size()));
            }
        }
        run.storeInputProblems(problems);
        return RepeatStatus.FINISHED;
    }

    private static Problem lossProblem(StoredFile file, int stations) {
        return Problem.error(
                new SourceLocation(file.file(), 0),
                "",
                "the file is gone, unreadable or much shorter, so " + stations
                        + " of its stations keep their last good values, marked stale; mend it, or run once with --allow-removal");
    }
}
