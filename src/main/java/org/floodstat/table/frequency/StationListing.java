package org.floodstat.table.frequency;

import java.util.List;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.screening.Outcome;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.screening.Verdict;
import org.floodstat.hydrology.station.StationStatus;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;
import org.floodstat.table.Extrapolated;
import org.jspecify.annotations.Nullable;

/**
 * What lists and maps show of a station. It is small, so that those of a whole network fit in memory. A number that is
 * not known is NaN.
 *
 * @param years the number of gauged peaks
 * @param flood the headline flood, in the job's unit
 * @param trend the verdict of the tests of trend
 * @param trendPercent Sen's slope, in percent of the median peak per decade
 * @param changePercent how far the headline flood has moved since the last edition, or since the change log began
 * @param concerns gravest first
 */
public record StationListing(
        String station,
        StationMetadata metadata,
        String region,
        StationStatus status,
        int years,
        double flood,
        boolean extrapolated,
        Verdict trend,
        double trendPercent,
        double changePercent,
        List<Caveat> caveats,
        List<Concern> concerns) {
    public static StationListing of(StationOutcome station, double headlineYears, double changePercent) {
        Outcome slope = station.result().tests().get(Screening.SEN_SLOPE);
        double trendPercent = slope == null
                ? Double.NaN
                : 1000 * slope.statistic() / station.result().sample().median();
        return new StationListing(
                station.station(),
                station.record().metadata(),
                station.network().region(),
                station.result().status(),
                station.result().sample().size(),
                station.design()
                        .flatMap(design -> design.flood(headlineYears))
                        .map(Estimate::value)
                        .orElse(Double.NaN),
                station.result().isExtrapolated(headlineYears),
                station.trendVerdict(),
                Double.isFinite(trendPercent) ? trendPercent : Double.NaN,
                changePercent,
                station.caveats(),
                station.concerns());
    }

    /** The river and the place, as far as they are known. */
    public String name() {
        return metadata.place();
    }

    public Gravity gravity() {
        return Concern.gravity(concerns);
    }

    /** The headline flood in m3/s per km2 of catchment. */
    public double specificFlood(Unit unit) {
        return unit.convert(flood, Unit.CUBIC_METRES_PER_SECOND) / metadata.number(StationMetadata.AREA);
    }

    /** The reasons as a cell of a report, which is null where there are none. */
    public @Nullable List<Object> reasons() {
        return Concern.reasons(concerns);
    }

    /** The headline flood as a cell of a report. */
    public Object floodCell() {
        return Extrapolated.when(extrapolated, flood);
    }
}
