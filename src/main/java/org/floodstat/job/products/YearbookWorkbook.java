package org.floodstat.job.products;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.report.excel.ReportSheet;
import org.floodstat.report.excel.TableSheet;
import org.floodstat.report.excel.WorkbookWriter;
import org.floodstat.table.Link;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.NetworkReport;
import org.floodstat.table.frequency.RegionReport;
import org.floodstat.table.frequency.StationListing;
import org.floodstat.table.page.Block;

/** Writes {@code yearbook.xlsx}: the summary, the sheets of the result tables, the regions' charts and the method. */
public final class YearbookWorkbook implements Report {
    public static final String FILE = "yearbook.xlsx";

    private static final int MOST_STATIONS_IN_SUMMARY = 20;
    private static final int MOST_REGIONS_DRAWN = 100;

    private final Publication publication;
    private final WorkbookWriter workbook;
    private final ReportSheet summarySheet;
    private final TableSheet attentionSheet;
    private final List<Block> regions = new ArrayList<>();
    private int regionCount;

    /** The summary comes first, although it can only be filled once every station has been seen. */
    public YearbookWorkbook(Publication publication, NetworkReport report) {
        this.publication = publication;
        workbook = new WorkbookWriter(publication.title(), publication.context());
        summarySheet = workbook.page("summary");
        attentionSheet = workbook.table(report.attention().table(id -> id)).printedWhole();
    }

    /** The workbook, for the sheets of the result tables. They must be complete before this is finished. */
    public WorkbookWriter workbook() {
        return workbook;
    }

    @Override
    public void add(RegionResult region) {
        if (regionCount++ < MOST_REGIONS_DRAWN) {
            regions.addAll(new RegionReport(region, publication.context()).blocks(1));
        }
    }

    @Override
    public void finish(NetworkSummary summary) throws IOException {
        NetworkReport report = summary.report();
        Function<String, Object> link =
                id -> publication.has(Product.STATIONS) ? new Link(id, publication.workbookOf(id)) : id;
        summarySheet.fill(Stream.of(
                        report.head(publication.title(), summary.time()),
                        summary.notes(),
                        report.attention().blocks(MOST_STATIONS_IN_SUMMARY, link),
                        summary.changes())
                .flatMap(List::stream)
                .toList());
        Table<StationListing> attention = report.attention().table(id -> id);
        report.attention().stations().forEach(station -> attention.rows(station, attentionSheet::add));
        workbook.add("charts", regions);
        workbook.add("index-model", report.indexModel(summary.network()));
        workbook.add("method", ListUtils.union(report.method(), summary.settings()));
        workbook.write(publication.reports().stage(FILE));
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
