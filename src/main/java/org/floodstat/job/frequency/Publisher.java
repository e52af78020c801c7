package org.floodstat.job.frequency;

import org.floodstat.table.Change;
import org.floodstat.job.run.Folders;
import org.floodstat.job.run.Summary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.station.StationStatus;
import org.floodstat.hydrology.study.Study;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.run.Outlets;
import org.floodstat.job.run.Run;
import org.floodstat.job.run.Tally;
import org.floodstat.job.run.Version;
import org.floodstat.report.Book;
import org.floodstat.report.Page;
import org.floodstat.report.Publication;
import org.floodstat.table.Catalogue;
import org.floodstat.table.NetworkOutcome;
import org.floodstat.table.NetworkTables;
import org.floodstat.table.RegionCharts;
import org.floodstat.table.RegionTables;
import org.floodstat.table.Remark;
import org.floodstat.table.StationOutcome;
import org.floodstat.table.StationTables;
import org.floodstat.table.StudyTables;
import org.floodstat.table.Table;
import org.springframework.batch.core.step.StepExecution;

/** Writes the result tables and the yearbook in one pass over the stored results. */
final class Publisher {
    private static final int MOST_CHARTS = 100;
    private static final List<String> METHOD_TOPICS = List.of(
            "design", "intervals", "extrapolation", "years", "tests", "shape", "fits", "zeros", "regions", "growth");

    private final FrequencySettings settings;
    private final Results results;
    private final Run run;
    private final Catalogue words;
    private final Tally tally = new Tally();
    private long analysed;
    private long peaks;

    Publisher(FrequencySettings settings, Results results, Run run) {
        this.settings = settings;
        this.results = results;
        this.run = run;
        this.words = settings.common().words();
    }

    Summary write(Folders folders) throws IOException {
        CommonSettings common = settings.common();
        run.progress().begin("publish", results.roster().members().size());
        NetworkOutcome network = results.network().get(Run.ONLY);
try (Book book = settings.products().contains(Product.YEARBOOK) ? new Book(common.title(), words, common.unit()) : null) {
    try (Outlets outlets = new Outlets(settings.products().contains(Product.TABLES) ? folders.output() : null, book)) {
        fill(outlets, network);
    }
    if (book != null) {
        charts(book, network);
        method(book.page("method"));
        book.write(folders.reports().stage("yearbook.xlsx"));
    }
}
long stations = results.roster().members().size();
return tally.summary(List.of(String.format(Locale.ROOT, "%s: %d stations (%d analysed), %d peaks, %d regions", common.title(), stations, analysed, peaks, network.regions().size())),
        Map.of("stations", stations, "analysed", analysed, "peaks", peaks, "stale", results.roster().members().stream().filter(Roster.Member::stale).count()));
}

    private void fill(Outlets outlets, NetworkOutcome network) throws IOException {
        Levels levels = settings.intervals().levels();
        Consumer<StationOutcome> stations = outlets.sheet(
                        StationTables.overview(settings.intervals().periods()))
                .andThen(outlets.both(StationTables.design(levels)))
                .andThen(outlets.both(StationTables.stations()))
                .andThen(outlets.csv(StationTables.peaks()))
                .andThen(outlets.csv(NetworkTables.poolMembers()))
                .andThen(outlets.both(StationTables.tests()))
                .andThen(outlets.both(StationTables.fits()))
                .andThen(outlets.both(StationTables.quantiles(levels)));
        List<Table<StationOutcome>> extras = new ArrayList<>(
                List.of(NetworkTables.pools(), StudyTables.history(), StudyTables.decisions(), StudyTables.values()));
        Arrays.stream(Study.Topic.values())
                .forEach(topic -> extras.add(
                        StudyTables.of(topic, levels, settings.common().unit())));
        Optional.ofNullable(settings.studies().extremeFactor())
                .ifPresent(factor -> extras.add(StudyTables.extreme(factor, levels)));
        stations = extras.stream().map(outlets::ifAny).reduce(stations, Consumer::andThen);
        Consumer<RegionResult> regions = outlets.both(RegionTables.regions())
                .andThen(outlets.both(RegionTables.members()))
                .andThen(outlets.both(RegionTables.growth(levels)));
        for (Table<NetworkOutcome> table : List.of(NetworkTables.indexModel(), NetworkTables.indexValidation())) {
            (network.index() == null ? outlets.csv(table) : outlets.both(table)).accept(network);
        }
        outlets.ifAny(NetworkTables.indexScores())
                .andThen(outlets.ifAny(NetworkTables.envelopes()))
                .accept(network);
        Consumer<Remark> problems = outlets.both(Remark.TABLE).andThen(tally::add);
        Consumer<Change> moved = outlets.both(Change.TABLE);
Changes changes = new Changes(run.database(), settings);
Arrays.stream(run.inputProblems().get(Run.ONLY)).map(Remark::of).forEach(problems);
        for (String station : results.roster().stations()) {
            StationOutcome outcome = results.outcome(station);
            stations.accept(outcome);
changes.of(outcome).forEach(moved);
            outcome.remarks().forEach(problems);
            analysed += outcome.result().status() == StationStatus.OK ? 1 : 0;
            peaks += outcome.result().sample().size();
            run.progress().advance(1);
        }
        changes.ofRemoved(results.roster().stations()).forEach(moved);
for (String name : network.regions()) {
            RegionResult region = results.regions().get(name);
            regions.accept(region);
            region.findings().forEach(finding -> problems.accept(Remark.of("", finding)));
        }
        network.findings().forEach(finding -> problems.accept(Remark.of("", finding)));
    }

    private void charts(Book book, NetworkOutcome network) {
        if (network.regions().isEmpty()) {
            return;
        }
        Page page = book.page("charts");
        page.title(words.text("sheet.charts"));
        page.paragraph(words.text("method.growth"));
        if (network.regions().size() > MOST_CHARTS) {
            page.paragraph(words.text("text.more-charts", MOST_CHARTS));
        }
        network.regions().stream()
                .limit(MOST_CHARTS)
                .forEach(name -> RegionCharts.growth(
                                results.regions().get(name),
                                settings.intervals().levels(),
                                words)
                        .ifPresent(page::chart));
    }

    private void method(Page page) {
        page.title(settings.common().title());
        page.section(words.text("text.method"));
        METHOD_TOPICS.forEach(topic -> page.fact(words.text("topic." + topic), words.text("method." + topic)));
        page.section(words.text("text.settings"));
        page.fact("floodstat", Version.current());
        run.settings().forEach(page::fact);
    }
}
