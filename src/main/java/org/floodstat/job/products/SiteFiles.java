package org.floodstat.job.products;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.screening.Outcome;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.report.CsvFile;
import org.floodstat.report.site.Basemap;
import org.floodstat.report.site.MapFrame;
import org.floodstat.report.site.Page;
import org.floodstat.report.site.SiteAssets;
import org.floodstat.report.site.StationFinder;
import org.floodstat.report.site.Website;
import org.floodstat.table.Link;
import org.floodstat.table.frequency.NetworkOutcome;
import org.floodstat.table.frequency.NetworkReport;
import org.floodstat.table.frequency.StationListing;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StationReport;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/**
 * Writes the site: its first page, and through {@link SitePages} a page for each region. Those of the stations are
 * among the {@link StationFiles}.
 */
public final class SiteFiles implements Report {
    private static final int MOST_STATIONS_IN_SUMMARY = 20;
    private static final String LIST = "station-list.csv";

    private final Publication publication;
    private final ReportContext context;
    private final Website site;
    private final SitePages pages;
    private final StationFinder finder;
    private final CsvFile list;
    private final List<Link> regions = new ArrayList<>();

    public SiteFiles(Publication publication, NetworkOutcome network) throws IOException {
        this.publication = publication;
        context = publication.context();
        site = website(publication);
        pages = new SitePages(publication, site, network.regions());
        finder = new StationFinder(context, publication.headlineYears());
        list = new CsvFile(publication.reports().stage(LIST), finder.table().columns());
    }

    static Website website(Publication publication) {
        return new Website(publication.title(), publication.print().organisation(), publication.context());
    }

    @Override
    public void add(StationReport report, StationListing listing) throws IOException {
        finder.add(listing, publication.pageOf(listing.station()), place(listing.metadata()), rises(report.station()));
        finder.table().rows(listing, list::add);
    }

    /** Where the job names the system of the map coordinates, a station is on the globe or nowhere. */
    private MapFrame.Place place(StationMetadata station) {
        return new MapFrame.Place(
                publication.map().position(station),
                publication.map().system().isPresent() ? Double.NaN : station.number(StationMetadata.X),
                station.number(StationMetadata.Y));
    }

    /** The sign is that of Mann and Kendall's statistic, as Sen's slope is zero in a record of mostly dry years. */
    private static boolean rises(StationOutcome station) {
        Outcome test = station.result().tests().get(Screening.MANN_KENDALL);
        return test != null && test.statistic() > 0;
    }

    @Override
    public void add(RegionResult region) throws IOException {
        regions.add(pages.write(region));
    }

    @Override
    public void finish(NetworkSummary summary) throws IOException {
        NetworkReport report = summary.report();
        List<Block> above = new ArrayList<>(report.head(publication.title(), summary.time()));
        String lead = above.get(1) instanceof Block.Paragraph counts ? counts.text() : "";
        above.remove(new Block.Paragraph(lead));
        above.addAll(summary.notes());
        above.add(context.section("sheet.stations"));
        List<Block> below = new ArrayList<>(
                report.attention().blocks(MOST_STATIONS_IN_SUMMARY, id -> new Link(id, publication.pageOf(id))));
        below.addAll(summary.changes());
        if (!regions.isEmpty()) {
            below.addAll(List.of(context.section("sheet.regions"), new Block.Links(regions)));
        }
        below.addAll(report.indexModel(summary.network()));
        below.addAll(summary.editions());
        below.addAll(report.method());
        Files.writeString(
                publication.reports().stage("index.html"),
                site.page(
                        new Page(publication.title(), "", List.of(), lead, List.of(), downloads(), above),
                        finder,
                        below));
        MapKeys map = publication.map();
        finder.stage(publication.reports(), new Basemap(map.tiles(), map.attribution(), map.background()));
        SiteAssets.stageForPages(publication.reports(), publication.print().logo());
    }

    private List<Link> downloads() {
        List<Link> downloads = new ArrayList<>();
        if (publication.has(Product.PDF)) {
            downloads.add(new Link(context.text("site.printed"), "yearbook.pdf"));
        }
        downloads.addAll(pages.yearbook(""));
        downloads.add(new Link(context.text("site.list"), LIST));
        if (publication.has(Product.GIS)) {
            downloads.add(new Link(context.text("site.layer"), "stations.geojson"));
        }
        return downloads;
    }

    @Override
    public void close() throws IOException {
        list.close();
    }
}
