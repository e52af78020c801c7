package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.floodstat.hydrology.Keyword;

/** The forecast models. */
@SuppressWarnings("ImmutableEnumChecker") // the functions have no state
public enum Model implements Keyword {
    PERSISTENCE((reach, settings) -> Polynomial.forecast(reach, settings, 0, 0)),
    LINEAR((reach, settings) -> Polynomial.forecast(reach, settings, 1, 0)),
    PARABOLIC((reach, settings) -> Polynomial.forecast(reach, settings, 2, 0)),
    CUBIC((reach, settings) -> Polynomial.forecast(reach, settings, 3, 0)),
    EXTRAPOLATION((reach, settings) -> Polynomial.forecast(reach, settings, settings.order(), 0)),
    SMOOTH_LINEAR((reach, settings) -> Polynomial.forecast(reach, settings, 1, settings.extraPoints())),
    SMOOTH_PARABOLIC((reach, settings) -> Polynomial.forecast(reach, settings, 2, settings.extraPoints())),
    MUSKINGUM(Muskingum::byLead),
    ROUTING(Muskingum::routed),
    REGRESSION(FlowRegression::plain),
    CALLET(Callet::forecast),
    VAW(Cascade::forecast),
    /** Made of the others, and so apart from them: see {@link Blend}. */
    BEST((reach, settings) -> Forecasts.none(reach, settings.leads()));

    private final BiFunction<Reach, ForecastSettings, Forecasts> forecaster;

    Model(BiFunction<Reach, ForecastSettings, Forecasts> forecaster) {
        this.forecaster = forecaster;
    }

    public boolean needsUpstream() {
        return this == MUSKINGUM || this == ROUTING || this == CALLET;
    }

    /** Never negative. Persistence stays as it is, being the yardstick. */
    Forecasts forecast(Reach reach, ForecastSettings settings) {
        Forecasts forecasts = forecaster.apply(reach, settings);
        for (int i = 0; i < settings.leads().length; i++) {
            double[] raw = forecasts.byLead()[i];
            double[] values = this != PERSISTENCE && settings.updates().contains(ForecastSettings.Update.ERRORS)
                    ? LinearForecast.lessErrors(reach, settings.leads()[i], raw)
                    : raw;
            Arrays.setAll(raw, t -> Double.isInfinite(values[t]) ? Double.NaN : Math.max(0, values[t]));
        }
        return forecasts;
    }
}
