package org.floodstat.hydrology.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The suite that every family passes. */
class FamilyTest {
    private static final double[] PROBABILITIES = {0.001, 0.1, 0.5, 0.9, 0.999};

    private static List<Distribution> members(Family family) {
        List<Distribution> members = DoubleStream.of(-0.15, -1e-9, 0, 0.002, 0.1699250014, 0.4)
                .mapToObj(t3 -> family.matching(LMoments.of(2, 0.2, t3)).orElseThrow())
                .toList();
        assertThat(members).hasSize(6);
        return members;
    }

    @ParameterizedTest
    @CsvFileSource(resources = "lmom.csv")
    void agreesWithTheRPackageLmom(
            Family family, double l1, double l2, double t3, double low, double median, double high) {
        Distribution law = family.matching(LMoments.of(l1, l2, t3)).orElseThrow();
        assertThat(law.quantile(0.1)).isCloseTo(low, withinPercentage(0.01));
        assertThat(law.quantile(0.5)).isCloseTo(median, withinPercentage(0.01));
        assertThat(law.quantile(0.99)).isCloseTo(high, withinPercentage(0.01));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MIXED")
    void probabilityInvertsTheQuantile(Family family) {
        for (Distribution law : members(family)) {
            for (double p : PROBABILITIES) {
                assertThat(law.probability(law.quantile(p))).isCloseTo(p, within(1e-8));
                assertThat(law.exceedance(law.quantile(p))).isCloseTo(1 - p, within(1e-8));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MIXED")
    void densityIntegratesToTheProbability(Family family) {
        for (Distribution law : members(family)) {
            double mass = new SimpsonIntegrator(1e-8, 1e-12, 3, 30)
                    .integrate(1 << 20, x -> Math.exp(law.logDensity(x)), law.quantile(0.1), law.quantile(0.9));
            assertThat(mass).isCloseTo(0.8, within(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MIXED")
    void hasNoMassBeyondItsBounds(Family family) {
        for (Distribution law : members(family)) {
            assertThat(law.probability(law.quantile(0) - 1)).isZero();
            assertThat(law.exceedance(law.quantile(1) + 1)).isZero();
            assertThat(law.logDensity(law.quantile(0) - 1)).isEqualTo(Double.NEGATIVE_INFINITY);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MIXED")
    void refusesParametersThatAreNotNumbers(Family family) {
        double[] parameters = members(family).get(0).parameters();
        parameters[0] = Double.NaN;
        assertThatThrownBy(() -> family.create(parameters)).isInstanceOf(IllegalArgumentException.class);
    }

    /** The moments of the fitted law are found again by integration. */
    @ParameterizedTest
    @EnumSource(names = {"GEV", "GLO", "LN3", "P3", "WB3", "GPA"})
    void matchesOrdinaryMoments(Family family) {
        Distribution law = family.matching(new Moments(10, 2, 0.9)).orElseThrow();
        IntToDoubleFunction moment = power -> PopulationMoments.of(p -> Math.pow((law.quantile(p) - 10) / 2, power))
                .l1();
        assertThat(IntStream.rangeClosed(1, 3).mapToDouble(moment).toArray())
                .containsExactly(new double[] {0, 1, 0.9}, within(1e-5));
    }

    /** Exact: at skew -1 the factor is (4 - g) / 2, g being the lower quartile of the gamma law of shape 4. */
    @Test
    void pearsonWithNegativeSkewRises() {
        Distribution law = Family.P3.create(0, 1, -1);
        assertThat(law.quantile(0.75)).isCloseTo(0.7323, within(5e-5));
        assertThat(law.probability(0.5)).isGreaterThan(law.probability(-0.5));
    }

    @Property(seed = "1", tries = 300)
    void gammaQuantileAgreesWithCommonsStatistics(@ForAll Random random) {
        double shape = Math.exp(-3 + 15 * random.nextDouble());
        double p = Normal.probability(10 * random.nextDouble() - 5);
        assertThat(GammaVariate.quantile(shape, p, 1 - p))
                .isCloseTo(GammaDistribution.of(shape, 1).inverseCumulativeProbability(p), withinPercentage(1e-6));
    }

    /** Expected quantiles from lmom's pelkap and quakap. */
    @ParameterizedTest
    @CsvSource({
        "0.2,0.2,0.16,0.6013357,2.23435",
        "0.11,0.028,0.1366,0.7577328,1.490597",
        "0.4,0.45,0.25,0.3588844,4.696606",
        "0.2,-0.1,0.05,0.4918813,1.544701"
    })
    void kappaAgreesWithLmom(double t, double t3, double t4, double low, double high) {
        Kappa law = Kappa.matching(new LMoments(1, t, t3, t4, Double.NaN)).orElseThrow();
        assertThat(law.quantile(0.1)).isCloseTo(low, withinPercentage(0.001));
        assertThat(law.quantile(0.99)).isCloseTo(high, withinPercentage(0.001));
        assertThat(PopulationMoments.of(law::quantile).t4()).isCloseTo(t4, within(1e-5));
    }

    /** Expected quantiles from lmom's pelwak and quawak. */
    @Test
    void wakebyAgreesWithLmom() {
        Wakeby law = Wakeby.matching(new LMoments(1, 0.2, 0.2, 0.16, 0.07)).orElseThrow();
        assertThat(new double[] {law.quantile(0.1), law.quantile(0.99)})
                .containsExactly(new double[] {0.5883035, 2.224649}, within(1e-6));
        assertThat(Wakeby.matching(new LMoments(1, 0.3, 0.3, 0.1, 0))).isEmpty();
    }
}
