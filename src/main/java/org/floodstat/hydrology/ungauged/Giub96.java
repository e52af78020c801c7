package org.floodstat.hydrology.ungauged;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.floodstat.hydrology.Finding;

/** Regional power laws of the area or the mean flow (Weingartner, 1999): the guide's tables 5-3 and 5-4. */
final class Giub96 {
    private static final double NONE = Double.NaN;

    /** By area, then by mean flow: the exponent, and the factors of small and large envelope and of HQ100. */
    private static final Map<String, double[]> REGIONS = Map.ofEntries(
            region("M1", 0.73, 2.37, 2.82, 1.44, 0.71, 33.11, 31.62, 22.29),
            region("M2", 0.59, 13.18, 7.59, 5.98, 0.71, NONE, 57.54, 37.27),
            region("M3", 0.61, 4.79, 3.63, 2.65, 0.64, NONE, NONE, 23.76),
            region("M4", 0.58, 11.89, 12.30, 7.86, 0.59, NONE, 81.28, 53.98),
            region("M5", 0.79, 1.51, 1.02, 0.68, 0.75, 15.85, NONE, 14.81),
            region("N1", 0.60, 13.18, 12.02, 7.18, 0.62, 56.23, 75.86, 41.14),
            region("N2", 0.54, 33.11, 23.99, 17.66, 0.65, 141.25, 109.65, 75.10),
            region("A1", 0.64, 7.08, 6.03, 4.36, 0.70, 41.69, 37.58, 26.74),
            region("A2", 0.74, 2.0, 1.88, 1.30, 0.81, 20.41, 19.95, 12.80),
            region("A3", 0.78, 2.40, 1.78, 1.40, 0.66, NONE, NONE, 17.13),
            region("A4", 0.91, 1.51, 1.68, 0.94, 0.87, 24.55, NONE, 14.67),
            region("A5", 0.83, 1.26, 1.20, 0.90, 0.89, 23.99, 22.39, 15.34),
            region("S1", 0.58, 11.22, 11.48, 0.83, 0.69, 50.12, NONE, 33.46),
            region("S2", 0.69, 19.95, 19.50, 12.41, 0.68, NONE, 141.25, 94.79),
            region("S3", 0.74, 7.08, 7.50, 4.41, 0.75, 118.85, 63.10, 47.20),
            region("CH", 0.566, NONE, NONE, 7.20, 0.714, NONE, NONE, 31.06));

    private static final Set<String> FEW_LARGE_BASINS = Set.of("A3", "A4", "S1");

    private Giub96() {}

    private static Map.Entry<String, double[]> region(String name, double... values) {
        return Map.entry(name, values);
    }

    static double byArea(Worksheet sheet) {
        return law(sheet, "giub_area", UngaugedSite.AREA, 0, 100);
    }

    static double byFlow(Worksheet sheet) {
        return law(sheet, "giub_flow", "mean_flow_m3s", 4, 3);
    }

    private static double law(Worksheet sheet, String name, String size, int offset, double large) {
        String region = sheet.site().texts().getOrDefault("giub_region", "").toUpperCase(Locale.ROOT);
        boolean own = sheet.has(name + "_a_T");
        double[] row = REGIONS.get(region);
        if (!own && region.isEmpty()) {
            return sheet.network()
                    .map(network -> network.powerLaw(sheet, size))
                    .orElseGet(() -> sheet.lacks("giub_region"));
        }
        sheet.area(10, 500);
        double value = sheet.input(size);
        if (row == null) {
            if (!own) {
                sheet.object(Finding.warning(
                        "unknown-value", "giub_region", region, String.join(", ", new TreeSet<>(REGIONS.keySet()))));
                return NONE;
            }
            return sheet.input(name + "_a_T") * Math.pow(value, sheet.input(name + "_b"));
        }
        int column = sheet.isEnvelope() ? (value > large ? 2 : 1) : 3;
        double factor =
                sheet.input(name + "_a_T", sheet.isEnvelope() || sheet.years() == 100 ? row[offset + column] : NONE);
        if (!own && offset == 0 && column == 3 && region.equals("S1")) {
            sheet.object(Finding.warning("giub-misprint"));
        } else if (!own && offset == 0 && column == 2 && FEW_LARGE_BASINS.contains(region)) {
            sheet.object(Finding.note("giub-few"));
        }
        return factor * Math.pow(value, sheet.input(name + "_b", row[offset]));
    }
}
