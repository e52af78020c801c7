package org.floodstat.job.products;

import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.function.IOConsumer;
import org.floodstat.report.CsvFile;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StationReport;
import org.floodstat.table.project.HydrographTables;

/** Writes each station's design hydrographs to a CSV file of its own, as a hydraulic model takes them. */
record HydrographFiles(Publication publication) implements StationFiles.Kind {
    @Override
    public Map<String, IOConsumer<Path>> files(StationReport report) {
        StationOutcome station = report.station();
        return HydrographTables.wide(station)
                .map(table -> Map.<String, IOConsumer<Path>>of(
                        publication.hydrographsOf(station.station()), path -> CsvFile.write(path, table, station)))
                .orElse(Map.of());
    }
}
