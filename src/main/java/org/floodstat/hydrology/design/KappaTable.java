package org.floodstat.hydrology.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floodstat.hydrology.distribution.Kappa;
import org.floodstat.hydrology.series.LMoments;
import org.jspecify.annotations.Nullable;

/**
 * The quantiles of the kappa distributions with a mean of 0 and an L-scale of 1, tabulated by L-skewness t3, shape h
 * and Gumbel variate y = -ln(-ln F). The design flood needs thousands of such curves per station, too many to fit each.
 */
final class KappaTable {
    static final double LOWEST_T3 = -0.3;
    static final double HIGHEST_T3 = 0.85;

    /** The generalised logistic distribution. A lower h gives no heavier tail at the same t3. */
    static final double LOWEST_H = -1;

    /** From an h of 1 on, more and more floods lie near the lower bound, as on a river that often runs dry. */
    static final double HIGHEST_H = 5;

    /** The variates span the probabilities from 0.00002 to 1 - 1 / 9,000,000. */
    static final Axis VARIATES = new Axis(-2.4, 0.1, 185);

    private static final double[] PROBABILITIES = IntStream.range(0, VARIATES.size())
            .mapToDouble(k -> Math.exp(-Math.exp(-VARIATES.node(k))))
            .toArray();

    private static final Axis T3 = new Axis(LOWEST_T3, 0.025, 47);
    private static final Axis H = new Axis(LOWEST_H, 0.25, 25);
    private static final @Nullable Row[] ROWS = new Row[T3.size() * H.size()];

    /** The field of a record is final, so a thread that sees a row sees its values too. */
    private record Row(double[] quantiles) {}

    private KappaTable() {}

    /** The Gumbel variate of a non-exceedance probability. */
    static double variate(double probability) {
        return -Math.log(-Math.log(probability));
    }

    /** Fills the array with the quantiles at every {@code stride}-th variate, interpolated in t3 and h. */
    static void interpolate(double t3, double h, int stride, double[] quantiles) {
        int i = T3.cell(t3);
        int j = H.cell(h);
        double u = T3.fraction(t3);
        double v = H.fraction(h);
        double[] low = row(i, j);
        double[] higherT3 = row(i + 1, j);
        double[] higherH = row(i, j + 1);
        double[] higherBoth = row(i + 1, j + 1);
        double both = u * v;
        double onlyT3 = u - both;
        double onlyH = v - both;
        double neither = 1 - u - onlyH;
        for (int node = 0, k = 0; node < quantiles.length; node++, k += stride) {
            quantiles[node] = neither * low[k] + onlyT3 * higherT3[k] + onlyH * higherH[k] + both * higherBoth[k];
        }
    }

    /** The kappa distribution with these L-moments and this h, or with a lower h where a low t3 does not allow it. */
    static Kappa fit(LMoments moments, double h) {
        return Kappa.matching(moments, h).orElseGet(() -> fit(moments, h - H.step()));
    }

    /**
     * The lowest h, from that of the GEV on, at which a distribution of this L-CV and t3 has no negative floods to
     * speak of. It is zero for most humid rivers, and 1 for the exponential distribution.
     */
    static double lowestHWithoutNegativeFloods(double t, double t3) {
        double[] smallest = new double[1];
        double before = Double.NaN;
        for (double h = 0; h <= HIGHEST_H; h += H.step()) {
            interpolate(t3, h, 1, smallest);
            double flood = 1 + t * smallest[0];
            if (flood >= 0) {
                return h == 0 ? 0 : h - H.step() * flood / (flood - before);
            }
            before = flood;
        }
        return HIGHEST_H;
    }

    /** A row is computed when it is first needed. Two threads may both compute it, with the same result. */
    private static double[] row(int i, int j) {
        Row row = ROWS[i * H.size() + j];
        if (row == null) {
            row = computeRow(T3.node(i), H.node(j));
            ROWS[i * H.size() + j] = row;
        }
        return row.quantiles;
    }

    private static Row computeRow(double t3, double h) {
        Kappa kappa = fit(LMoments.of(0, 1, t3), h);
        return new Row(Arrays.stream(PROBABILITIES).map(kappa::quantile).toArray());
    }
}
