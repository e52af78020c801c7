package org.floodstat.job.products;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOConsumer;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.report.CsvFile;
import org.floodstat.report.FileNames;
import org.floodstat.report.site.Page;
import org.floodstat.report.site.Website;
import org.floodstat.store.Fingerprint;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.Link;
import org.floodstat.table.Messages;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.RegionReport;
import org.floodstat.table.frequency.RegionTables;
import org.floodstat.table.frequency.StationListing;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StationReport;
import org.floodstat.table.frequency.StationTables;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;
import org.floodstat.table.project.HydrographTables;
import org.floodstat.table.project.ProjectReport;

/** Writes the pages of stations and regions, and beside each the tables that it offers for download. */
final class SitePages implements StationFiles.Kind {
    private static final String ROOT = "../";

    private final Publication publication;
    private final ReportContext context;
    private final Website site;
    private final FileNames regionNames;
    private final Table<StationOutcome> design;
    private final Table<StationOutcome> peaks = StationTables.peaks();

    SitePages(Publication publication, Website site, List<String> regions) {
        this.publication = publication;
        this.site = site;
        context = publication.context();
        regionNames = new FileNames(regions);
        design = StationTables.design(context.levels());
    }

    /**
     * A station's page and its table. It has only one, so that a large network's files stay few: the design
     * floods, or the annual maxima where there are none.
     */
    @Override
    public Map<String, IOConsumer<Path>> files(StationReport report) {
        StationOutcome station = report.station();
        return Map.of(
                tableOf(station),
                path -> CsvFile.write(path, station.design().isPresent() ? design : peaks, station),
                publication.pageOf(station.station()),
                path -> Files.writeString(
                        path, page(report, StationListing.of(station, publication.headlineYears(), Double.NaN))));
    }

    private String tableOf(StationOutcome station) {
        return "stations/" + publication.stationNames().of(station.station()) + ".csv";
    }

    private String page(StationReport report, StationListing listing) {
        StationOutcome station = report.station();
        String id = station.station();
        List<Link> downloads = new ArrayList<>(
                publication.has(Product.STATIONS)
                        ? List.of(new Link(context.text("site.workbook"), ROOT + publication.workbookOf(id)))
                        : yearbook(ROOT));
        downloads.add(new Link(
                context.text(station.design().isPresent() ? "sheet.overview" : "sheet.peaks"),
                ROOT + tableOf(station)));
        HydrographTables.wide(station)
                .ifPresent(table -> downloads.add(
                        new Link(context.text("sheet.design-hydrographs"), ROOT + publication.hydrographsOf(id))));
        Link onMap = new Link(
                context.text("site.in-network"),
                ROOT + "index.html#station=" + URLEncoder.encode(id, StandardCharsets.UTF_8));
        List<Block> blocks = new ArrayList<>(report.summary());
        blocks.replaceAll(this::withoutAssessment);
        blocks.addAll(report.fits());
        blocks.addAll(report.studies());
        blocks.addAll(new ProjectReport(station, context, publication.headlineYears()).blocks());
        String why = Optional.ofNullable(listing.reasons())
                .map(reasons -> context.text("site.why", context.words().words(reasons)))
                .orElse("");
        return site.page(
                new Page(report.title(), ROOT, figures(station, listing), why, List.of(onMap), downloads, blocks));
    }

    /** The assessment stands under the heading, and so is left out of the facts below. */
    private Block withoutAssessment(Block block) {
        return block instanceof Block.Facts facts
                ? new Block.Facts(facts.items().stream()
                        .filter(fact -> !fact.label().equals(context.text("column.gravity")))
                        .toList())
                : block;
    }

    /** The headline flood, its widest interval, the same flood per area, and the station's assessment. */
    private List<Block.Fact> figures(StationOutcome station, StationListing listing) {
        String years = Decimals.of(publication.headlineYears());
        String unit = " " + Messages.symbol(context.unit());
        List<Block.Fact> figures = new ArrayList<>();
        station.design().flatMap(all -> all.flood(publication.headlineYears())).ifPresent(flood -> {
            String note = listing.extrapolated() ? " · " + context.text("column.extrapolated") : "";
            figures.add(new Block.Fact(context.text("column.hq", years) + note, number(flood.value()) + unit));
            if (flood.bounds().length > 0) {
                double level = Collections.max(context.levels().levels());
                double lower = context.levels().lower(flood, level);
                double upper = context.levels().upper(flood, level);
                if (Double.isFinite(lower + upper)) {
                    figures.add(new Block.Fact(
                            context.text("text.interval", Decimals.of(100 * level)),
                            number(lower) + " – " + number(upper) + unit));
                }
            }
        });
        double specific = listing.specificFlood(context.unit());
        if (Double.isFinite(specific)) {
            figures.add(new Block.Fact(context.text("site.specific", years), number(specific) + " m³/s/km²"));
        }
        figures.add(context.fact("gravity", context.words().words(listing.gravity())));
        return figures;
    }

    private String number(double value) {
        return context.words().number(value, ColumnType.DISCHARGE);
    }

    /** Writes a region's page, and returns the link to it from the first page. */
    Link write(RegionResult region) throws IOException {
        String name = regionNames.of(region.name());
        List<Link> downloads = new ArrayList<>(yearbook(ROOT));
        downloads.add(offer("regions/members/" + name + ".csv", "sheet.members", RegionTables.members(), region));
        if (region.curve(region.chosen()).isPresent()) {
            downloads.add(offer(
                    "regions/growth/" + name + ".csv", "sheet.growth", RegionTables.growth(context.levels()), region));
        }
        List<Link> stations = region.members().stream()
                .map(member -> new Link(member.station(), ROOT + publication.pageOf(member.station())))
                .toList();
        String file = "regions/" + name + ".html";
        stageUnlessKept(
                file,
                Fingerprint.withinBuild(publication.stationSettings(), region, stations),
                path -> Files.writeString(path, page(region, stations, downloads)));
        return new Link(region.name(), file);
    }

    private String page(RegionResult region, List<Link> stations, List<Link> downloads) {
        Block.Grid members = Block.Grid.of(RegionTables.members().without("region"), List.of(region));
        for (int i = 0; i < stations.size(); i++) {
            members.rows().get(i).set(0, stations.get(i));
        }
        List<Block> blocks = new ArrayList<>(new RegionReport(region, context).blocks(1));
        blocks.addAll(
                List.of(new Block.Paragraph(context.text("method.growth")), context.section("sheet.members"), members));
        return site.page(new Page(context.text("column.region") + " " + region.name(), ROOT, downloads, blocks));
    }

    private Link offer(String file, String label, Table<RegionResult> table, RegionResult region) throws IOException {
        stageUnlessKept(
                file,
                Fingerprint.withinBuild(publication.stationSettings(), region),
                path -> CsvFile.write(path, table, region));
        return new Link(context.text(label), ROOT + file);
    }

    private void stageUnlessKept(String file, String fingerprint, IOConsumer<Path> writer) throws IOException {
        if (publication.forced() || !publication.reports().keep(file, fingerprint)) {
            writer.accept(publication.reports().stage(file, fingerprint));
        }
    }

    /** The link to the yearbook's workbook, if the job publishes it. */
    List<Link> yearbook(String root) {
        return publication.has(Product.YEARBOOK)
                ? List.of(new Link(context.text("site.yearbook"), root + "yearbook.xlsx"))
                : List.of();
    }
}
