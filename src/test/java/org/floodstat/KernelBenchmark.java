package org.floodstat;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.fit.PosteriorSample;
import org.floodstat.hydrology.fit.Priors;
import org.floodstat.hydrology.interval.CredibleIntervals;
import org.floodstat.hydrology.interval.Floods;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Intervals;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.region.Region;
import org.floodstat.hydrology.region.RegionAnalysis;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.region.RegionSettings;
import org.floodstat.hydrology.region.Site;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hot kernels, on synthetic records of 50 years. {@code bench/run kernels} runs them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelBenchmark {
    private final IntervalSettings settings = Samples.hundredYears(IntervalMethod.AUTO);
    private final IntervalSettings usual = new IntervalSettings(
            IntStream.of(2, 5, 10, 20, 30, 50, 100, 300, 1000)
                    .mapToObj(ReturnPeriod::years)
                    .toList(),
            settings.levels(),
            IntervalMethod.AUTO,
            1000,
            1);
    private final AnnualMaxima record = record(0);
    private final Fit fit = Estimator.L_MOMENTS.fit(Family.GEV, record);
    private final Fit likeliest = Estimator.LIKELIHOOD.fit(Family.GEV, record);
    private final Intervals intervals = new Intervals(settings);
    private final Region region = new Region(
            "", IntStream.range(0, 30).mapToObj(i -> Site.of("" + i, record(i))).toList());

    private long seed;

    private static AnnualMaxima record(int seed) {
        return Samples.dated(Samples.of(Family.GEV.create(100, 25, -0.1), 50, Draws.of(seed, "benchmark")));
    }

    @Benchmark
    public Fit fitByLMoments() {
        return Estimator.L_MOMENTS.fit(Family.GEV, record);
    }

    @Benchmark
    public Fit fitByLikelihood() {
        return Estimator.LIKELIHOOD.fit(Family.GEV, record);
    }

    /** With its credible intervals and predictive floods at the nine usual return periods. */
    @Benchmark
    public Floods fitByBayes() {
        return new CredibleIntervals(usual)
                .floods(new PosteriorSample(
                        Family.GEV, FloodRecord.of(record), Priors.DEFAULT, usual.samples(), usual.seed()));
    }

    @Benchmark
    public Object screen() {
        return Screening.of(record);
    }

    @Benchmark
    public Floods intervalFromTheLattice() {
        return intervals.floods(fit, record);
    }

    /** A new seed makes it simulate the four nodes of the lattice around the record. */
    @Benchmark
    public Floods firstInterval() {
        return new Intervals(new IntervalSettings(
                        settings.periods(), settings.levels(), settings.method(), settings.samples(), ++seed))
                .floods(fit, record);
    }

    @Benchmark
    public Floods profileIntervals() {
        return new Intervals(usual).floods(likeliest, record);
    }

    @Benchmark
    public RegionResult regionOfThirty() {
        return RegionAnalysis.of(region, new RegionSettings(500, null, settings));
    }
}
