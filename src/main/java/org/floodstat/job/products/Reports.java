package org.floodstat.job.products;

import java.io.IOException;
import java.util.List;
import org.floodstat.table.frequency.NetworkOutcome;

/** Opens the reports that a job publishes. */
public final class Reports {
    private Reports() {}

    /** Adds every report to the list but the yearbook's workbook, which shares its sheets with the tables. */
    public static void open(Publication publication, NetworkOutcome network, List<Report> reports) throws IOException {
        if (StationFiles.areAmong(publication.products())) {
            reports.add(new StationFiles(publication));
        }
        if (publication.has(Product.SITE)) {
            reports.add(new SiteFiles(publication, network));
        }
        if (publication.has(Product.PDF)) {
            reports.add(new PrintedYearbook(publication));
        }
        if (publication.has(Product.GIS)) {
            reports.add(new StationLayer(publication));
        }
    }
}
