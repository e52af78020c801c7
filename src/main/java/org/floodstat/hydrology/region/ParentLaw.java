package org.floodstat.hydrology.region;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.Kappa;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.LMoments;

/** The law that regions are simulated from: kappa with the regional ratios, else glo. Tabulated, for speed. */
final class ParentLaw {
    private static final int CELLS = 4096;
    private static final int EXACT_CELLS = 12;
    private static final double REACH = 6;

    private final DoubleUnaryOperator quantile;
    private final boolean kappa;
    private final double[] byProbability = new double[CELLS + 1];
    private final double[] byDeviate = new double[CELLS + 1];

    private ParentLaw(DoubleUnaryOperator quantile, boolean kappa) {
        this.quantile = quantile;
        this.kappa = kappa;
        for (int i = 0; i <= CELLS; i++) {
            byProbability[i] = quantile.applyAsDouble((double) i / CELLS);
            byDeviate[i] = quantile.applyAsDouble(Normal.probability(REACH * (2.0 * i / CELLS - 1)));
        }
    }

    static Optional<ParentLaw> of(LMoments average) {
        return Kappa.matching(average)
                .map(law -> new ParentLaw(law::quantile, true))
                .or(() -> Family.GLO.matching(average).map(law -> new ParentLaw(law::quantile, false)));
    }

    boolean isKappa() {
        return kappa;
    }

    double atProbability(double probability) {
        double position = probability * CELLS;
        boolean tail = position < EXACT_CELLS || position > CELLS - EXACT_CELLS;
        return tail ? quantile.applyAsDouble(probability) : interpolate(byProbability, position);
    }

    double atDeviate(double z) {
        return interpolate(byDeviate, Math.max(0, Math.min(CELLS - 1e-9, (z / REACH + 1) * CELLS / 2)));
    }

    private static double interpolate(double[] table, double position) {
        int cell = (int) position;
        return table[cell] + (position - cell) * (table[cell + 1] - table[cell]);
    }
}
