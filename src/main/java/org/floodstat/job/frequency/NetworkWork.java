package org.floodstat.job.frequency;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.region.Region;
import org.floodstat.hydrology.region.RegionAnalysis;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.region.Site;
import org.floodstat.hydrology.screening.FalseDiscovery;
import org.floodstat.hydrology.screening.Outcome;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.job.run.Progress;
import org.floodstat.table.NetworkView;

/** What needs all stations at once: the adjustment of the screening tests, and the regions. */
final class NetworkWork {
    private final FrequencySettings settings;
    private final Results results;
    private final Progress progress;

    NetworkWork(FrequencySettings settings, Results results, Progress progress) {
        this.settings = settings;
        this.results = results;
        this.progress = progress;
    }

    void run() {
        List<String> stations = results.roster().stations();
        progress.begin("analyse-regions", stations.size());
        Map<Screening, double[]> pValues = new EnumMap<>(Screening.class);
        List<Gauge> gauges = new ArrayList<>();
Map<String, List<Site>> members = new TreeMap<>(NaturalOrder::compare);
        for (int i = 0; i < stations.size(); i++) {
            Results.Analysed station = results.stations().get(stations.get(i));
            for (Screening test : Screening.values()) {
                Outcome outcome = station.result().tests().get(test);
                pValues.computeIfAbsent(test, key -> new double[stations.size()])[i] =
                        outcome == null ? Double.NaN : outcome.pValue();
            }
            Gauge gauge = Gauge.of(station.record(), settings.stations().minYears());
gauges.add(gauge);
if (gauge.pooled() && !gauge.particulars().region().isEmpty()) {
    members.computeIfAbsent(gauge.particulars().region(), name -> new ArrayList<>()).add(Site.of(gauge.station(), gauge.maxima()));
}
        }
        Map<String, RegionResult> regions = members.entrySet().parallelStream()
                .collect(Collectors.toMap(Map.Entry::getKey, region -> {
                    RegionResult result =
                            RegionAnalysis.of(new Region(region.getKey(), region.getValue()), settings.regions());
                    progress.advance(region.getValue().size());
                    return result;
                }));
        results.regions().put(regions);
        results.views().put(views(gauges, pValues));
        results.network()
                .put(Map.of(
                        Results.ONLY,
                        new Results.Network(
                                List.copyOf(members.keySet()),
                                members.isEmpty() ? List.of(Finding.note("no-regions")) : List.of())));
    }

    private Map<String, NetworkView> views(List<Gauge> stations, Map<Screening, double[]> pValues) {
DoubleMassWork doubleMass = new DoubleMassWork(stations);
        pValues.replaceAll((test, raw) -> FalseDiscovery.adjust(raw));
        Map<String, NetworkView> views = new HashMap<>();
        for (int i = 0; i < stations.size(); i++) {
            Map<Screening, Double> own = new EnumMap<>(Screening.class);
            for (Map.Entry<Screening, double[]> test : pValues.entrySet()) {
                own.put(test.getKey(), test.getValue()[i]);
            }
            Gauge gauge = stations.get(i);
List<Finding> findings = new ArrayList<>();
boolean compared = settings.studies().doubleMass() || !gauge.neighbour().isEmpty();
views.put(gauge.station(), new NetworkView(own, compared ? doubleMass.of(gauge, findings::add).stream().toList() : List.of(), findings));
        }
        return views;
    }
}
