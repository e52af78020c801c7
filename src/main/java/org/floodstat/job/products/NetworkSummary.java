package org.floodstat.job.products;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.floodstat.hydrology.Finding;
import org.floodstat.table.frequency.NetworkOutcome;
import org.floodstat.table.frequency.NetworkReport;
import org.floodstat.table.page.Block;

/**
 * What is known of a publication once all stations and regions have been seen.
 *
 * @param time when the run started
 * @param notes what a reader must know of the job's settings
 * @param changes the section on the design floods that have moved
 * @param editions the section that links to the editions
 * @param settings the section that lists the job's keys
 * @param problems takes what a report has found amiss, for the table of problems
 */
public record NetworkSummary(
        NetworkReport report,
        NetworkOutcome network,
        Instant time,
        List<Block> notes,
        List<Block> changes,
        List<Block> editions,
        List<Block> settings,
        Consumer<Finding> problems) {}
