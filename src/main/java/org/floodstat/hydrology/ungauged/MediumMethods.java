package org.floodstat.hydrology.ungauged;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** The methods that need no rain statistics: envelopes, moments and transfer. */
final class MediumMethods {
    private static final double TWO_THIRDS = 2.0 / 3;
    private static final double EULER = 0.5772156649015329;
    private static final double LARGEST_AREA_RATIO = 5;

    private MediumMethods() {}

    static double kuersteiner(Worksheet sheet) {
        Optional<GaugedNetwork> network = sheet.network().filter(any -> !sheet.has("kuersteiner_c"));
        return network.isPresent()
                ? sheet.step("kuersteiner_c", network.get().envelope(sheet, UngaugedSite.AREA, TWO_THIRDS))
                        * Math.pow(sheet.area(), TWO_THIRDS)
                : sheet.input("kuersteiner_c") * Math.pow(sheet.area(5, 500), TWO_THIRDS);
    }

    static double muellerZeller(Worksheet sheet) {
        return sheet.input("zeller_alpha")
                * sheet.input("runoff_coefficient")
                * Math.pow(sheet.area(10, 100), TWO_THIRDS);
    }

    static double mueller(Worksheet sheet) {
        return 43 * sheet.input("runoff_coefficient") * Math.pow(sheet.area(1, Synthesis.SMALL_KM2), TWO_THIRDS);
    }

    static double moments(Worksheet sheet) {
        Optional<GaugedNetwork> network = sheet.network().filter(any -> !sheet.has("mean_annual_flood_m3s"));
        if (network.isPresent()) {
            return gumbel(sheet, network.get().regressedMoments(sheet));
        }
        sheet.area(10, 200);
        return sheet.input("mean_annual_flood_m3s") + factor(sheet) * sheet.input("sd_annual_flood_m3s");
    }

    static double nearestBasins(Worksheet sheet) {
        return sheet.network()
                .map(network -> gumbel(sheet, network.nearestMoments(sheet)))
                .orElseGet(() -> sheet.lacks("input.peaks"));
    }

    static double indexFlood(Worksheet sheet) {
        return sheet.network().map(network -> network.indexFlood(sheet)).orElseGet(() -> sheet.lacks("input.peaks"));
    }

    private static double gumbel(Worksheet sheet, double[] moments) {
        return sheet.step("mean_annual_flood_m3s", moments[0])
                + factor(sheet) * sheet.step("sd_annual_flood_m3s", moments[1]);
    }

    private static double factor(Worksheet sheet) {
        return sheet.step("frequency_factor", Math.sqrt(6) / Math.PI * (DesignRain.variate(sheet.years()) - EULER));
    }

    /** The mean of the neighbours' floods, each scaled by area; without any, that of the network's nearest gauge. */
    static double transfer(Worksheet sheet) {
        String flood = sheet.named("flood_T_m3s");
        List<double[]> donors = new ArrayList<>();
        sheet.site().neighbours().stream()
                .filter(donor -> donor.containsKey(flood) && donor.containsKey(UngaugedSite.AREA))
                .forEach(donor -> donors.add(
                        new double[] {donor.getOrDefault(UngaugedSite.AREA, 0.0), donor.getOrDefault(flood, 0.0)}));
        if (donors.isEmpty()) {
            sheet.network()
                    .flatMap(network -> network.donor(sheet, LARGEST_AREA_RATIO))
                    .ifPresent(donors::add);
        }
        if (donors.isEmpty()) {
            return sheet.lacks("input.neighbours (area_km2, " + flood + ")");
        }
        DoubleSummaryStatistics floods = new DoubleSummaryStatistics();
        for (double[] donor : donors) {
            String name = "neighbour_" + (floods.getCount() + 1);
            double ratio = sheet.within(
                    "area_ratio",
                    sheet.area() / sheet.step(name + "_area_km2", donor[0]),
                    1 / LARGEST_AREA_RATIO,
                    LARGEST_AREA_RATIO);
            floods.accept(sheet.step(
                    name + "_transferred_m3s",
                    sheet.step(name + "_flood_m3s", donor[1])
                            * Math.pow(ratio, sheet.input("transfer_exponent", 0.85))));
        }
        if (donors.size() > 1) {
            sheet.range(floods.getMin(), floods.getMax());
        }
        return floods.getAverage();
    }
}
