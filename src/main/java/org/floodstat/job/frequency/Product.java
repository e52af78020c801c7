package org.floodstat.job.frequency;

import org.floodstat.hydrology.Keyword;

/** What a frequency job can publish. */
enum Product implements Keyword {
    TABLES,
    YEARBOOK,
    STATIONS,
    SITE
}
