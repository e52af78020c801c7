package org.floodstat.hydrology.ungauged;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.numeric.Polyline;
import org.floodstat.hydrology.runoff.LinearReservoir;
import org.floodstat.hydrology.runoff.Losses;
import org.floodstat.hydrology.runoff.Translation;

/** The methods that turn a design rain into a flood. */
final class RainMethods {
    /** From mm/h on a km2 to m3/s. */
    private static final double CONVERSION = 1 / 3.6;

    private static final double[] VOLUMES = {20, 25, 30, 35, 40, 45};
    private static final Polyline FREQUENT_AREA = new Polyline(VOLUMES, new double[] {0.9, 0.8, 0.75, 0.7, 0.65, 0.6});
    private static final Polyline RARE_AREA = new Polyline(VOLUMES, new double[] {1.1, 1.15, 1.2, 1.25, 1.3, 1.3});

    private RainMethods() {}

    static double koella(Worksheet sheet, double leastArea, double mostArea) {
        double area = sheet.area(leastArea, mostArea);
        sheet.within("return_period", sheet.years(), DesignRain.MEAN_YEARS, 100);
        DoubleSupplier volume =
                () -> sheet.step("wetting_volume_T_mm", sheet.input("wetting_volume_mm") * byPeriod(sheet, 0.5, 1.3));
        double contributing = sheet.given("contributing_area_T_km2", () -> {
            double wetting = sheet.input("wetting_volume_mm");
            return sheet.step("area_factor", byPeriod(sheet, FREQUENT_AREA.at(wetting), RARE_AREA.at(wetting)))
                    * sheet.step("channel_area_km2", 0.12 * Math.pow(sheet.input("channel_length_km"), 1.07));
        });
        double hours = sheet.given("koella_time_T_h", () -> {
            double travel = sheet.step("travel_time_h", Math.pow(contributing, 0.2));
            double reduced = volume.getAsDouble() / sheet.input("areal_reduction", 1);
            return travel + sheet.step("wetting_time_h", DesignRain.of(sheet).wettingTime(reduced, travel));
        });
        double net = sheet.given(
                        "koella_rain_T_mm_h",
                        () -> sheet.input("areal_reduction", 1)
                                * DesignRain.of(sheet).intensity(hours))
                + sheet.input("snowmelt_mm_h", 0)
                - sheet.given("koella_loss_T_mm_h", () -> 0.1 * volume.getAsDouble());
        double wetness = sheet.step("k_g", 1 + 0.2 * share((3 - hours) / 2) * share((10 - area) / 9));
        return CONVERSION * net * (contributing + sheet.input("sealed_area_km2", 0)) * wetness
                + 0.5 * sheet.input("glacier_area_km2", 0);
    }

    /** Kölla's factors are 1 at 20 years; between his three return periods they follow the Gumbel variate. */
    private static double byPeriod(Worksheet sheet, double frequent, double rare) {
        double[] variates = DoubleStream.of(DesignRain.MEAN_YEARS, 20, 100)
                .map(DesignRain::variate)
                .toArray();
        return Double.isNaN(frequent)
                ? frequent
                : new Polyline(variates, new double[] {frequent, 1, rare}).at(DesignRain.variate(sheet.years()));
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }

    static double travelTime(Worksheet sheet) {
        double area = sheet.area(0, 5);
        double path = sheet.input("flow_path_m");
        double travel = sheet.step(
                "travel_time_h", 0.0195 / 60 * Math.pow(path, 0.77) * Math.pow(sheet.input("drop_m") / path, -0.385));
        DesignRain rain = DesignRain.of(sheet);
        double hours = sheet.step(
                "concentration_time_h",
                travel + sheet.step("wetting_time_h", rain.wettingTime(sheet.input("wetting_volume_mm"), travel)));
        return CONVERSION
                * sheet.step("intensity_mm_h", rain.intensity(hours))
                * sheet.input("runoff_coefficient")
                * area;
    }

    static double taubmann(Worksheet sheet) {
        sheet.within("return_period", sheet.years(), 5, 100);
        double climate = sheet.given("taubmann_y_T", () -> {
            double hours = sheet.step(
                    "concentration_time_h", sheet.input("main_channel_m") / sheet.input("channel_velocity_m_s") / 3600);
            return 2.54
                    * sheet.step("intensity_mm_h", DesignRain.of(sheet).intensity(hours))
                    / sheet.input("urbana_rain_T_mm_h");
        });
        return sheet.area(0.5, Synthesis.SMALL_KM2) * sheet.input("taubmann_x_T") * climate * sheet.input("taubmann_z");
    }

    /** In steps of a minute. Zones with a travel time are the isochrones; else the area arrives evenly. */
    static double clark(Worksheet sheet) {
        double area = sheet.area(0, 5);
        TreeMap<Double, Double> bands = new TreeMap<>(Map.of(0.0, 0.0));
        if (sheet.site().zones().stream().allMatch(zone -> zone.containsKey("travel_time_min"))) {
            sheet.site()
                    .zones()
                    .forEach(zone -> bands.merge(
                            zone.getOrDefault("travel_time_min", 0.0),
                            zone.getOrDefault(UngaugedSite.AREA, 0.0),
                            Double::sum));
        }
        double minutes = bands.size() > 1 && !sheet.has("concentration_time_min")
                ? sheet.step("concentration_time_min", bands.lastKey())
                : sheet.input("concentration_time_min");
        double storage = sheet.input("storage_mm");
        double intensity = sheet.step("intensity_mm_h", DesignRain.of(sheet).intensity(minutes / 60));
        double corrected = sheet.step("corrected_storage_mm", storage * (0.5 + minutes / 120));
        double constant = sheet.step("reservoir_constant_min", 2.25 * storage - 18.5);
        if (constant <= 0) {
            sheet.object(Finding.warning("clark-storage", storage));
        }
        if (!(constant > 0 && intensity > 0)) {
            return Double.NaN;
        }
        double[] rain = new double[(int) (2 * minutes + 8 * constant) + 2];
        Arrays.setAll(rain, minute -> intensity / 60 * share(minutes - minute));
        double[] net = Losses.byResponse(rain, Losses.conservationService(corrected));
        sheet.step("effective_rain_mm", Arrays.stream(net).sum());
        double[] inflow = new double[rain.length];
        Translation.of(timeArea(bands, minutes), minutes).add(net, 1, inflow);
        double[] flow = Arrays.stream(new LinearReservoir(constant).route(inflow))
                .map(depth -> CONVERSION * 60 * depth * area)
                .toArray();
        sheet.hydrograph(flow);
        return Arrays.stream(flow).max().orElseThrow();
    }

    private static DoubleUnaryOperator timeArea(Map<Double, Double> bands, double minutes) {
        if (bands.size() < 2) {
            return time -> time / minutes;
        }
        double[] areas = bands.values().stream().mapToDouble(part -> part).toArray();
        Arrays.parallelPrefix(areas, Double::sum);
        Polyline curve =
                new Polyline(bands.keySet().stream().mapToDouble(time -> time).toArray(), areas);
        return time -> curve.at(time * curve.last() / minutes) / areas[areas.length - 1];
    }
}
