package org.floodstat.table.frequency;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.design.DesignEstimate;
import org.floodstat.hydrology.fit.Priors;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.river.LinkComparison;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.screening.Verdict;
import org.floodstat.hydrology.series.MeasurementErrors;
import org.floodstat.hydrology.station.Design;
import org.floodstat.hydrology.station.StationResult;
import org.floodstat.hydrology.study.Study;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.station.StationRecord;
import org.floodstat.table.Keywords;
import org.floodstat.table.ProblemRow;
import org.jspecify.annotations.Nullable;

/** Everything that is published of one station. It keeps the judgements that several reports ask for. */
public final class StationOutcome {
    private static final List<Verdict> GRAVEST_FIRST = List.of(Verdict.FLAGGED, Verdict.DOUBTFUL, Verdict.PASSED);

    private static final Set<String> ON_OWN_DESIGN = Set.of("no-design", "bound-below-largest", "doubtful-design");

    private final StationRecord record;
    private final StationResult result;
    private final boolean stale;
    private final NetworkContribution network;
    private final List<Study> studies;
    private final Levels levels;
    private final List<Problem> ofReading;
    private final Fingerprints fingerprints;
    private volatile @Nullable List<Caveat> caveats;
    private volatile @Nullable List<Concern> concerns;

    /**
     * What tells whether something that was made from an outcome is still current. Neither text stands for the lines of
     * the input files or for the adjusted p-values, which a new peak anywhere changes.
     *
     * @param atSite changes with the record and its own analysis
     * @param whole also changes with the network's contribution, the verdicts of the tests and the problems of reading
     */
    public record Fingerprints(String atSite, String whole) {}

    /**
     * Joins the results of a station.
     *
     * @param levels the confidence levels that its bounds were made with
     * @param ofReading the errors and warnings that reading the files gave for this station
     */
    public StationOutcome(
            StationRecord record,
            StationResult result,
            boolean stale,
            NetworkContribution network,
            Levels levels,
            List<Problem> ofReading,
            Fingerprints fingerprints) {
        this.fingerprints = fingerprints;
        this.record = record;
        this.result = result;
        this.stale = stale;
        this.network = network;
        this.studies = List.copyOf(ListUtils.union(result.studies(), network.studies()));
        this.levels = levels;
        this.ofReading = ofReading;
    }

    public StationRecord record() {
        return record;
    }

    public Fingerprints fingerprints() {
        return fingerprints;
    }

    public StationResult result() {
        return result;
    }

    public boolean stale() {
        return stale;
    }

    public NetworkContribution network() {
        return network;
    }

    public Levels levels() {
        return levels;
    }

    /** The caveats of its design flood. */
    public List<Caveat> caveats() {
        List<Caveat> known = caveats;
        if (known == null) {
            known = Caveat.of(this);
            caveats = known;
        }
        return known;
    }

    /** The reasons to look at it, the gravest first. */
    public List<Concern> concerns() {
        List<Concern> known = concerns;
        if (known == null) {
            known = List.copyOf(Concern.of(this));
            concerns = known;
        }
        return known;
    }

    /** The problems of reading and then all others, for the station's own reports. */
    public List<ProblemRow> remarks() {
        return Stream.concat(ofReading.stream().map(ProblemRow::of), problems().stream())
                .toList();
    }

    public String station() {
        return record.station();
    }

    /** The floods to publish. */
    public Optional<Design> design() {
        return Optional.ofNullable(
                network.estimate() == null
                        ? result.design()
                        : network.estimate().design());
    }

    /** What the design flood rests on. */
    List<Finding> basis() {
        DesignEstimate estimate = network.estimate();
        Finding basis = design().orElseThrow().basis();
        Priors priors = design().orElseThrow().priors();
        if (priors != null) {
            return ListUtils.union(
                    List.of(basis),
                    PosteriorReport.inWords(priors, design().orElseThrow().family()));
        }
        List<Finding> parts = new ArrayList<>(List.of(basis));
        if (estimate != null && estimate.censoredYears() > 0) {
            parts.add(Finding.note("basis-history", estimate.censoredYears()));
        }
        List<Study> partners = studies(Study.Topic.EXTENSION);
        if (estimate != null && !partners.isEmpty()) {
            parts.add(Finding.note(
                    "basis-extended",
                    partners.stream().map(Study::variant).collect(Collectors.joining(", ")),
                    Math.round(partners.get(0).figure("effective_length"))));
        }
        return parts;
    }

    /** The caveats of the design flood as a cell of a table, which is null where there are none. */
    @Nullable
    Keywords caveatCell() {
        return caveats().isEmpty() ? null : new Keywords(caveats());
    }

    /** The predictive flood of a return period, or NaN where the design flood has no posterior. */
    double predictive(double returnPeriod) {
        return design().map(design -> design.predictive(returnPeriod)).orElse(Double.NaN);
    }

    Optional<MeasurementErrors.Rating> rating() {
        return Optional.ofNullable(record.errors().rating());
    }

    /** Its studies of one topic. */
    public List<Study> studies(Study.Topic topic) {
        List<Study> all = studies();
        return all.isEmpty()
                ? all
                : all.stream().filter(study -> study.topic() == topic).toList();
    }

    /** The comparisons of the links that begin or end at the station. */
    public List<LinkComparison> links() {
        return network.river() == null ? List.of() : network.river().links();
    }

    List<Study> studies() {
        return studies;
    }

    /** The return period of a discharge on the design curve, or NaN where there is no such curve. */
    double returnPeriod(double discharge) {
        return design().map(design -> design.curve().returnPeriodYears(discharge))
                .orElse(Double.NaN);
    }

    Verdict verdict(Screening test) {
        return Verdict.of(result.tests().get(test), network.adjustedP(test));
    }

    /** Whether the record has a trend that is significant after allowing for serial correlation and for the network. */
    boolean hasTrend() {
        return trendVerdict() == Verdict.FLAGGED;
    }

    /** Whether the record has a break that is significant after the adjustment across the network. */
    boolean hasBreak() {
        return breakVerdict() == Verdict.FLAGGED;
    }

    /**
     * The verdict of the tests that assume independent years, as far as the test of Hamed and Rao confirms it. That
     * test never makes a verdict graver, because a negative autocorrelation that arises by chance makes it find trends
     * in sound records. Where it fails, the others stand.
     */
    Verdict trendVerdict() {
        Verdict uncorrected = gravestVerdict(Screening.MANN_KENDALL, Screening.SPEARMAN);
        Verdict corrected = verdict(Screening.HAMED_RAO);
        return GRAVEST_FIRST.indexOf(corrected) > GRAVEST_FIRST.indexOf(uncorrected) ? corrected : uncorrected;
    }

    /** The tests that flag the record. That of Hamed and Rao counts only where the other tests find the trend too. */
    List<Screening> flaggedBy() {
        return Stream.of(Screening.values())
                .filter(test -> verdict(test) == Verdict.FLAGGED && (test != Screening.HAMED_RAO || hasTrend()))
                .toList();
    }

    Verdict breakVerdict() {
        return gravestVerdict(Screening.PETTITT, Screening.MANN_WHITNEY, Screening.KRUSKAL_WALLIS);
    }

    private Verdict gravestVerdict(Screening... tests) {
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        for (Screening test : tests) {
            verdicts.add(verdict(test));
        }
        for (Verdict verdict : GRAVEST_FIRST) {
            if (verdicts.contains(verdict)) {
                return verdict;
            }
        }
        return Verdict.SKIPPED;
    }

    /**
     * The problems of its input, then what the analysis found. Doubts about the station's own choice of a fit are left
     * out where the design model has replaced that fit; the table of fits still gives its status.
     */
    public List<ProblemRow> problems() {
        return Stream.concat(
                        record.problems().stream().map(ProblemRow::of),
                        Stream.concat(
                                        result.findings().stream()
                                                .filter(finding -> network.estimate() == null
                                                        || !ON_OWN_DESIGN.contains(finding.code())),
                                        network.findings().stream())
                                .map(finding -> ProblemRow.of(station(), finding)))
                .toList();
    }
}
