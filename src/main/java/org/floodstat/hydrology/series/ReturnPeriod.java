package org.floodstat.hydrology.series;

/** The mean number of years between those whose maximum exceeds a discharge. */
public record ReturnPeriod(double years) {
    public ReturnPeriod {
        if (!(years > 1) || Double.isInfinite(years)) {
            throw new IllegalArgumentException("A return period is a finite number above 1, not " + years);
        }
    }

    public static ReturnPeriod years(double years) {
        return new ReturnPeriod(years);
    }

    /** The chance that a year's maximum stays at or below the flood. */
    public double probability() {
        return 1 - 1 / years;
    }
}
