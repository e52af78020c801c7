package org.floodstat.job.ungauged;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.pooling.Basin;
import org.floodstat.hydrology.region.Site;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.ungauged.GaugedNetwork;
import org.floodstat.hydrology.ungauged.Method;
import org.floodstat.hydrology.ungauged.MethodScore;
import org.floodstat.hydrology.ungauged.SiteEstimates;
import org.floodstat.hydrology.ungauged.UngaugedSite;
import org.floodstat.input.Entry;
import org.floodstat.input.Particulars;
import org.floodstat.input.Place;
import org.floodstat.input.Problem;
import org.floodstat.input.RecordSettings;
import org.floodstat.input.Role;
import org.floodstat.input.StationAssembly;
import org.floodstat.input.StationRecord;
import org.floodstat.input.Unit;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.InputKeys;
import org.floodstat.job.file.Section;
import org.floodstat.job.run.Bulletin;
import org.floodstat.job.run.Outlets;
import org.floodstat.job.run.Plan;
import org.floodstat.job.run.Run;
import org.floodstat.job.run.RunData;
import org.floodstat.table.Remark;
import org.floodstat.table.UngaugedReport;
import org.floodstat.table.UngaugedTables;
import org.springframework.batch.core.step.Step;

/** The ungauged job: every method whose inputs a site has, and their synthesis. */
public final class UngaugedJob implements Plan {
    private static final int MOST_SITES_SHOWN = 100;
    private static final int FEWEST_YEARS = 10;
    private static final int SAMPLES = 1000;

    private final CommonSettings common;
    private final List<InputFile> inputs;
    private final List<Double> periods;
    private final RecordSettings records;

    public UngaugedJob(Section job) {
        common = CommonSettings.of(job, "Floods at ungauged sites");
        inputs = InputKeys.files(
                job, List.of(Role.SITES, Role.ZONES, Role.NEIGHBOURS, Role.WEIGHTS, Role.PEAKS, Role.STATIONS));
        periods = job.numbers("return-periods", List.of(100.0), 1.1, 10_000).stream()
                .distinct()
                .sorted()
                .toList();
        records = InputKeys.records(job, Unit.CUBIC_METRES_PER_SECOND);
        job.refuseUnknownKeys();
        if (!job.section("input").has("sites")) {
            throw job.refuse("input", "names no sites; add sites: with the table of sites");
        }
    }

    @Override
    public CommonSettings common() {
        return common;
    }

    @Override
    public List<InputFile> inputs() {
        return inputs;
    }

    @Override
    public List<Step> steps(Run run) {
        return List.of(Bulletin.step(run, common, "ungauged", bulletin -> estimate(run.data(), bulletin)));
    }

    private String estimate(RunData run, Bulletin bulletin) throws IOException {
        List<UngaugedSite> sites = new ArrayList<>();
        List<Basin> basins = new ArrayList<>();
        for (Map.Entry<String, List<Entry>> station : run.entries().entrySet()) {
            String name = station.getKey();
            List<Entry> entries = station.getValue();
            new SiteAssembly(name, entries, bulletin::problem).site().ifPresent(sites::add);
            if (entries.stream().anyMatch(Entry.Peak.class::isInstance)) {
                basin(StationAssembly.of(name, entries, records).record(), bulletin)
                        .ifPresent(basins::add);
            }
        }
        if (sites.isEmpty()) {
            throw run.noUsableInput("not one site could be read");
        }
        GaugedNetwork network = GaugedNetwork.of(
                        basins,
                        new IntervalSettings(
                                periods.stream().map(ReturnPeriod::years).toList(),
                                new Levels(List.of(0.8)),
                                IntervalMethod.AUTO,
                                SAMPLES,
                                common.seed()))
                .orElse(null);
        if (network == null && inputs.stream().anyMatch(input -> input.role() == Role.PEAKS)) {
            bulletin.problem(
                    Problem.error(
                            Place.NOWHERE,
                            "",
                            "the network is not used: it needs ten gauges with ten years of peaks and an area in input.stations"));
        }
        List<SiteEstimates> all = sites.parallelStream()
                .map(site -> SiteEstimates.of(site, periods, network))
                .toList();
        Outlets outlets = bulletin.outlets();
        all.forEach(outlets.both(UngaugedTables.estimates(common.unit()))
                .andThen(outlets.both(UngaugedTables.workings()))
                .andThen(outlets.ifAny(UngaugedTables.hydrographs(common.unit()))));
        all.forEach(site -> site.results().stream()
                .flatMap(result -> result.notes().stream())
                .filter(Finding::warning)
                .distinct()
                .forEach(finding -> bulletin.remark(Remark.of(site.site().name(), finding))));
        all.stream()
                .limit(MOST_SITES_SHOWN)
                .forEach(site -> bulletin.show(new UngaugedReport(site, Bulletin.wording(common)).blocks()));
        if (network != null) {
            MethodScore.of(network, periods).forEach(outlets.both(UngaugedTables.scores()));
        }
        return sites.size() + " sites, "
                + all.stream()
                        .filter(site -> site.results().stream()
                                .anyMatch(result -> result.method() == Method.SYNTHESIS && result.used()))
                        .count()
                + " with a synthesis";
    }

    private static Optional<Basin> basin(StationRecord record, Bulletin bulletin) {
        record.problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .forEach(bulletin::problem);
        AnnualMaxima maxima = record.maxima();
        double[] peaks = maxima.ascending();
        Particulars about = record.particulars();
        return peaks.length < FEWEST_YEARS || peaks[0] == peaks[peaks.length - 1]
                ? Optional.empty()
                : Optional.of(new Basin(
                        record.station(),
                        about.region(),
                        about.descriptors(),
                        about.position(),
                        Optional.of(Site.of(record.station(), maxima)),
                        Percentiles.median(peaks)));
    }
}
