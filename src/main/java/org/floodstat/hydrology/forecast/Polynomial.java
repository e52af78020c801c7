package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;

/** Extrapolation and smoothing (Nebbache, 2011): a polynomial through readings that lie one lead apart. */
final class Polynomial {
    private Polynomial() {}

    /** Of the newest reading first. With no extra points the polynomial passes through all. */
    static double[] weights(int degree, int extraPoints) {
        int points = degree + 1 + extraPoints;
        double[][] powers = new double[points][degree + 1];
        for (int i = 0; i < points; i++) {
            for (int power = 0; power <= degree; power++) {
                powers[i][power] = Math.pow((i + 1.0) / points, power);
            }
        }
        // The valid time is at zero, so the forecast is the constant term.
        return new QRDecomposition(MatrixUtils.createRealMatrix(powers))
                .getSolver()
                .solve(MatrixUtils.createRealIdentityMatrix(points))
                .getRow(0);
    }

    static Forecasts forecast(Reach reach, ForecastSettings settings, int degree, int extraPoints) {
        double[] weights = weights(degree, extraPoints);
        Forecasts forecasts = Forecasts.none(reach, settings.leads());
        for (int i = 0; i < settings.leads().length; i++) {
            int lead = settings.leads()[i];
            Arrays.setAll(forecasts.byLead()[i], t -> {
                double value = reach.at(t);
                for (int back = 1; back < weights.length; back++) {
                    value += weights[back] * (reach.at(t - back * lead) - reach.at(t));
                }
                return value;
            });
        }
        return forecasts;
    }
}
