package org.floodstat.hydrology.fit;

import java.util.Comparator;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.PlottingPosition;

/**
 * The measures of how well a distribution describes the years with flow. The three distances from the empirical
 * distribution are those of Stephens (1986), as in {@code gofstat} of the R package fitdistrplus. The log-likelihood,
 * AIC and Anderson-Darling statistic are NaN where a peak lies outside the support.
 *
 * @param aic Akaike's information criterion: twice the number of parameters, less twice the log-likelihood
 * @param ks the Kolmogorov-Smirnov statistic D
 * @param ad the Anderson-Darling statistic A^2
 * @param cvm the Cramér-von Mises statistic W^2
 * @param ppcc the probability-plot correlation coefficient
 */
public record GoodnessOfFit(double logLikelihood, double aic, double ks, double ad, double cvm, double ppcc) {
    /** Orders fits by rising AIC. Those without an AIC come last, by their Cramér-von Mises statistic. */
    public static final Comparator<GoodnessOfFit> BEST_FIRST =
            Comparator.comparingDouble(GoodnessOfFit::aic).thenComparingDouble(GoodnessOfFit::cvm);

    public static GoodnessOfFit of(Distribution distribution, AnnualMaxima record, PlottingPosition position) {
        double[] peaks = record.positive();
        int n = peaks.length;
        double logLikelihood = 0;
        double ks = 0;
        double ad = -n;
        double cvm = 1.0 / (12 * n);
        double[] expected = new double[n];
        for (int i = 0; i < n; i++) {
            double below = distribution.probability(peaks[i]);
            double above = below < 0.999 ? 1 - below : distribution.exceedance(peaks[i]);
            double gap = below - (i + 0.5) / n;
            logLikelihood += distribution.logDensity(peaks[i]);
            ks = Math.max(ks, Math.abs(gap) + 0.5 / n);
            ad -= ((2 * i + 1) * Math.log(below) + (2 * (n - i) - 1) * Math.log(above)) / n;
            cvm += gap * gap;
            expected[i] = distribution.quantile(position.probability(i + 1, n));
        }

        return new GoodnessOfFit(
                finite(logLikelihood),
                finite(akaike(distribution, logLikelihood)),
                ks,
                finite(ad),
                cvm,
                correlation(peaks, expected));
    }

    /** Pearson's correlation. The library's would take as long as all the other measures. */
    private static double correlation(double[] x, double[] y) {
        Moments ofX = Moments.of(x);
        Moments ofY = Moments.of(y);
        double products = 0;
        for (int i = 0; i < x.length; i++) {
            products += (x[i] - ofX.mean()) * (y[i] - ofY.mean());
        }
        return products / ((x.length - 1) * ofX.sd() * ofY.sd());
    }

    /** The log-likelihood and AIC for a censored record. The other measures are not defined for it, and are NaN. */
    public static GoodnessOfFit ofCensored(Family family, Distribution distribution, FloodRecord record) {
        double logLikelihood = finite(new RecordLikelihood(family, record, distribution).of(distribution));
        return new GoodnessOfFit(
                logLikelihood, akaike(distribution, logLikelihood), Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    private static double akaike(Distribution distribution, double logLikelihood) {
        return 2 * distribution.parameters().length - 2 * logLikelihood;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
