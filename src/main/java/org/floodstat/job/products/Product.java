package org.floodstat.job.products;

import java.util.List;
import org.floodstat.hydrology.Keyword;

/** What a frequency job can publish. */
public enum Product implements Keyword {
    TABLES,
    YEARBOOK,
    STATIONS,
    SITE,
    PDF,
    GIS,
    SQL;

    /** What a job publishes unless it says otherwise. */
    public static List<Product> usual() {
        return List.of(TABLES, YEARBOOK, STATIONS, SITE);
    }
}
