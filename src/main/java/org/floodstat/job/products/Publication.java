package org.floodstat.job.products;

import java.util.List;
import java.util.Optional;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.report.FileNames;
import org.floodstat.report.PreparedFiles;
import org.floodstat.report.StagedFolder;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.page.ReportContext;

/**
 * What all reports of one run have in common.
 *
 * @param stationNames the names of the stations' files
 * @param optionalTables the tables in which only some stations have rows
 * @param stationSettings a fingerprint of the program and of the settings that shape a station's reports
 * @param forced whether files are written again whatever their fingerprints
 */
public record Publication(
        String title,
        ReportContext context,
        List<Product> products,
        MapKeys map,
        PrintKeys print,
        List<ReturnPeriod> periods,
        double headlineYears,
        Optional<StagedFolder> folder,
        PreparedFiles prepared,
        FileNames stationNames,
        List<Table<StationOutcome>> optionalTables,
        String stationSettings,
        boolean forced) {
    public boolean has(Product product) {
        return products.contains(product);
    }

    public String workbookOf(String station) {
        return "stations/" + stationNames.of(station) + ".xlsx";
    }

    public String pageOf(String station) {
        return "stations/" + stationNames.of(station) + ".html";
    }

    /** The next state of the reports folder, which is open only in the step publish. */
    StagedFolder reports() {
        return folder.orElseThrow();
    }

    String hydrographsOf(String station) {
        return "hydrographs/" + stationNames.of(station) + ".csv";
    }
}
