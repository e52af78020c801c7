package org.floodstat.hydrology.fit;

import java.util.Comparator;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.PlottingPosition;

/**
 * How well a distribution describes the years with flow. Log-likelihood, AIC and Anderson-Darling are NaN where a peak
 * lies outside its support.
 *
 * @param ks Kolmogorov-Smirnov D
 * @param ad Anderson-Darling A squared
 * @param cvm Cramer-von Mises W squared
 * @param ppcc the correlation of the probability plot
 */
public record GoodnessOfFit(double logLikelihood, double aic, double ks, double ad, double cvm, double ppcc) {
    /** Lowest AIC first; fits without one follow, by Cramer-von Mises. */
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
        double aic = 2 * distribution.parameters().length - 2 * logLikelihood;
        return new GoodnessOfFit(
                finite(logLikelihood),
                finite(aic),
                ks,
                finite(ad),
                cvm,
                new PearsonsCorrelation().correlation(peaks, expected));
    }

    /** The distances to the empirical curve are not defined for a censored record. */
    public static GoodnessOfFit ofCensored(Family family, Distribution distribution, FloodRecord record) {
        double logLikelihood = finite(new RecordLikelihood(family, record, distribution).of(distribution));
        return new GoodnessOfFit(
                logLikelihood,
                2 * distribution.parameters().length - 2 * logLikelihood,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
