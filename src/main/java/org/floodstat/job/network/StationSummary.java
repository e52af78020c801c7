package org.floodstat.job.network;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.floodstat.hydrology.design.PoolingGroup;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.region.Site;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.station.StationResult;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.station.StationRecord;

/**
 * What the step analyse-stations stores of a station for the rest of the network.
 *
 * @param maxima its annual maxima without slips of unit, which is what other stations may use of it
 * @param pValues those of the screening tests that were made
 */
public record StationSummary(NetworkStation station, AnnualMaxima maxima, Map<Screening, Double> pValues) {
    /**
     * Sums up a station. Where only its L-moments are known, its median flood is that of their GEV distribution.
     *
     * @param minYears the shortest record that is lent to other stations
     */
    public static StationSummary of(StationRecord record, StationResult result, int minYears) {
        AnnualMaxima all = record.maxima();
        AnnualMaxima maxima = record.hasSlips() ? record.maximaWithoutSlips() : all;
        Optional<Site> site = (all.size() > 0 ? site(record.station(), maxima, minYears) : givenSite(record, minYears))
                .filter(_ -> !isExcluded(record));
        Map<String, String> texts = new TreeMap<>(record.metadata().texts());
        texts.keySet().retainAll(NetworkStation.TEXTS);
        Map<Screening, Double> pValues = new EnumMap<>(Screening.class);
        result.tests().forEach((test, outcome) -> pValues.put(test, outcome.pValue()));
        double median = maxima.size() > 0
                ? Percentiles.median(maxima.peaks())
                : site.flatMap(one -> Family.GEV.matching(one.moments()))
                        .map(distribution -> distribution.quantile(0.5))
                        .orElse(Double.NaN);
        double largest = Arrays.stream(
                        record.hasSlips() ? maxima.peaks() : result.empirical().discharges())
                .max()
                .orElse(Double.NaN);
        return new StationSummary(
                new NetworkStation(
                        record.station(),
                        new StationMetadata(texts, record.metadata().numbers()),
                        maxima.size() > 0 && maxima.isDated(),
                        median,
                        largest,
                        record.decided(ColumnKind.NEIGHBOUR).orElse(""),
                        site.map(StationSummary::withoutRecord),
                        site.filter(_ -> maxima.zeros() > 0)
                                .map(PoolingGroup::asMember)
                                .map(StationSummary::withoutRecord),
                        record.suitability(),
                        "",
                        Optional.empty()),
                maxima,
                pValues);
    }

    /** Whether a decision keeps a station out of pooling altogether. */
    public static boolean isExcluded(StationRecord record) {
        return record.decided(ColumnKind.POOLING).equals(Optional.of("exclude"));
    }

    private static Optional<Site> site(String station, AnnualMaxima maxima, int minYears) {
        return maxima.size() >= minYears && !maxima.isConstant()
                ? Optional.of(Site.of(station, maxima))
                : Optional.empty();
    }

    /** The site that a table of L-moments gives, if its record is long enough. */
    public static Optional<Site> givenSite(StationRecord record, int minYears) {
        InputEntry.Summary summary = record.summary();
        return summary != null && summary.length() >= minYears
                ? Optional.of(new Site(record.station(), summary.length(), summary.moments(), Optional.empty()))
                : Optional.empty();
    }

    private static Site withoutRecord(Site site) {
        return new Site(site.station(), site.length(), site.moments(), Optional.empty());
    }

    /** The station's site with its annual maxima. It must have a site. */
    public Site site() {
        Site site = station.site().orElseThrow();
        return maxima.size() == 0 ? site : new Site(site.station(), site.length(), site.moments(), Optional.of(maxima));
    }
}
