package org.floodstat.hydrology.screening;

import java.util.function.DoubleUnaryOperator;
import org.floodstat.hydrology.numeric.Normal;

/** Monotonic trend: z of the excess of rising over falling pairs, corrected for ties and continuity. */
final class MannKendall {
    private MannKendall() {}

    static Outcome test(Ranks record) {
        double[] ranks = record.ranks();
        double sum = 0;
        for (int i = 0; i < ranks.length; i++) {
            for (int j = i + 1; j < ranks.length; j++) {
                sum += Math.signum(ranks[j] - ranks[i]);
            }
        }
        DoubleUnaryOperator variance = t -> t * (t - 1) * (2 * t + 5) / 18;
        double z = (sum - Math.signum(sum))
                / Math.sqrt(variance.applyAsDouble(ranks.length) - record.sumOverTies(variance));
        return Outcome.of(z, Normal.twoSidedP(z));
    }
}
