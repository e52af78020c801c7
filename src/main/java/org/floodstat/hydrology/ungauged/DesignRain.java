package org.floodstat.hydrology.ungauged;

import org.floodstat.hydrology.numeric.Roots;

/** Rain intensity of one return period over the duration: a power law through one hour and one day. */
record DesignRain(double hourly, double daily) {
    static final double MEAN_YEARS = 2.33;

    /** Depths follow the Gumbel law through 2.33 and 100 years; for type 2, their logarithms do. */
    static DesignRain of(Worksheet sheet) {
        return new DesignRain(depth(sheet, "1h"), depth(sheet, "24h") / 24);
    }

    private static double depth(Worksheet sheet, String duration) {
        return sheet.given("rain_" + duration + "_T_mm", () -> {
            double low = sheet.input("rain_" + duration + "_2_33_mm");
            double high = sheet.input("rain_" + duration + "_100_mm");
            double share = (variate(sheet.years()) - variate(MEAN_YEARS)) / (variate(100) - variate(MEAN_YEARS));
            return sheet.input("rain_law", 1) == 2 ? low * Math.pow(high / low, share) : low + (high - low) * share;
        });
    }

    static double variate(double years) {
        return -Math.log(-Math.log1p(-1 / years));
    }

    /** In mm/h. */
    double intensity(double hours) {
        return hourly * Math.pow(daily / hourly, Math.log(hours) / Math.log(24));
    }

    /** The hours in which the storm that lasts until all of the catchment contributes fills a volume in mm. */
    double wettingTime(double volume, double travelHours) {
        return Roots.between(0, 1000, hours -> hours * intensity(hours + travelHours) - volume)
                .orElse(Double.NaN);
    }
}
