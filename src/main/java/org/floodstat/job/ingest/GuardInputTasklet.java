package org.floodstat.job.ingest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.InputStore;
import org.floodstat.store.StoredFile;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * The step guard-input. It compares the files that have changed with their last good versions, and removes those. Where
 * a change looks like an accident, the stations affected keep their earlier entries instead, and are marked stale. The
 * step also stores the problems of the input.
 *
 * @param notices takes the lines for the log and the summary of this run alone
 */
public record GuardInputTasklet(RunData run, List<InputVersion> inputs, Consent consent, Consumer<String> notices)
        implements Tasklet {
    private static final int FILES_NAMED = 3;

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context) {
        InputStore store = run.database().inputs();
        Delivery delivery = Delivery.of(store.files(), inputs, consent);
        List<Problem> ofReading = delivery.present().stream()
                .flatMap(file -> file.problems().stream())
                .toList();
        if (delivery.isUnusable()) {
            // Failing here keeps the last good input, to compare the mended one with.
            throw RunData.noUsableInput(ofReading, "the files that the job now names hold no data");
        }
        DeliveryComparison comparison = new DeliveryComparison(store, delivery, consent);
        List<Suspects> judged = judge(delivery, comparison.differences());
        List<Problem> problems = new ArrayList<>();
        HeldInput held = new HeldInput(delivery, judged.stream().flatMap(Suspects::doubtful));
        for (Accident accident : judged.stream()
                .flatMap(suspects -> suspects.accidents().stream())
                .toList()) {
            if (consent.anyChange() || (consent.removal() && accident.kind() == Accident.Kind.LOSS)) {
                notice("Accepted with " + (consent.anyChange() ? "--accept" : "--allow-removal") + ": "
                        + accident.place().file() + ": " + accident.text());
            } else {
                problems.addAll(accident.problems());
                held.add(accident);
            }
        }
        problems.addAll(ofReading);
        if (problems.stream().noneMatch(problem -> problem.code().equals(Problem.HELD_BACK))) {
            noteWithdrawnFiles(delivery);
            noteOpenLines(delivery);
        }
        held.apply(comparison, store, run.number());
        run.storeInputProblems(problems);
        return RepeatStatus.FINISHED;
    }

    /** Applies the rules to each subject in turn. */
    private static List<Suspects> judge(Delivery delivery, List<Difference> differences) {
        Set<String> gauged = delivery.present().stream()
                .filter(file -> Set.of(InputRole.PEAKS, InputRole.FLOWS, InputRole.L_MOMENTS)
                        .contains(file.role()))
                .flatMap(file -> file.holdings().entrySet().stream())
                .filter(holding -> holding.getValue().count() > 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        List<Suspects> judged = new ArrayList<>();
        Map<List<Object>, List<Difference>> bySubject = differences.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.role(), one.subject()), LinkedHashMap::new, Collectors.toList()));
        for (List<Difference> group : bySubject.values()) {
            Suspects suspects = new Suspects(group);
            Prevalence prevalence = new Prevalence(delivery, suspects.role());
            new WrongValues(suspects, prevalence).find();
            new LostValues(suspects, prevalence, delivery, gauged).find();
            judged.add(suspects);
        }
        return judged;
    }

    private void noteWithdrawnFiles(Delivery delivery) {
        List<String> files = delivery.withdrawn().stream()
                .filter(file -> !file.holdings().isEmpty())
                .map(StoredFile::file)
                .distinct()
                .toList();
        if (!files.isEmpty()) {
            notice("Notice: these results replace those of other input, which is no longer used: "
                    + files.stream().limit(FILES_NAMED).collect(Collectors.joining(", "))
                    + (files.size() > FILES_NAMED ? " and " + (files.size() - FILES_NAMED) + " more" : ""));
        }
    }

    /** A new last row that was cut cannot be told from one that was typed without a line break, so it passes. */
    private void noteOpenLines(Delivery delivery) {
        Set<String> closed = delivery.earlier().stream()
                .filter(file -> file.origin().lastLine() > 0 && !file.origin().endsMidLine())
                .map(StoredFile::name)
                .collect(Collectors.toSet());
        delivery.incoming().stream()
                .filter(file -> file.origin().endsMidLine() && closed.contains(file.name()))
                .limit(FILES_NAMED)
                .forEach(file -> notice("Notice: " + file.file()
                        + " no longer ends with a line break; check that its last row is whole"));
    }

    private void notice(String line) {
        notices.accept(line.replaceAll("\\p{Cc}", " "));
    }
}
