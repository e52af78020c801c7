package org.floodstat.job.frequency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.collections4.ListUtils;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.station.StationStatus;
import org.floodstat.job.publish.ProblemCounter;
import org.floodstat.job.publish.StagedFolders;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.publish.TableWriters;
import org.floodstat.job.run.Run;
import org.floodstat.report.FileNames;
import org.floodstat.report.excel.ReportSheet;
import org.floodstat.report.excel.WorkbookWriter;
import org.floodstat.store.ResultStore;
import org.floodstat.table.Messages;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.frequency.NetworkOutcome;
import org.floodstat.table.frequency.NetworkReport;
import org.floodstat.table.frequency.RegionReport;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * The step publish of the frequency job. It writes the result tables, the yearbook, the station reports and the site in
 * one pass over the stored results, with only a few stations in memory at a time.
 */
final class PublishTasklet implements Tasklet {
    private static final int STATIONS_AT_ONCE = 200;
    private static final int MOST_REGIONS_DRAWN = 100;

    private final FrequencySettings settings;
    private final Results results;
    private final Run run;
    private final ReportContext context;
    private final NetworkReport report;
    private final List<Block> changeBlocks = new ArrayList<>();
    private final ProblemCounter problemCounter = new ProblemCounter();
    private final Map<String, Long> counts = new TreeMap<>();

    PublishTasklet(FrequencySettings settings, Results results, Run run) {
        this.settings = settings;
        this.results = results;
        this.run = run;
        this.context = settings.context();
        this.report = new NetworkReport(context, settings.intervals().periods());
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext chunkContext) throws IOException {
        return run.publisher().publish(contribution, this::write);
    }

    private Summary write(StagedFolders folders) throws IOException {
        String title = settings.common().title();
        List<String> ids = results.stationList().stations();
        run.progress().begin("publish", ids.size());
        NetworkOutcome network = results.network().get(ResultStore.ONLY);
        StationFiles files = new StationFiles(
                settings, folders.reports(), new FileNames(ids), run.data().forced());
        SiteFiles site = settings.publishes(Product.SITE)
                ? new SiteFiles(settings, folders.reports(), files, network, report.headlineYears())
                : null;
        try (WorkbookWriter yearbook =
                settings.publishes(Product.YEARBOOK) ? new WorkbookWriter(title, context, true) : null) {
            // The summary is the first sheet, but it can only be filled once every station has been seen.
            ReportSheet summary = yearbook == null ? null : yearbook.page("summary");
            try (TableWriters writers =
                    new TableWriters(settings.publishes(Product.TABLES) ? folders.output() : null, yearbook)) {
                FrequencyTables tables = new FrequencyTables(
                        settings, writers, network, files, ids.size(), run.data(), report.headlineYears());
                run.data().inputProblems().forEach(problem -> addProblem(tables, ProblemRow.of(problem)));
                writeStations(ids, tables, files, site);
                tables.changes().finish(ids);
                changeBlocks.addAll(tables.changes().blocks());
                writeRegions(network, tables, site);
                ListUtils.union(network.findings(), tables.changes().findings())
                        .forEach(finding -> addProblem(tables, ProblemRow.of("", finding)));
                settings.distributionsNote().ifPresent(note -> addProblem(tables, ProblemRow.of("", note)));
            }
            if (yearbook != null && summary != null) {
                summary.fill(summaryBlocks(title));
                addClosingSheets(yearbook, network);
                yearbook.write(folders.reports().stage("yearbook.xlsx"));
            }
        }
        if (site != null) {
            site.finish(report, changeBlocks, network, run);
        }
        String line = String.format(
                Locale.ROOT,
                "%s: %d stations (%d analysed), %d peaks, %d regions",
                title,
                ids.size(),
                counts.get("analysed"),
                counts.get("peaks"),
                network.regions().size());
        return problemCounter
                .summary(List.of(line), counts)
                .with(settings.distributionsNote().map(Messages.ENGLISH::words).stream()
                        .toList());
    }

    private List<Block> summaryBlocks(String title) {
        List<Block> blocks = new ArrayList<>(report.head(title, run.data().started()));
        settings.distributionsNote()
                .ifPresent(
                        note -> blocks.add(new Block.Paragraph(context.words().words(note))));
        blocks.addAll(report.attention());
        blocks.addAll(changeBlocks);
        return blocks;
    }

    private void writeStations(List<String> ids, FrequencyTables tables, StationFiles files, @Nullable SiteFiles site) {

        boolean writesStationFiles = settings.publishes(Product.STATIONS) || site != null;
        for (List<String> chunk : ListUtils.partition(ids, STATIONS_AT_ONCE)) {
            List<StationOutcome> outcomes = chunk.parallelStream()
                    .map(id -> results.outcome(id, context.levels()))
                    .toList();
            if (writesStationFiles) {
                outcomes.parallelStream().forEach(files::write);
            }
            for (StationOutcome outcome : outcomes) {
                tables.add(outcome);

                outcome.problems().forEach(problem -> addProblem(tables, problem));
                boolean needsAttention = report.add(outcome);
                if (site != null) {
                    site.add(outcome, needsAttention);
                }
                count(outcome);
            }
            run.progress().advance(chunk.size());
        }
    }

    private void writeRegions(NetworkOutcome network, FrequencyTables tables, @Nullable SiteFiles site)
            throws IOException {
        for (String name : network.regions()) {
            RegionResult region = results.regions().get(name);
            tables.add(region);
            report.add(region);
            region.findings().forEach(finding -> addProblem(tables, ProblemRow.of("", finding)));
            if (site != null) {
                site.add(region);
            }
        }
    }

    private void addClosingSheets(WorkbookWriter yearbook, NetworkOutcome network) {
        yearbook.add(
                "charts",
                network.regions().stream()
                        .limit(MOST_REGIONS_DRAWN)
                        .flatMap(name -> new RegionReport(results.regions().get(name), context).blocks(1).stream())
                        .toList());
        yearbook.add("index-model", report.indexModel(network));
        yearbook.add("method", ListUtils.union(report.method(), run.publisher().settingsBlocks(context)));
    }

    private void addProblem(FrequencyTables tables, ProblemRow problem) {
        tables.add(problem);
        problemCounter.add(problem);
        report.add(problem);
    }

    private void count(StationOutcome station) {
        counts.merge("stations", 1L, Long::sum);
        counts.merge("analysed", station.result().status() == StationStatus.OK ? 1L : 0L, Long::sum);
        counts.merge("peaks", (long) station.result().sample().size(), Long::sum);
        counts.merge("stale", station.stale() ? 1L : 0L, Long::sum);
    }
}
