package org.floodstat.job.products;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.report.FileNames;
import org.floodstat.report.StagedFolder;
import org.floodstat.report.site.Website;
import org.floodstat.store.Fingerprint;
import org.floodstat.table.Link;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.Gravity;
import org.floodstat.table.frequency.NetworkOutcome;
import org.floodstat.table.frequency.NetworkReport;
import org.floodstat.table.frequency.RegionReport;
import org.floodstat.table.frequency.RegionTables;
import org.floodstat.table.frequency.StationListing;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StationReport;
import org.floodstat.table.frequency.StationTables;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/** Writes the site: its first page, and a page for each station and region. */
public final class SiteFiles implements Report {
    private static final int MOST_STATIONS_IN_SUMMARY = 20;

    private final Publication publication;
    private final ReportContext context;
    private final Website site;
    private final StagedFolder reports;

    private final FileNames regionNames;
    private final Table<StationOutcome> list;
    private final List<Website.Listed> stations = new ArrayList<>();
    private final List<Link> regions = new ArrayList<>();
    private double meridian = Double.NaN;

    public SiteFiles(Publication publication, NetworkOutcome network) {
        this.publication = publication;
        this.context = publication.context();
        this.site = new Website(publication.title(), context);
        this.reports = publication.reports();
        this.regionNames = new FileNames(network.regions());
        this.list =
                StationTables.overview(List.of(ReturnPeriod.years(publication.headlineYears())), station -> station);
    }

    @Override
    public void prepare(StationReport report) {
        String station = report.station().station();
        publication.writeUnlessCurrent(publication.pageOf(station), report, path -> {
            List<Block> blocks = new ArrayList<>(report.summary());
            if (publication.has(Product.STATIONS)) {
                blocks.add(
                        1,
                        new Block.Links(List.of(
                                new Link(context.text("site.workbook"), "../" + publication.workbookOf(station)))));
            }
            blocks.addAll(report.fits());
            blocks.addAll(report.studies());
            Files.writeString(path, site.page(report.title(), "../", blocks));
        });
    }

    /**
     * Adds a station to the list and the map. Latitude and longitude are drawn in a sinusoidal projection about the
     * first station's meridian.
     */
    @Override
    public void add(StationReport report, StationListing listing) {
        StationOutcome station = report.station();
        boolean attention = listing.gravity().compareTo(Gravity.TO_EXAMINE) >= 0;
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
                        publication.pageOf(station.station()),
                        list.columns(),
                        cells,
                        Double.isNaN(x) ? null : x,
                        Double.isNaN(x) ? null : y,
                        attention)));
    }

    @Override
    public void add(RegionResult region) throws IOException {
        String file = "regions/" + regionNames.of(region.name()) + ".html";
        regions.add(new Link(region.name(), file));
        List<Block> blocks = new ArrayList<>(new RegionReport(region, context).blocks(1));
        blocks.add(1, new Block.Links(downloads("../")));
        Block.Grid members = Block.Grid.of(RegionTables.members().without("region"), List.of(region));
        members.rows()
                .forEach(row -> row.set(
                        0,
                        new Link(String.valueOf(row.get(0)), "../" + publication.pageOf(String.valueOf(row.get(0))))));
        blocks.addAll(
                List.of(new Block.Paragraph(context.text("method.growth")), context.section("sheet.members"), members));
        String page = site.page(region.name(), "../", blocks);
        if (!reports.keep(file, Fingerprint.of(page))) {
            Files.writeString(reports.stage(file, Fingerprint.of(page)), page);
        }
    }

    private List<Link> downloads(String root) {
        return publication.has(Product.YEARBOOK)
                ? List.of(new Link(context.text("site.yearbook"), root + "yearbook.xlsx"))
                : List.of();
    }

    @Override
    public void finish(NetworkSummary summary) throws IOException {
        NetworkReport report = summary.report();
        List<Block> above = new ArrayList<>(report.head(publication.title(), summary.time()));
        above.addAll(summary.notes());
        above.addAll(List.of(new Block.Links(downloads("")), context.section("sheet.stations")));
        List<Block> below = new ArrayList<>(
                report.attention().blocks(MOST_STATIONS_IN_SUMMARY, id -> new Link(id, publication.pageOf(id))));
        below.addAll(summary.changes());
        if (!regions.isEmpty()) {
            below.addAll(List.of(context.section("sheet.regions"), new Block.Links(regions)));
        }
        below.addAll(report.indexModel(summary.network()));
        below.addAll(summary.editions());
        below.addAll(report.method());
        site.style(reports);
        site.index(reports, above, list.columns(), stations, below);
    }
}
