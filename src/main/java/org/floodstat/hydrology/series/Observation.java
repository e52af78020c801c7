package org.floodstat.hydrology.series;

/**
 * What is known of the maximum of each year of a period: it lay between two discharges, which are equal where it was
 * measured.
 *
 * @param lower 0 where the flood is only known to be below the upper value
 * @param upper infinite where it is only known to be above the lower one
 * @param perception a smaller flood would not have been recorded; infinite for a year without any information
 */
public record Observation(int fromYear, int toYear, double lower, double upper, double perception) {
    public Observation {
        if (toYear < fromYear || !(lower >= 0 && lower <= upper && perception >= 0) || Double.isInfinite(lower)) {
            throw new IllegalArgumentException(
                    "No such observation: " + fromYear + " to " + toYear + ", " + lower + " to " + upper);
        }
    }

    /** A flood of one year. */
    public static Observation between(int year, double lower, double upper) {
        return new Observation(year, year, lower, upper, lower == 0 ? upper : 0);
    }

    /** Years in which the flood stayed below a threshold, unless it is listed. */
    public static Observation below(int fromYear, int toYear, double threshold) {
        return new Observation(fromYear, toYear, 0, threshold == 0 ? Double.POSITIVE_INFINITY : threshold, threshold);
    }

    public int years() {
        return toYear - fromYear + 1;
    }

    public boolean isExact() {
        return lower == upper;
    }

    public boolean isUnknown() {
        return lower == 0 && upper == Double.POSITIVE_INFINITY;
    }

    /** A value to plot a flood at: the geometric middle, or the lower end of an open range. */
    public double middle() {
        return isExact() || Double.isInfinite(upper) ? lower : Math.sqrt(lower * upper);
    }

    /** As it would be known had floods below the threshold gone unrecorded. */
    Observation censoredBelow(double threshold) {
        double seen = Math.max(perception, threshold);
        return upper < threshold
                ? new Observation(fromYear, toYear, 0, threshold, seen)
                : new Observation(fromYear, toYear, lower, upper, seen);
    }
}
