package org.floodstat.hydrology.ungauged;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.floodstat.hydrology.Finding;

/** The multi-scale methods for western Switzerland (Niggli and others, 2001). */
final class Hydreg {
    private static final List<String> REGIONS = List.of("Préalpes", "Plateau", "Jura");
    private static final double[] BETA = {20, 30, 75};
    private static final List<Double> PERIODS = List.of(5.0, 20.0, 50.0, 100.0);

    /** Table 5-11, in m3/s per km2: three classes of area for each region, and two bounds for each return period. */
    private static final double[][] LIKELY = {
        {1.20, 5.60, 1.60, 8.30, 1.90, 10.0, 2.00, 12.0},
        {0.50, 3.30, 0.70, 5.60, 0.80, 7.10, 0.80, 7.90},
        {0.20, 1.40, 0.30, 2.10, 0.30, 2.60, 0.40, 3.10},
        {0.22, 2.00, 0.25, 2.75, 0.30, 3.23, 0.40, 3.52},
        {0.18, 1.65, 0.20, 2.60, 0.25, 3.23, 0.30, 3.50},
        {0.18, 0.70, 0.20, 1.00, 0.25, 1.20, 0.30, 1.52},
        {0.16, 0.91, 0.20, 1.47, 0.23, 1.82, 0.25, 2.37},
        {0.16, 0.75, 0.20, 1.10, 0.23, 1.30, 0.23, 1.45},
        {0.16, 0.34, 0.18, 0.46, 0.19, 0.55, 0.20, 0.64}
    };

    private Hydreg() {}

    /** Negative where the site names none, or none that is known. */
    private static int region(Worksheet sheet) {
        String given = sheet.site().texts().getOrDefault("hydreg_region", "");
        String plain = given.toLowerCase(Locale.ROOT).replace('é', 'e');
        int index = List.of("prealpes", "plateau", "jura", "prealps", "mittelland", "giura", "voralpen", "altopiano")
                .indexOf(plain);
        if (index < 0 && !given.isEmpty()) {
            sheet.object(Finding.warning("unknown-value", "hydreg_region", given, String.join(", ", REGIONS)));
        }
        return index % 3;
    }

    private static void checkAltitude(Worksheet sheet) {
        if (sheet.has("mean_altitude_m")) {
            sheet.within("mean_altitude_m", sheet.input("mean_altitude_m"), 0, 1500);
        }
    }

    static double rational(Worksheet sheet) {
        int region = region(sheet);
        checkAltitude(sheet);
        double beta = region < 0 && !sheet.has("hydrat_beta")
                ? sheet.lacks("hydreg_region (" + String.join(", ", REGIONS) + ")")
                : sheet.input("hydrat_beta", BETA[Math.max(0, region)]);
        double area = sheet.area(0.5, 30);
        double minutes = sheet.step("concentration_time_min", beta * Math.sqrt(area / sheet.input("mean_slope")));
        double exponent = sheet.input(sheet.has("montana_e2_T") ? "montana_e2_T" : "montana_e2");
        double intensity = sheet.step("intensity_mm_h", sheet.input("montana_e1_T") * Math.pow(minutes, exponent));
        return 0.28 * sheet.input("runoff_coefficient") * intensity * area;
    }

    static double indexFlood(Worksheet sheet) {
        int region = region(sheet);
        Optional<GaugedNetwork> network = sheet.network();
        double elongation = sheet.step("elongation", elongation(sheet.area(), sheet.input("channel_length_km")));
        double altitude = sheet.input("mean_altitude_m");
        double published = region == 0 && sheet.years() == 100 ? 2.75 : Double.NaN;
        double growth = network.isEmpty() || published > 0
                ? sheet.input("growth_factor_T", published)
                : sheet.given("growth_factor_T", () -> network.get().growth(sheet));
        if (region < 0 && network.isPresent()) {
            return growth * sheet.step("mean_annual_flood_m3s", network.get().meanByShape(sheet, elongation, altitude));
        }
        if (region < 0) {
            sheet.object(Finding.note("hydreg-region"));
        }
        checkAltitude(sheet);
        return growth
                * sheet.step(
                        "mean_annual_flood_m3s",
                        0.0056
                                * Math.pow(elongation, -0.56)
                                * Math.pow(altitude, 0.63)
                                * Math.pow(sheet.area(10, 500), 0.66));
    }

    static double elongation(double area, double channelKm) {
        return 2 * Math.sqrt(area / Math.PI) / channelKm;
    }

    static double combined(Worksheet sheet) {
        double area = sheet.area(0.5, 500);
        double weight =
                sheet.step("weight_of_hydrat", Math.max(0, Math.min(1, Math.log(area / 30) / Math.log(10.0 / 30))));
        int region = region(sheet);
        if (region < 0) {
            sheet.lacks("hydreg_region (" + String.join(", ", REGIONS) + ")");
        }
        double flood = (weight > 0 ? weight * sheet.given("hydrat_T_m3s", () -> rational(sheet)) : 0)
                + (weight < 1 ? (1 - weight) * sheet.given("hydrif_T_m3s", () -> indexFlood(sheet)) : 0);
        int period = PERIODS.indexOf(sheet.years());
        if (region >= 0 && (period >= 0 || sheet.has("hydreg_lower_T"))) {
            double[] row = LIKELY[3 * region + (area < 10 ? 0 : area < 50 ? 1 : 2)];
            double lower = area * sheet.input("hydreg_lower_T", period < 0 ? Double.NaN : row[2 * period]);
            double upper = area * sheet.input("hydreg_upper_T", period < 0 ? Double.NaN : row[2 * period + 1]);
            sheet.range(lower, upper);
            if (flood < lower || flood > upper) {
                sheet.note(Finding.warning("unlikely", lower, upper));
            }
        }
        return flood;
    }
}
