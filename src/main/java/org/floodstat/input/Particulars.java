package org.floodstat.input;

import java.util.Map;

/** What is known of a station besides its floods, by the standard names of the station table's columns. */
public record Particulars(Map<String, String> texts, Map<String, Double> numbers) {
    public static final String AREA = "area_km2";
    public static final String X = "x_m";
    public static final String Y = "y_m";
    public static final String LATITUDE = "latitude";
    public static final String LONGITUDE = "longitude";
    static final double KM2_PER_SQUARE_MILE = 2.589988110336;

    public String name() {
        return texts.getOrDefault("name", "");
    }

    public String river() {
        return texts.getOrDefault("river", "");
    }

    public String region() {
        return texts.getOrDefault("region", "");
    }

    /** NaN where it is not known. */
    public double number(String name) {
        return numbers.getOrDefault(name, Double.NaN);
    }
}
