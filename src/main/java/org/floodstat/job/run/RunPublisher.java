package org.floodstat.job.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.job.batch.PartitionName;
import org.floodstat.job.batch.Steps;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.publish.Edition;
import org.floodstat.job.publish.Manifest;
import org.floodstat.job.publish.Ownership;
import org.floodstat.job.publish.SqlPublication;
import org.floodstat.job.publish.StagedFolders;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.workspace.RunData;
import org.floodstat.job.workspace.Version;
import org.floodstat.report.CsvFile;
import org.floodstat.report.WriteFailure;
import org.floodstat.store.Fingerprint;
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
    private final List<Problem> problems = new ArrayList<>();
    private @Nullable JobFile job;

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

    /**
     * Has the content written aside, adds {@code run.json}, and moves all files into place. An edition is packed before
     * that, so that the site never links to one that could not be made.
     */
    public RepeatStatus publish(StepContribution step, Content content) throws IOException {
        Optional<Edition> edition = newEdition();
        try (StagedFolders folders = openFolders()) {
            Ownership.refuseIfForeign(common.reports(), Objects.requireNonNull(job));
            Summary summary = content.write(folders);
            notices.addAll(folders.sql().finish());
            Map<String, Double> seconds = seconds(step.getStepExecution().getJobExecution());
            Manifest.of(run, common.seed(), settings, identity.checksums(), seconds)
                    .write(folders.output());
            for (Path file : folders.reports().heldOpen()) {
                notices.add(file + " is open in Excel or LibreOffice; close it without saving, and open it again");
            }
            summaries().put(List.of(new ResultStore.Item<>(ResultStore.ONLY, identity.fingerprint(), summary)));
            if (edition.isPresent()) {
                commitWith(edition.get(), folders);
            } else {
                notices.addAll(folders.commit(stamp()));
            }
        }
        notices.addAll(List.of("Tables:  " + common.output(), "Reports: " + common.reports()));
        return RepeatStatus.FINISHED;
    }

    private void commitWith(Edition edition, StagedFolders folders) throws IOException {
        try {
            edition.pack(folders, Objects.requireNonNull(job), identity.checksums(), identity.fingerprint());
            notices.addAll(folders.commit(stamp()));
            edition.freeze();
        } finally {
            Edition.discardPacked(common);
        }
    }

    /** Before an edition is frozen, every published file is read, since it will be kept for good. */
    private StagedFolders openFolders() throws IOException {
        return new StagedFolders(common, run.database(), editionName != null);
    }

    /** The edition that this run is to freeze, unless it exists or is refused. */
    private Optional<Edition> newEdition() {
        return Optional.ofNullable(editionName)
                .map(name -> new Edition(common, name))
                .filter(edition -> !Files.exists(edition.archive()) && hasWholeInput());
    }

    private boolean hasWholeInput() {
        return !identity.hasUnreadableInput()
                && run.inputProblems().stream()
                        .noneMatch(problem -> problem.code().equals(Problem.HELD_BACK))
                && run.database().inputs().mentions().stream().noneMatch(InputStore.Mention::stale);
    }

    /** The editions that exist or are about to be frozen. */
    private Set<String> editionNames() throws IOException {
        Set<String> names = new TreeSet<>(Edition.names(common));
        newEdition().map(Edition::name).ifPresent(names::add);
        return names;
    }

    /** What a publication is made from. That includes the editions, because the site links to them. */
    private String stamp() throws IOException {
        return Fingerprint.of(identity.fingerprint(), editionNames());
    }

    /** The part of a report that lists the program's version and every key of the job with its value. */
    public List<Block> settingsBlocks(ReportContext context) {
        return RunBlocks.settings(context, Version.current(), settings);
    }

    /** The part of the site that links to the editions, including the one that this run is about to freeze. */
    public List<Block> editionBlocks(ReportContext context) throws IOException {
        return RunBlocks.editions(
                context,
                editionNames().stream()
                        .map(name -> new Edition(common, name))
                        .filter(edition -> !Files.exists(edition.archive()) || edition.hasSite())
                        .map(Edition::name)
                        .toList());
    }

    /** Whether folders and SQL tables hold the whole publication of the same input and settings, unaltered. */
    boolean isCurrent() throws IOException {
        if (!summaries().fingerprint(ResultStore.ONLY).equals(identity.fingerprint())) {
            return false;
        }
        try (StagedFolders folders = openFolders()) {
            return folders.areWhole(stamp()) && SqlPublication.isWhole(run.database());
        }
    }

    /** Keeps the published files, except that the given tables of changes are emptied. */
    RepeatStatus publishUnchanged(StepContribution step, List<Table<?>> changeTables) throws IOException {
        notices.add("Nothing has changed since the last publication.");
        return publish(step, folders -> {
            if (!folders.areWhole(stamp())) {
                throw new IOException("a published file was changed during the run; run again");
            }
            folders.output().keepAll();
            folders.reports().keepAll();
            folders.sql().keep(changeTables);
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
        this.job = job;

        Ownership.claimDatabase(job, common, run.database());
        Edition.discardPacked(common);
        if (editionName != null) {
            new Edition(common, editionName).refuseIfOther(identity.fingerprint());
        }
    }

    /**
     * Unpacks among the reports every edition that is not whole there. The run has published by now, so what goes wrong
     * with an edition is a problem in its summary, and no failure.
     */
    void finish(JobFile job) throws IOException {
        List<String> names = Edition.names(common);
        if (editionName != null && !names.contains(editionName)) {
            problems.add(Problem.error(
                    new SourceLocation(job.path().map(Path::toString).orElse(""), 0),
                    "",
                    "the results were published, but the edition " + editionName
                            + " was not frozen, as input is missing, stale or held back; mend what problems.csv names,"
                            + " and run again"));
            notices.add("Edition: no edition was frozen");
        }
        for (String name : names) {
            Edition edition = new Edition(common, name);
            boolean askedFor = name.equals(editionName);
            try {
                boolean missing = !Files.exists(edition.folder());
                notices.addAll(edition.publish(false));
                if (askedFor) {
                    notices.add("Edition: " + edition.folder());
                } else if (missing) {
                    notices.add(edition.folder() + " was missing, and has been unpacked again.");
                }
            } catch (IOException e) {
                problems.add(new Problem(
                        askedFor ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                        SourceLocation.NOWHERE,
                        "",
                        "the edition " + name + " cannot be unpacked among the reports: "
                                + WriteFailure.explain(e).orElse(String.valueOf(e.getMessage()))));
            }
        }
    }

    /** The summary of the publication, followed by the problems and notices of this run. */
    Summary summary() {
        return summaries().get(ResultStore.ONLY).withProblems(problems).with(notices);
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
