package org.floodstat.job.products;

import java.io.Closeable;
import java.io.IOException;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.table.frequency.StationListing;
import org.floodstat.table.frequency.StationReport;

/** A report of the whole network. It is given the stations in their order, then the regions, and then the summary. */
public interface Report extends Closeable {
    /** Does the work on a station that needs no order. Several threads call this at once. */
    default void prepare(StationReport station) {}

    default void add(StationReport station, StationListing listing) throws IOException {}

    default void add(RegionResult region) throws IOException {}

    default void finish(NetworkSummary summary) throws IOException {}

    @Override
    default void close() throws IOException {}
}
