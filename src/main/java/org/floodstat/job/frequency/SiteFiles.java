package org.floodstat.job.frequency;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.job.run.Run;
import org.floodstat.report.FileNames;
import org.floodstat.report.StagedFolder;
import org.floodstat.report.site.Website;
import org.floodstat.store.Fingerprint;
import org.floodstat.table.Link;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.NetworkOutcome;
import org.floodstat.table.frequency.NetworkReport;
import org.floodstat.table.frequency.RegionReport;
import org.floodstat.table.frequency.RegionTables;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StationTables;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/** Writes the site's first page and the pages of the regions. */
final class SiteFiles {
    private final FrequencySettings settings;
    private final ReportContext context;
    private final Website site;
    private final StagedFolder reports;
    private final StationFiles stationFiles;
    private final FileNames regionNames;
    private final Table<StationOutcome> list;
    private final List<Website.Listed> stations = new ArrayList<>();
    private final List<Link> regions = new ArrayList<>();
    private double meridian = Double.NaN;

    SiteFiles(
            FrequencySettings settings,
            StagedFolder reports,
            StationFiles stationFiles,
            NetworkOutcome network,
            double headlineYears) {
        this.settings = settings;
        this.context = settings.context();
        this.site = new Website(settings.common().title(), context);
        this.reports = reports;
        this.stationFiles = stationFiles;
        this.regionNames = new FileNames(network.regions());
        this.list = StationTables.overview(List.of(ReturnPeriod.years(headlineYears)), station -> station)
                .without("flagged_by");
    }

    /**
     * Adds a station to the list and the map. Latitude and longitude are drawn in a sinusoidal projection about the
     * first station's meridian.
     */
    void add(StationOutcome station, boolean attention) {
        StationMetadata at = station.record().metadata();
        boolean planar = !Double.isNaN(at.number(StationMetadata.X) + at.number(StationMetadata.Y));
        double latitude = at.number(StationMetadata.LATITUDE);
        if (Double.isNaN(meridian) && !planar && !Double.isNaN(latitude)) {
            meridian = at.number(StationMetadata.LONGITUDE);
        }
        double x = planar
                ? at.number(StationMetadata.X)
                : (at.number(StationMetadata.LONGITUDE) - meridian) * Math.cos(Math.toRadians(latitude));
        double y = planar ? at.number(StationMetadata.Y) : latitude;
        list.rows(
                station,
                cells -> stations.add(site.listed(
                        stationFiles.page(station.station()),
                        list.columns(),
                        cells,
                        Double.isNaN(x) ? null : x,
                        Double.isNaN(x) ? null : y,
                        attention)));
    }

    void add(RegionResult region) throws IOException {
        String file = "regions/" + regionNames.of(region.name()) + ".html";
        regions.add(new Link(region.name(), file));
        List<Block> blocks = new ArrayList<>(new RegionReport(region, context).blocks(1));
        blocks.add(1, new Block.Links(downloads("../")));
        Block.Grid members = Block.Grid.of(RegionTables.members().without("region"), List.of(region));
        members.rows()
                .forEach(row -> row.set(
                        0,
                        new Link(String.valueOf(row.get(0)), "../" + stationFiles.page(String.valueOf(row.get(0))))));
        blocks.addAll(
                List.of(new Block.Paragraph(context.text("method.growth")), context.section("sheet.members"), members));
        String page = site.page(region.name(), "../", blocks);
        if (!reports.keep(file, Fingerprint.of(page))) {
            Files.writeString(reports.stage(file, Fingerprint.of(page)), page);
        }
    }

    private List<Link> downloads(String root) {
        return settings.publishes(Product.YEARBOOK)
                ? List.of(new Link(context.text("site.yearbook"), root + "yearbook.xlsx"))
                : List.of();
    }

    void finish(NetworkReport report, List<Block> changes, NetworkOutcome network, Run run) throws IOException {
        List<Block> above = new ArrayList<>(
                report.head(settings.common().title(), run.data().started()));
        above.addAll(List.of(new Block.Links(downloads("")), context.section("sheet.stations")));
        List<Block> below = new ArrayList<>(report.attention());
        below.addAll(changes);
        if (!regions.isEmpty()) {
            below.addAll(List.of(context.section("sheet.regions"), new Block.Links(regions)));
        }
        below.addAll(report.indexModel(network));
        below.addAll(run.publisher().editionBlocks(context));
        below.addAll(report.method());
        site.style(reports);
        site.index(reports, above, list.columns(), stations, below);
    }
}
