package org.floodstat.job.changes;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.hydrology.Finding;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.publish.TableWriters;
import org.floodstat.job.workspace.RunData;
import org.floodstat.table.frequency.Change;
import org.floodstat.table.frequency.LargestChanges;
import org.floodstat.table.frequency.LoggedChange;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/**
 * All that a publication says of the moves of the design floods: the table of this run's changes, the log, and the net
 * changes since the last edition.
 */
public final class PublishedChanges {
    private final RunData run;
    private final ReportContext context;
    private final Consumer<Change> changeRows;
    private final Consumer<Change> editionRows;
    private final Consumer<LoggedChange> logRows;
    private final List<Finding> findings = new ArrayList<>();
    private final double headlineYears;
    private final ChangeDetector detector;
    private final ChangeLog log;
    private final Optional<LastEdition> edition;
    private final NetChanges net;
    private final LargestChanges largestOfRun;
    private final LargestChanges largestNet;
    private Optional<LoggedChange> firstLogged = Optional.empty();

    /**
     * Opens the tables, and writes the rows of the earlier runs to the log.
     *
     * @param method a fingerprint of the settings that the design floods depend on
     * @param headlineYears the return period that the summary reports on
     */
    public PublishedChanges(
            CommonSettings common,
            ReportContext context,
            String method,
            double headlineYears,
            RunData run,
            TableWriters writers)
            throws IOException {
        this.run = run;
        this.context = context;
        this.headlineYears = headlineYears;
        edition = LastEdition.of(common, name -> findings.add(Finding.warning("edition-unreadable", name)));
        changeRows = writers.both(Change.TABLE);
        editionRows = edition.isPresent() ? writers.sheet(Change.TABLE.named("edition-changes")) : change -> {};
        logRows = writers.csv(LoggedChange.TABLE);
        detector = new ChangeDetector(run.database(), context.unit(), method);
        log = new ChangeLog(run, common.output());
        net = new NetChanges(edition, context.unit());
        largestOfRun = new LargestChanges(headlineYears);
        largestNet = new LargestChanges(headlineYears);
        log.forEach(this::write);
        for (LoggedChange row : log.unrecorded(!detector.isFirstPublication())) {
            detector.recall(row);
            log.add(row);
            write(row);
        }
    }

    private void write(LoggedChange row) {
        if (firstLogged.isEmpty()) {
            firstLogged = Optional.of(row);
        }
        logRows.accept(row);
        net.add(row);
    }

    /**
     * Adds a station, and returns the net change of its headline flood in percent. That is NaN for a new flood, and so
     * for all in a first publication.
     */
    public double add(StationOutcome station) {
        detector.of(station).forEach(this::addOfRun);
        List<Change> changes = net.of(station);
        changes.forEach(this::addNet);
        return changes.stream()
                .filter(change -> change.returnPeriod() == headlineYears)
                .mapToDouble(Change::percent)
                .findFirst()
                .orElse(detector.isFirstPublication() && edition.isEmpty() ? Double.NaN : 0);
    }

    /** Adds the stations that are gone. Call it last, with all stations of this publication. */
    public void finish(List<String> stations) {
        detector.ofRemoved(stations).forEach(this::addOfRun);
        net.ofRemoved().forEach(this::addNet);
        log.flush();
    }

    private void addOfRun(Change change) {
        LoggedChange row = new LoggedChange(
                run.number(), run.started().truncatedTo(ChronoUnit.SECONDS).toString(), change, context.unit());
        changeRows.accept(change);
        largestOfRun.add(change);
        log.add(row);
        write(row);
    }

    private void addNet(Change change) {
        largestNet.add(change);
        editionRows.accept(change);
    }

    /** The warnings about editions that cannot be read. */
    public List<Finding> findings() {
        return findings;
    }

    /** The section on the changes, for the yearbook's summary and the site. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(context.section("sheet.changes")));
        Optional<String> since = edition.map(last -> context.text("text.since-edition", last.name()))
                .or(() -> firstLogged
                        .filter(row -> row.run() != run.number())
                        .map(row -> context.text("text.since-log", StringUtils.substringBefore(row.time(), 'T'))));
        since.ifPresent(words -> blocks.addAll(largestNet.blocks(context, words)));
        if (!detector.isFirstPublication()) {
            blocks.addAll(largestOfRun.blocks(context, context.text("text.since-publication")));
        } else if (since.isEmpty()) {
            blocks.add(new Block.Paragraph(context.text("text.first-publication")));
        }
        return blocks;
    }
}
