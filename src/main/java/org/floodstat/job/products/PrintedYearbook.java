package org.floodstat.job.products;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.screening.Verdict;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.job.workspace.Version;
import org.floodstat.report.map.Background;
import org.floodstat.report.pdf.PdfBook;
import org.floodstat.report.pdf.PrintedMap;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.Link;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.MethodReport;
import org.floodstat.table.frequency.NetworkReport;
import org.floodstat.table.frequency.RegionReport;
import org.floodstat.table.frequency.StationListing;
import org.floodstat.table.frequency.StationReport;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/** Writes {@code yearbook.pdf}. The stations' pages are set as they come, and the pages before them at the end. */
final class PrintedYearbook implements Report {
    private static final int MOST_STATIONS_IN_SUMMARY = 15;
    private static final int MOST_LETTERS_NAMED = 20;

    private final Publication publication;
    private final ReportContext context;
    private final PdfBook book;
    private final PdfBook.Chapter contents;
    private final PdfBook.Chapter summary;
    private final PdfBook.Chapter map;
    private final PdfBook.Chapter regions;
    private final PdfBook.Chapter list;
    private final PdfBook.Chapter sheets;
    private final PdfBook.Chapter method;
    private final List<StationListing> stations = new ArrayList<>();
    private final List<PdfBook.Part> regionParts = new ArrayList<>();

    PrintedYearbook(Publication publication) throws IOException {
        this.publication = publication;
        context = publication.context();
        book = new PdfBook(context, publication.print().font());
        contents = chapter(1, "print.contents");
        summary = chapter(2, "sheet.summary");
        map = chapter(3, "print.map");
        regions = chapter(4, "sheet.regions");
        list = chapter(5, "print.list");
        sheets = chapter(6, "print.sheets");
        method = chapter(7, "text.method");
    }

    private PdfBook.Chapter chapter(int order, String key) {
        return new PdfBook.Chapter(order, key, context.text(key));
    }

    private static Link link(String station) {
        return new Link(station, "station " + station);
    }

    private static Block title(PdfBook.Chapter chapter) {
        return new Block.Heading(1, chapter.title());
    }

    @Override
    public void add(StationReport station, StationListing listing) throws IOException {
        stations.add(listing);
        book.stationPage(sheets, link(listing.station()).target(), station.sheet());
    }

    @Override
    public void add(RegionResult region) {
        RegionReport report = new RegionReport(region, context);
        List<Block> blocks = new ArrayList<>(report.blocks(2));
        report.growthTable().ifPresent(blocks::add);
        regionParts.add(new PdfBook.Part("region " + region.name(), region.name(), List.of(), blocks));
    }

    @Override
    public void finish(NetworkSummary network) throws IOException {
        String date =
                LocalDate.ofInstant(network.time(), ZoneId.systemDefault()).toString();
        PrintKeys keys = publication.print();
        book.titlePage(
                publication.title(),
                context.text("print.subtitle"),
                keys.organisation(),
                keys.logo(),
                List.of(context.text("print.date", date), context.text("print.made-with", Version.current())));
        List<PdfBook.Chapter> chapters = new ArrayList<>(List.of(summary));
        addSummary(network);
        if (addMap()) {
            chapters.add(map);
        }
        if (!regionParts.isEmpty()) {
            chapters.add(regions);
            regionParts.add(
                    0, PdfBook.Part.of(List.of(title(regions), new Block.Paragraph(context.text("method.growth")))));
            book.flow(regions, regionParts);
        }
        chapters.addAll(List.of(list, sheets, method));
        addContents(chapters);
        addList();
        book.onePage(method, new MethodReport(context).blocks());
        book.onePage(
                method,
                List.of(
                        new Block.Heading(1, context.text("print.terms")),
                        network.report().terms()));
        book.save(
                publication.reports().stage("yearbook.pdf"),
                Stream.of(keys.organisation(), publication.title(), date)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · ")));
        if (!book.missingLetters().isEmpty()) {
            network.problems()
                    .accept(Finding.warning(
                            "letters-not-printed", StringUtils.abbreviate(book.missingLetters(), MOST_LETTERS_NAMED)));
        }
    }

    private void addContents(List<PdfBook.Chapter> chapters) throws IOException {
        Table<PdfBook.Chapter> table = Table.<PdfBook.Chapter>of("contents")
                .column("chapter", ColumnType.TEXT, chapter -> new Link(chapter.title(), chapter.anchor()))
                .column("page", ColumnType.INTEGER, chapter -> new Link("", chapter.anchor()))
                .build();
        book.flow(
                contents,
                List.of(PdfBook.Part.of(List.of(
                        title(contents),
                        Block.Grid.of(table, chapters),
                        context.section("print.reading"),
                        new Block.Paragraph(context.text("print.reading-text"))))));
    }

    private void addSummary(NetworkSummary network) throws IOException {
        NetworkReport report = network.report();
        List<Block> blocks = Stream.of(
                        List.of(title(summary), new Block.Paragraph(trends())),
                        network.notes(),
                        report.newestYear(PrintedYearbook::link),
                        network.changes(),
                        report.attention().blocks(MOST_STATIONS_IN_SUMMARY, PrintedYearbook::link))
                .<Block>flatMap(List::stream)
                .toList();
        book.flow(summary, List.of(new PdfBook.Part("", "", report.keyFigures(), blocks)));
    }

    private String trends() {
        List<StationListing> trending = stations.stream()
                .filter(station -> station.trend() == Verdict.FLAGGED)
                .toList();
        long rising =
                trending.stream().filter(station -> station.trendPercent() > 0).count();
        long falling =
                trending.stream().filter(station -> station.trendPercent() < 0).count();
        return trending.isEmpty()
                ? context.text("print.no-trends")
                : context.text("print.trends", trending.size(), rising, falling);
    }

    /** Adds the map, unless no station has a position. It is drawn on a plane if that places more stations. */
    private boolean addMap() throws IOException {
        boolean specific = 2
                        * stations.stream()
                                .filter(one -> Double.isFinite(one.specificFlood(context.unit())))
                                .count()
                >= stations.size();
        List<PrintedMap.Dot> onGlobe = new ArrayList<>();
        List<PrintedMap.Dot> onPlane = new ArrayList<>();
        for (StationListing station : stations) {
            BiFunction<Double, Double, PrintedMap.Dot> dot = (east, north) -> new PrintedMap.Dot(
                    station.station(),
                    link(station.station()).target(),
                    east,
                    north,
                    specific ? station.specificFlood(context.unit()) : station.flood(),
                    station.gravity().needsALook());
            publication
                    .map()
                    .position(station.metadata())
                    .ifPresent(at -> onGlobe.add(dot.apply(at.longitude(), at.latitude())));
            PrintedMap.Dot planar = dot.apply(
                    station.metadata().number(StationMetadata.X),
                    station.metadata().number(StationMetadata.Y));
            if (Double.isFinite(planar.east() + planar.north())) {
                onPlane.add(planar);
            }
        }
        boolean inDegrees = onGlobe.size() >= onPlane.size();
        List<PrintedMap.Dot> dots = inDegrees ? onGlobe : onPlane;
        if (dots.isEmpty()) {
            return false;
        }
        String years = Decimals.of(publication.headlineYears());
        List<Block> blocks = new ArrayList<>(
                List.of(title(map), new Block.Paragraph(context.text("print.map-text", dots.size(), stations.size()))));
        if (inDegrees
                && publication.map().backgroundFile().isPresent()
                && !publication.map().attribution().isEmpty()) {
            blocks.add(new Block.Paragraph(publication.map().attribution()));
        }
        book.mapPage(
                map,
                blocks,
                new PrintedMap(
                        dots,
                        inDegrees,
                        inDegrees ? publication.map().background() : Background.NONE,
                        specific
                                ? context.text("print.specific", years)
                                : context.words().heading(headline(), context.unit()),
                        context.text("print.unknown"),
                        context.text("print.flagged")));
        return true;
    }

    private Column headline() {
        return new Column("", "hq", Decimals.of(publication.headlineYears()), ColumnType.DISCHARGE);
    }

    private void addList() throws IOException {
        Table<StationListing> table = Table.<StationListing>of("list")
                .column("station", ColumnType.TEXT, station -> link(station.station()))
                .column("name", ColumnType.TEXT, StationListing::name)
                .column(
                        "area_km2",
                        ColumnType.NUMBER,
                        station -> station.metadata().number(StationMetadata.AREA))
                .column("n", ColumnType.INTEGER, StationListing::years)
                .add(headline(), (station, same) -> station.floodCell())
                .column("gravity", ColumnType.WORD, StationListing::gravity)
                .column(
                        "page",
                        ColumnType.INTEGER,
                        station -> new Link("", link(station.station()).target()))
                .build();
        book.flow(list, List.of(PdfBook.Part.of(List.of(title(list), Block.Grid.of(table, stations)))));
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
