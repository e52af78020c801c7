package org.floodstat.job.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.floodstat.job.batch.PartitionName;
import org.floodstat.job.batch.Steps;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.publish.Edition;
import org.floodstat.job.publish.Manifest;
import org.floodstat.job.publish.StagedFolders;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.workspace.RunData;
import org.floodstat.job.workspace.Version;
import org.floodstat.report.CsvFile;
import org.floodstat.store.InputStore;
import org.floodstat.store.ResultStore;
import org.floodstat.table.Table;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;
import org.floodstat.table.page.RunBlocks;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/** Puts the files of a run into the output and reports folders, and freezes its edition where one is asked for. */
public final class RunPublisher {
    private final CommonSettings common;
    private final Map<String, String> settings;
    private final RunIdentity identity;
    private final RunData run;
    private final @Nullable String editionName;
    private final List<String> notices = new ArrayList<>();

    /** Writes the files of one kind of job into the staged folders, and sums them up. */
    public interface Content {
        Summary write(StagedFolders folders) throws IOException;
    }

    RunPublisher(
            CommonSettings common,
            Map<String, String> settings,
            RunIdentity identity,
            RunData run,
            @Nullable String editionName) {
        this.common = common;
        this.settings = settings;
        this.identity = identity;
        this.run = run;
        this.editionName = editionName;
    }

    /** Has the content written aside, adds {@code run.json}, and moves all files into place. */
    public RepeatStatus publish(StepContribution step, Content content) throws IOException {
        try (StagedFolders folders = new StagedFolders(common)) {
            Summary summary = content.write(folders);
            Map<String, Double> seconds = seconds(step.getStepExecution().getJobExecution());
            Manifest.of(run, common.seed(), settings, identity.checksums(), seconds)
                    .write(folders.output());
            for (Path file : folders.reports().heldOpen()) {
                notices.add(file + " is open in Excel or LibreOffice; close it without saving, and open it again");
            }
            summaries().put(List.of(new ResultStore.Item<>(ResultStore.ONLY, identity.fingerprint(), summary)));
            folders.commit(identity.fingerprint());
        }
        notices.addAll(List.of("Tables:  " + common.output(), "Reports: " + common.reports()));
        return RepeatStatus.FINISHED;
    }

    /** The part of a report that lists the program's version and every key of the job with its value. */
    public List<Block> settingsBlocks(ReportContext context) {
        return RunBlocks.settings(context, Version.current(), settings);
    }

    /** The part of the site that links to the editions, including the one that this run is about to freeze. */
    public List<Block> editionBlocks(ReportContext context) throws IOException {
        Set<String> names = new TreeSet<>(Edition.names(common));
        if (editionName != null) {
            names.add(editionName);
        }
        return RunBlocks.editions(context, names);
    }

    /** Whether both folders hold the whole publication of the same input and settings. */
    boolean isCurrent() throws IOException {
        try (StagedFolders folders = new StagedFolders(common)) {
            return summaries().fingerprint(ResultStore.ONLY).equals(identity.fingerprint())
                    && folders.areWhole(identity.fingerprint());
        }
    }

    /** Keeps the published files, except that the given tables of changes are emptied. */
    RepeatStatus publishUnchanged(StepContribution step, List<Table<?>> changeTables) throws IOException {
        notices.add("Nothing has changed since the last publication.");
        return publish(step, folders -> {
            folders.output().keepAll();
            folders.reports().keepAll();
            for (Table<?> table : changeTables) {
                if (folders.output().files().containsKey(table.name() + ".csv")) {
                    new CsvFile(folders.output().stage(table.name() + ".csv"), table.columns()).close();
                }
            }
            return summaries().get(ResultStore.ONLY);
        });
    }

    /** Adds a line to the summary of this run alone. */
    void notice(String line) {
        notices.add(line);
    }

    /** Refuses, before the first step, a run whose result could not be published. */
    void prepare(JobFile job) throws IOException {
        if (editionName != null) {
            new Edition(common, editionName).refuseIfOther(identity.fingerprint());
        }
    }

    /** Freezes what has just been published if an edition was asked for, and unpacks it among the reports. */
    void finish(JobFile job) throws IOException {
        if (editionName == null) {
            return;
        }
        Edition edition = new Edition(common, editionName);
        if (run.database().inputs().mentions().stream().anyMatch(InputStore.Mention::stale)
                || identity.hasUnreadableInput()) {
            throw new InvalidJobException(
                    "the edition was not frozen, as input is missing or stale; mend what problems.csv names, and run again");
        }
        edition.freeze(job, identity.checksums(), identity.fingerprint());
        notices.add("Edition: " + edition.publish());
    }

    /** The summary of the publication, followed by the notices of this run. */
    Summary summary() {
        return summaries().get(ResultStore.ONLY).with(notices);
    }

    /** How long each step took, and the whole run so far. */
    Map<String, Double> seconds(JobExecution execution) {
        Map<String, Double> seconds = new LinkedHashMap<>();
        execution.getStepExecutions().stream()
                .filter(step -> !PartitionName.isPartition(step))
                .forEach(step -> seconds.put(step.getStepName(), Steps.seconds(step)));
        seconds.put("total", Duration.between(run.started(), Instant.now()).toMillis() / 1000.0);
        return seconds;
    }

    private ResultStore<Summary> summaries() {
        return run.database().results("summary", Summary.class);
    }
}
