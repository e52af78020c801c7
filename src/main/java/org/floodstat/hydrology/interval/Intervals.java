package org.floodstat.hydrology.interval;

import java.util.ArrayList;
import java.util.List;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.ReturnPeriod;

/** Puts bounds on fitted floods. It keeps tables between calls, so use one per thread, on records sorted by length. */
public final class Intervals {
    private final IntervalSettings settings;
    private final Calibration calibration;

    public Intervals(IntervalSettings settings) {
        this.settings = settings;
        this.calibration = new Calibration(settings);
    }

    /** The result depends on the fit, the record and the settings alone. */
    public Floods floods(Fit fit, AnnualMaxima record) {
        if (fit.curve().isEmpty()) {
            return Floods.NONE;
        }
        boolean none = settings.method() == IntervalMethod.NONE;
        Bounds bounds = none
                ? new Bounds(new double[settings.periods().size()][0], 0)
                : calibration.bounds(fit.family(), record);
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < settings.periods().size(); i++) {
            ReturnPeriod period = settings.periods().get(i);
            estimates.add(new Estimate(period.years(), fit.discharge(period), bounds.byPeriod()[i]));
        }
        return new Floods(estimates, none ? IntervalMethod.NONE : IntervalMethod.CALIBRATED, bounds.failedSamples());
    }
}
