package org.floodstat.hydrology.series;

import java.util.Arrays;

/** How close a series comes to the observed one: Nash and Sutcliffe's efficiency, and the root mean square error. */
public record Agreement(double nash, double rmse) {
    public static Agreement of(double[] observed, double[] computed) {
        double mean = Arrays.stream(observed).average().orElse(0);
        double errors = 0;
        double spread = 0;
        for (int i = 0; i < observed.length; i++) {
            errors += (computed[i] - observed[i]) * (computed[i] - observed[i]);
            spread += (observed[i] - mean) * (observed[i] - mean);
        }
        return new Agreement(1 - errors / spread, Math.sqrt(errors / observed.length));
    }
}
