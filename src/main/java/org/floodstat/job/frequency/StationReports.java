package org.floodstat.job.frequency;

import java.util.Optional;
import org.floodstat.job.batch.Partitioned;
import org.floodstat.job.products.Publication;
import org.floodstat.job.products.StationFiles;
import org.floodstat.job.workspace.Version;
import org.floodstat.report.FileNames;
import org.floodstat.report.PreparedFiles;
import org.floodstat.report.StagedFolder;
import org.floodstat.store.Fingerprint;
import org.floodstat.table.frequency.NetworkReport;
import org.floodstat.table.frequency.StationReport;
import org.floodstat.table.page.ReportContext;
import org.springframework.util.function.SingletonSupplier;

/**
 * The step report-stations, which writes the stations' own files aside for the step publish to move into place. Workers
 * do not take it, because they lack the reports folder.
 */
final class StationReports {
    private static final int STATIONS_PER_CHUNK = 250;

    private final FrequencySettings settings;
    private final Results results;
    private final boolean forced;
    private final PreparedFiles prepared;
    private final SingletonSupplier<FileNames> names;

    StationReports(FrequencySettings settings, Results results, boolean forced) {
        this.settings = settings;
        this.results = results;
        this.forced = forced;
        prepared = new PreparedFiles(settings.common().reports());
        names = SingletonSupplier.of(() -> new FileNames(results.stationList().stations()));
    }

    Partitioned<String, String> work() {
        SingletonSupplier<StationFiles> files = SingletonSupplier.of(() -> {
            results.releaseModel();
            return new StationFiles(publication(Optional.empty()));
        });
        ReportContext context = settings.context();
        return new Partitioned<>(
                "report-stations",
                () -> results.stationList().stations(),
                STATIONS_PER_CHUNK,
                () -> id -> files.obtain().writeAside(new StationReport(results.outcome(id, context.levels()), context))
                        ? id
                        : null,
                chunk -> {});
    }

    /** What the reports have in common. The folder is that of the step publish. */
    Publication publication(Optional<StagedFolder> folder) {
        ReportContext context = settings.context();
        String stationSettings = Fingerprint.of(
                Version.build(),
                settings.common().title(),
                context.words().language(),
                context.unit(),
                context.levels(),
                settings.studies(),
                settings.products(),
                settings.print().organisation());
        return new Publication(
                settings.common().title(),
                context,
                settings.products(),
                settings.map(),
                settings.print(),
                settings.intervals().periods(),
                new NetworkReport(context, settings.intervals().periods()).headlineYears(),
                folder,
                prepared,
                names.obtain(),
                FrequencyTables.optionalTables(settings),
                stationSettings,
                forced);
    }
}
