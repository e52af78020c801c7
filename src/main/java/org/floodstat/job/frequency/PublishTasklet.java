package org.floodstat.job.frequency;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.station.StationStatus;
import org.floodstat.job.products.NetworkSummary;
import org.floodstat.job.products.Product;
import org.floodstat.job.products.Publication;
import org.floodstat.job.products.Report;
import org.floodstat.job.products.Reports;
import org.floodstat.job.products.YearbookWorkbook;
import org.floodstat.job.publish.ProblemCounter;
import org.floodstat.job.publish.StagedFolders;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.publish.TableSegments;
import org.floodstat.job.publish.TableWriters;
import org.floodstat.job.run.Run;
import org.floodstat.store.ResultStore;
import org.floodstat.table.Messages;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.frequency.NetworkOutcome;
import org.floodstat.table.frequency.NetworkReport;
import org.floodstat.table.frequency.StationListing;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StationReport;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * The step publish of the frequency job. It writes the result tables, the yearbook and the site, and adds the stations'
 * own files. It does so in one pass over the stored results, with only a few stations in memory at a time.
 */
final class PublishTasklet implements Tasklet {
    private static final int STATIONS_AT_ONCE = 200;

    private final FrequencySettings settings;
    private final Results results;
    private final StationReports stationReports;
    private final Run run;
    private final ReportContext context;
    private final NetworkReport report;
    private final List<Report> reports = new ArrayList<>();
    private final ProblemCounter problemCounter = new ProblemCounter();
    private final Map<String, Long> counts = new TreeMap<>();

    PublishTasklet(FrequencySettings settings, Results results, StationReports stationReports, Run run) {
        this.stationReports = stationReports;
        this.settings = settings;
        this.results = results;
        this.run = run;
        this.context = settings.context();
        this.report = new NetworkReport(context, settings.intervals().periods());
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext chunkContext) throws IOException {
        results.releaseModel();
        return run.publisher().publish(contribution, this::write);
    }

    private Summary write(StagedFolders folders) throws IOException {
        String title = settings.common().title();
        List<String> ids = results.stationList().stations();
        run.progress().begin("publish", ids.size());
        NetworkOutcome network = results.network().get(ResultStore.ONLY);
        Publication publication = stationReports.publication(Optional.of(folders.reports()));
        TableSegments segments = new TableSegments(
                run.data(),
                publication.stationSettings(),
                settings.common().output(),
                settings.common().reports().resolve(YearbookWorkbook.FILE));
        Closeable all = () -> IOUtils.close(reports.toArray(Closeable[]::new));
        try (all;
                YearbookWorkbook yearbook =
                        publication.has(Product.YEARBOOK) ? new YearbookWorkbook(publication, report) : null) {
            Reports.open(publication, network, reports);
            NetworkSummary summary;
            try (TableWriters writers = new TableWriters(
                    publication.has(Product.TABLES) ? folders.output() : null,
                    publication.has(Product.SQL) ? folders.sql().replace() : null,
                    yearbook == null ? null : yearbook.workbook())) {
                summary = writeTables(
                        new FrequencyTables(settings, writers, segments, network, publication, ids.size(), run.data()),
                        ids,
                        network,
                        yearbook);
            }
            if (yearbook != null) {
                yearbook.finish(summary);
            }
        }
        segments.save();
        publication.prepared().discard();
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
                .with(settings.findings().stream().map(Messages.ENGLISH::words).toList());
    }

    /** Fills the tables and finishes the reports. The table of problems stays open for what those find. */
    private NetworkSummary writeTables(
            FrequencyTables tables, List<String> ids, NetworkOutcome network, @Nullable Report yearbook)
            throws IOException {
        Consumer<Finding> problems = finding -> addProblem(tables, ProblemRow.of("", finding));
        run.data().inputProblems().forEach(problem -> addProblem(tables, ProblemRow.of(problem)));
        network.problems().forEach(problem -> addProblem(tables, ProblemRow.of(problem)));
        writeStations(ids, tables);
        for (String name : network.regions()) {
            RegionResult region = results.regions().get(name);
            tables.add(region);
            report.add(region);
            region.findings().forEach(problems);
            IOConsumer.forEach(Stream.concat(reports.stream(), Stream.ofNullable(yearbook)), one -> one.add(region));
        }
        network.findings().forEach(problems);
        tables.changes().findings().forEach(problems);
        settings.findings().forEach(problems);
        NetworkSummary summary = new NetworkSummary(
                report,
                network,
                run.data().started(),
                settings.findings().stream()
                        .<Block>map(note -> new Block.Paragraph(context.words().words(note)))
                        .toList(),
                tables.changes().blocks(),
                run.publisher().editionBlocks(context),
                run.publisher().settingsBlocks(context),
                problems);
        IOConsumer.forEach(reports, one -> one.finish(summary));
        return summary;
    }

    private void writeStations(List<String> ids, FrequencyTables tables) throws IOException {
        for (List<String> chunk : ListUtils.partition(ids, STATIONS_AT_ONCE)) {
            List<StationReport> stations = chunk.parallelStream()
                    .map(id -> new StationReport(results.outcome(id, context.levels()), context))
                    .toList();
            stations.parallelStream().forEach(station -> reports.forEach(one -> one.prepare(station)));
            for (StationReport station : stations) {
                StationOutcome outcome = station.station();
                tables.add(outcome);
                StationListing listing = report.add(outcome, tables.changes().add(outcome));
                outcome.problems().forEach(problem -> addProblem(tables, problem));
                IOConsumer.forEach(reports, one -> one.add(station, listing));
                count(outcome);
            }
            run.progress().advance(chunk.size());
        }
        tables.changes().finish(ids);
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
