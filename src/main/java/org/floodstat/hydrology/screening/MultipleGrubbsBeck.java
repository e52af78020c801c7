package org.floodstat.hydrology.screening;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.Moments;

/**
 * The multiple Grubbs-Beck test for low outliers (Cohn and others 2013; Bulletin 17C). Each peak of the lower half is
 * compared with the mean and spread of the logarithms above it.
 */
public final class MultipleGrubbsBeck {
    private static final double OUTWARD_LEVEL = 0.005;
    private static final double INWARD_LEVEL = 0.1;
    private static final double ZERO = 1.5e-8;
    private static final GaussIntegrator NORMAL_RULE = new GaussIntegratorFactory().hermite(20);

    private MultipleGrubbsBeck() {}

    /** The smallest peak that is no low outlier, or 0 where there is none. */
    public static double threshold(AnnualMaxima record) {
        double[] sorted = record.ascending();
        int n = sorted.length;
        if (n < 8 || record.isConstant()) {
            return 0;
        }
        double[] logs = Arrays.stream(sorted)
                .map(peak -> Math.log10(Math.max(ZERO, peak)))
                .toArray();
        int outward = 0;
        int inward = 0;
        for (int rank = 1; rank <= n / 2; rank++) {
            Moments above = Moments.of(Arrays.copyOfRange(logs, rank, n));
            double p = above.sd() > 0 ? pValue(n, rank, (logs[rank - 1] - above.mean()) / above.sd()) : 1;
            outward = p < OUTWARD_LEVEL ? rank : outward;
            inward = p < INWARD_LEVEL && inward == rank - 1 ? rank : inward;
        }
        int count = Math.max(record.zeros(), Math.max(outward, inward));
        return count == 0 || count == n ? 0 : sorted[count];
    }

    /** The chance of so low a statistic in a normal sample, averaged over the law of the order statistic. */
    static double pValue(int n, int rank, double statistic) {
        BetaDistribution order = BetaDistribution.of(rank, n + 1 - rank);
        double centre = Normal.quantile((rank - 0.375) / (n + 0.25));
        double width = Math.sqrt(order.getVariance()) / Math.exp(Normal.logDensity(centre));
        // Gauss-Hermite about the order statistic's own centre and width, with its exact density as the weight.
        return NORMAL_RULE.integrate(x -> {
            double z = centre + Math.sqrt(2) * width * x;
            double weight = Math.sqrt(2)
                    * width
                    * Math.exp(x * x + Normal.logDensity(z) + order.logDensity(Normal.probability(z)));
            return weight < 1e-200 ? 0 : weight * given(z, n - rank, statistic);
        });
    }

    /** Above z the sample is truncated normal; its mean, less its regression on the spread, gives a non-central t. */
    private static double given(double z, int above, double statistic) {
        double m1 = Math.exp(Normal.logDensity(z)) / Normal.probability(-z);
        double m2 = 1 + z * m1;
        double m3 = (2 + z * z) * m1;
        double m4 = 3 * m2 + z * z * z * m1;
        double variance = m2 - m1 * m1;
        double third = m3 - 3 * m2 * m1 + 2 * m1 * m1 * m1;
        double fourth = m4 - 4 * m3 * m1 + 6 * m2 * m1 * m1 - 3 * Math.pow(m1, 4);
        double varianceOfSquare =
                (fourth - variance * variance) / above + 2 * variance * variance / (above * (above - 1.0));
        double shape = variance * variance / varianceOfSquare;
        double meanSd = Math.sqrt(variance / shape) / GammaRatio.delta(shape, 0.5);
        double covariance = third / Math.sqrt(above * (above - 1.0)) / (2 * meanSd);
        double slope = covariance / (variance - meanSd * meanSd);
        double residual = Math.sqrt(variance / above - slope * covariance);
        if (!(residual > 0)) {
            return 1;
        }
        return nonCentralTail(
                -Math.sqrt(variance) / residual * (statistic + slope), 2 * shape, (m1 - slope * meanSd - z) / residual);
    }

    /** P(T > t) = E Phi(shift - t S), over the cube root of the chi-squared variable, which is nearly normal. */
    private static double nonCentralTail(double t, double freedom, double shift) {
        double sd = Math.sqrt(2 / (9 * freedom));
        double step = Math.max(0.02, 0.5 / Math.max(1, 1.5 * Math.abs(t) * sd));
        double mass = 0;
        double sum = 0;
        for (int i = (int) (-Math.min(6, 0.999 / sd) / step); i * step <= 6; i++) {
            double root = 1 + sd * i * step;
            double weight = Math.exp((1.5 * freedom - 1) * Math.log(root) - freedom * (root * root * root - 1) / 2);
            mass += weight;
            sum += weight * Normal.probability(shift - t * root * Math.sqrt(root));
        }
        return sum / mass;
    }
}
