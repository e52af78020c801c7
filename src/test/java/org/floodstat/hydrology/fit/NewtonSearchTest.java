package org.floodstat.hydrology.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.SearchForm;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.interval.LikelihoodIntervals;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.MeasurementErrors;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The plain twins are the densities of the distributions, the simplex method, and the search along rays. The records
 * are synthetic.
 */
class NewtonSearchTest {
    private static final IntervalSettings SETTINGS = new IntervalSettings(
            Stream.of(1.5, 10.0, 100.0, 1000.0).map(ReturnPeriod::years).toList(),
            new Levels(List.of(0.8, 0.95)),
            IntervalMethod.PROFILE,
            100,
            1);

    static Stream<Family> families() {
        return Stream.of(
                Family.GUMBEL, Family.GEV, Family.GLO, Family.LN3, Family.P3, Family.LP3, Family.WB3, Family.GAMMA);
    }

    /** Every other record has dry years. */
    private static FloodRecord record(int number) {
        Draws draws = Draws.of(number, "record");
        FloodCurve truth = new FloodCurve(Family.GEV.create(100, 25, 0.15 - 0.04 * number), number % 2 == 0 ? 1 : 0.9);
        return FloodRecord.of(AnnualMaxima.undated(DoubleStream.generate(() -> truth.draw(draws))
                .limit(25 + 10L * number)
                .toArray()));
    }

    @ParameterizedTest
    @MethodSource("families")
    void theDerivativesAreThoseOfTheDensity(Family family) {
        FloodRecord record = record(4);
        PeakLikelihood fast = PeakLikelihood.of(family, record).orElseThrow();
        Likelihood plain = new Likelihood(record, MeasurementErrors.NONE);
        double[] point = fast.pointOf(
                Estimator.LIKELIHOOD.fit(family, record).curve().orElseThrow().distribution());
        point[PeakLikelihood.LOG_SCALE] += 0.2;
        PeakLikelihood.Expansion here = fast.at(point);
        for (int i = 0; i < 3; i++) {
            if (fast.has(i)) {
                double step = 1e-5 * (i == PeakLikelihood.LOCATION ? Math.exp(point[PeakLikelihood.LOG_SCALE]) : 1);
                double[] above = point.clone();
                double[] below = point.clone();
                above[i] += step;
                below[i] -= step;
                double rise = plain.of(fast.distributionAt(above), 1) - plain.of(fast.distributionAt(below), 1);
                assertThat(fast.at(above).value() - fast.at(below).value()).isCloseTo(rise, within(1e-9));
                assertThat(2 * step * here.gradient()[i]).isCloseTo(rise, within(1e-9));
                for (int j = 0; j < 3; j++) {
                    double second =
                            (fast.at(above).gradient()[j] - fast.at(below).gradient()[j]) / (2 * step);
                    assertThat(here.hessian()[i][j]).isCloseTo(second, within(1e-3 * Math.abs(second) + 1e-4));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void theQuantilesAreThoseOfTheDistribution(Family family) {
        PeakLikelihood fast = PeakLikelihood.of(family, record(4)).orElseThrow();
        double[] point = fast.pointOf(Estimator.LIKELIHOOD
                .fit(family, record(4))
                .curve()
                .orElseThrow()
                .distribution());
        SearchForm form = family.searchForm();
        Draws draws = Draws.of(1, "shapes");
        for (int count = 0; count < 200; count++) {
            if (fast.has(PeakLikelihood.SHAPE)) {
                point[PeakLikelihood.SHAPE] =
                        form.lowShapes()[0] + draws.uniform() * (form.highShapes()[0] - form.lowShapes()[0]);
            }
            for (double probability : new double[] {0.05, 0.5, 0.99, 0.9999}) {
                double exact =
                        family.variates(new double[] {fast.distributionAt(point).quantile(probability)})[0];
                assertThat(fast.quantileAt(point, probability).value())
                        .isCloseTo(
                                exact,
                                within(1e-6 * Math.abs(exact) + 1e-7 * Math.exp(point[PeakLikelihood.LOG_SCALE])));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void fitsAndBoundsAreThoseOfTheSlowMethods(Family family) {
        int found = 0;
        for (int number = 0; number < 10; number++) {
            FloodRecord record = record(number);
            Fit fast = RecordLikelihood.maximise(family, record, true);
            Fit slow = RecordLikelihood.maximise(family, record, false);
            assertThat(fast.status()).isEqualTo(slow.status());
            assertThat(fast.discharge(ReturnPeriod.years(100)))
                    .isCloseTo(slow.discharge(ReturnPeriod.years(100)), withinPercentage(0.05));

            RecordLikelihood likelihood = new RecordLikelihood(
                    family, record, fast.curve().orElseThrow().distribution());
            double[][] bounds = likelihood.profileBounds(
                    SETTINGS.periods(), SETTINGS.levels().tails());
            List<Estimate> plain = new LikelihoodIntervals(
                            likelihood.objective(true), likelihood.guess(), likelihood::curve, SETTINGS)
                    .estimates();
            for (int t = 0; t < bounds.length; t++) {
                for (int i = 0; i < bounds[t].length; i++) {
                    if (!Double.isNaN(bounds[t][i]) && fast.status() == FitStatus.OK) {
                        assertThat(bounds[t][i]).isCloseTo(plain.get(t).bound(i), withinPercentage(0.3));
                        found++;
                    }
                }
            }
        }
        assertThat(found).isGreaterThan(110);
    }
}
