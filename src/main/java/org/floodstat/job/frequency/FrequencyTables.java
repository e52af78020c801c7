package org.floodstat.job.frequency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.study.Study;
import org.floodstat.job.changes.PublishedChanges;
import org.floodstat.job.products.Product;
import org.floodstat.job.products.Publication;
import org.floodstat.job.publish.TableSegments;
import org.floodstat.job.publish.TableWriters;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.Fingerprint;
import org.floodstat.table.Link;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.NetworkOutcome;
import org.floodstat.table.frequency.NetworkTables;
import org.floodstat.table.frequency.RegionTables;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StationTables;
import org.floodstat.table.frequency.StudyTables;
import org.floodstat.table.project.HydrographTables;
import org.floodstat.table.project.ProjectTables;

/**
 * Says which result table of the frequency job goes to a CSV file, to a sheet of the yearbook, or to both. The sheets
 * stand in the order in which the constructor opens them.
 */
final class FrequencyTables {
    /** A larger overview has no links to the station workbooks, because a sheet keeps every link in memory. */
    private static final int MOST_LINKS = 20_000;

    private final Consumer<StationOutcome> stations;
    private final Consumer<RegionResult> regions;
    private final PublishedChanges changes;
    private final Consumer<ProblemRow> problems;

    /** The network's own tables are written at once, and the others as their rows are added. */
    FrequencyTables(
            FrequencySettings settings,
            TableWriters writers,
            TableSegments segments,
            NetworkOutcome outcome,
            Publication publication,
            int stationCount,
            RunData run)
            throws IOException {
        Levels levels = settings.intervals().levels();
        boolean linked = publication.has(Product.STATIONS) && stationCount <= MOST_LINKS;
        Function<StationOutcome, String> atSite =
                station -> station.fingerprints().atSite();
        Function<StationOutcome, String> whole =
                station -> station.fingerprints().whole();
        Consumer<StationOutcome> always = writers.sheet(StationTables.overview(
                        settings.intervals().periods(), id -> linked ? new Link(id, publication.workbookOf(id)) : id))
                .andThen(writers.both(StationTables.design(levels), segments, whole))
                .andThen(writers.both(StationTables.stations()))
                .andThen(writers.csv(StationTables.peaks(), segments, whole))
                .andThen(writers.csv(NetworkTables.poolMembers(), segments, whole))
                .andThen(writers.both(StationTables.tests()))
                .andThen(writers.both(StationTables.fits(), segments, atSite))
                .andThen(writers.both(StationTables.quantiles(levels), segments, atSite))
                .andThen(writers.csvIfAny(HydrographTables.ordinates()));
        stations = optionalTables(settings).stream().map(writers::ifAny).reduce(always, Consumer::andThen);
        regions = writers.both(RegionTables.regions())
                .andThen(writers.both(RegionTables.members()))
                .andThen(writers.both(RegionTables.growth(levels)));
        writers.csv(NetworkTables.indexModel())
                .andThen(writers.csv(NetworkTables.indexScores()))
                .andThen(writers.ifAny(NetworkTables.envelopes()))
                .andThen(writers.ifAny(ProjectTables.regionalTrend()))
                .andThen(
                        outcome.index() == null
                                ? writers.csv(NetworkTables.indexValidation())
                                : writers.both(NetworkTables.indexValidation()))
                .accept(outcome);
        String method = Fingerprint.of(
                settings.stations(),
                settings.network(),
                settings.records().yearStart(),
                settings.records().completeness());
        if (settings.studies().leastCorrelation() != null) {
            method = Fingerprint.of(method, settings.studies().leastCorrelation());
        }
        changes = new PublishedChanges(
                settings.common(), settings.context(), method, publication.headlineYears(), run, writers);
        problems = writers.both(ProblemRow.TABLE);
    }

    /** The tables in which only some stations have rows. Such a table is left out where it has none. */
    static List<Table<StationOutcome>> optionalTables(FrequencySettings settings) {
        Levels levels = settings.intervals().levels();
        List<Table<StationOutcome>> tables = new ArrayList<>(
                List.of(NetworkTables.pools(), StudyTables.history(), StudyTables.decisions(), StudyTables.values()));
        for (Study.Topic topic : Study.Topic.values()) {
            tables.add(StudyTables.of(topic, levels, settings.common().unit()));
        }
        tables.addAll(List.of(
                ProjectTables.rivers(),
                ProjectTables.stages(levels),
                ProjectTables.climate(levels),
                HydrographTables.volumes(settings.common().unit()),
                ProjectTables.covariates(),
                ProjectTables.designLife()));
        Double extremeFactor = settings.studies().extremeFactor();
        if (extremeFactor != null) {
            tables.add(StudyTables.extreme(extremeFactor, levels));
        }
        return tables;
    }

    void add(StationOutcome station) {
        stations.accept(station);
    }

    void add(RegionResult region) {
        regions.accept(region);
    }

    PublishedChanges changes() {
        return changes;
    }

    void add(ProblemRow problem) {
        problems.accept(problem);
    }
}
