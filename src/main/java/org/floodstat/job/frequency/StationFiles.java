package org.floodstat.job.frequency;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floodstat.job.run.Version;
import org.floodstat.report.Book;
import org.floodstat.report.FileNames;
import org.floodstat.report.Publication;
import org.floodstat.report.Website;
import org.floodstat.store.Fingerprint;
import org.floodstat.table.Block;
import org.floodstat.table.Link;
import org.floodstat.table.NetworkTables;
import org.floodstat.table.Remark;
import org.floodstat.table.StationOutcome;
import org.floodstat.table.StationReport;
import org.floodstat.table.StationTables;
import org.floodstat.table.Table;
import org.floodstat.table.Wording;

/** Writes a station's workbook and page, unless those in place were made from the same. Threads may share it. */
final class StationFiles {
    private final FrequencySettings settings;
    private final Wording wording;
    private final Publication reports;
    private final FileNames names;
    private final boolean forced;
    private final List<Table<StationOutcome>> tables = new ArrayList<>();
    private final List<Table<StationOutcome>> studies;

    /** The studies are the tables that only some stations have rows in. */
    StationFiles(
            FrequencySettings settings,
            Publication reports,
            FileNames names,
            List<Table<StationOutcome>> studies,
            boolean forced) {
        this.settings = settings;
        this.wording = settings.wording();
        this.reports = reports;
        this.names = names;
        this.forced = forced;
        this.studies = studies.stream().map(table -> table.without("station")).toList();
        tables.addAll(List.of(
                StationTables.fits().without("station").named("parameters"),
                StationTables.quantiles(wording.levels()).without("station"),
                StationTables.tests().without("station", "p_adjusted"),
                NetworkTables.poolMembers().without("station")));
    }

    String workbook(String station) {
        return "stations/" + names.of(station) + ".xlsx";
    }

    String page(String station) {
        return "stations/" + names.of(station) + ".html";
    }

    void write(StationOutcome station) {
        StationReport report = new StationReport(station, wording);
        String fingerprint = Fingerprint.of(
                Version.build(),
                settings.common().title(),
                wording.words().language(),
                wording.unit(),
                wording.levels(),
                settings.studies(),
                settings.products(),
                report.basis());
        try {
            if (settings.publishes(Product.STATIONS)
                    && (forced || !reports.keep(workbook(station.station()), fingerprint))) {
                writeWorkbook(report, reports.stage(workbook(station.station()), fingerprint));
            }
            if (settings.publishes(Product.SITE) && (forced || !reports.keep(page(station.station()), fingerprint))) {
                Files.writeString(
                        reports.stage(page(station.station()), fingerprint),
                        new Website(settings.common().title(), wording).page(report.title(), "../", blocks(report)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeWorkbook(StationReport report, Path path) throws IOException {
        StationOutcome station = report.station();
        try (Book book = new Book(report.title(), wording, false)) {
            book.page("summary").onOnePage().fill(report.summary());
            book.add(StationReport.data().without("station"), station);
            book.add("fits", report.fits());
            tables.forEach(table -> book.add(table, station));
            book.add("study-charts", report.studies());
            studies.forEach(table -> book.add(table, station));
            book.add(Remark.TABLE.without("file", "line", "station").of(StationOutcome::remarks), station);
            book.write(path);
        }
    }

    private List<Block> blocks(StationReport report) {
        List<Block> blocks = new ArrayList<>(report.summary());
        if (settings.publishes(Product.STATIONS)) {
            blocks.add(
                    1,
                    new Block.Links(List.of(new Link(
                            wording.text("site.workbook"),
                            "../" + workbook(report.station().station())))));
        }
        blocks.addAll(report.fits());
        blocks.addAll(report.studies());
        return blocks;
    }
}
