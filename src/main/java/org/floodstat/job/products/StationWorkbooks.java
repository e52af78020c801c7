package org.floodstat.job.products;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IOConsumer;
import org.floodstat.report.excel.TableSheet;
import org.floodstat.report.excel.WorkbookWriter;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.NetworkTables;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StationReport;
import org.floodstat.table.frequency.StationTables;
import org.floodstat.table.project.HydrographTables;
import org.floodstat.table.project.ProjectReport;

/** Writes a workbook for each station. */
final class StationWorkbooks implements StationFiles.Kind {
    private final Publication publication;
    private final List<Table<StationOutcome>> tables;
    private final List<Table<StationOutcome>> optionalTables;

    StationWorkbooks(Publication publication) {
        this.publication = publication;
        tables = List.of(
                StationTables.fits().without("station", "prior").named("parameters"),
                StationTables.quantiles(publication.context().levels()).without("station"),
                StationTables.tests().without("station", "p_adjusted"),
                NetworkTables.poolMembers().without("station"));
        optionalTables = publication.optionalTables().stream()
                .map(table -> table.without("station"))
                .toList();
    }

    @Override
    public Map<String, IOConsumer<Path>> files(StationReport report) {
        return Map.of(publication.workbookOf(report.station().station()), path -> write(report, path));
    }

    private void write(StationReport report, Path path) throws IOException {
        StationOutcome station = report.station();
        try (WorkbookWriter workbook = new WorkbookWriter(report.title(), publication.context())) {
            workbook.page("summary").onOnePage().fill(report.summary());
            station.design()
                    .ifPresent(design ->
                            workbook.addCalculator(design, station.result().extrapolatedBeyond()));
            Table<StationOutcome> data = StationReport.data().without("station");
            workbook.add(
                            station.record().errors().peaks().isEmpty() ? data.without("lower_95", "upper_95") : data,
                            station)
                    .ifPresent(TableSheet::printedWhole);
            workbook.add("fits", report.fits());
            tables.forEach(table -> workbook.add(table, station));
            workbook.add("study-charts", report.studies());
            workbook.add(
                    "project", new ProjectReport(station, publication.context(), publication.headlineYears()).blocks());
            workbook.add(HydrographTables.ordinates().without("station"), station);
            optionalTables.forEach(table -> workbook.add(table, station));
            workbook.add(
                    ProblemRow.TABLE.without("file", "line", "station", "code").of(StationOutcome::remarks), station);
            workbook.write(path);
        }
    }
}
