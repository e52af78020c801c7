package org.floodstat.hydrology.runoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.floodstat.hydrology.Finding;

/** CRUEX (Spreafico and others, 2003, section 4.3.3): Philip's infiltration, then one plane. */
public record Cruex(Watershed shed, double runoffCoefficient) implements RunoffModel {
    private static final Parameter CONDUCTIVITY = new Parameter("conductivity_mm_h", 0, 100, 7.8e-9, true);

    /** Beta from the km of channel on the map of 1:25,000. */
    public static Map<String, Double> regional(double channelKm) {
        return Map.of(Plane.BETA.name(), 670 * Math.pow(channelKm, 0.62));
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Plane.BETA, CONDUCTIVITY, Parameter.RECESSION);
    }

    @Override
    public boolean takesVolume() {
        return true;
    }

    @Override
    public Map<String, Double> derived(List<FloodEvent> events) {
        return Map.of(CONDUCTIVITY.name(), CONDUCTIVITY.start());
    }

    /** Without an initial flow, the base flow is that of an alpine summer. */
    @Override
    public double[] flow(Values values, Storm storm) {
        double[] net = Losses.philip(
                shed.rain(storm),
                values.of(CONDUCTIVITY) * storm.stepHours(),
                Double.isNaN(storm.runoffCoefficient()) ? runoffCoefficient : storm.runoffCoefficient());
        double[] routed = Plane.of(shed, values, storm).route(net);
        double[] flow = storm.recession(values.of(Parameter.RECESSION));
        double area = shed.area();
        double summer = Double.isNaN(storm.initialFlow()) ? 0.42 * shed.glaciers() + 0.037 * area : 0;
        Arrays.setAll(flow, t -> flow[t] + summer + routed[t] * area / 3.6 / storm.stepHours());
        return flow;
    }

    /** Where the guide's range of validity is left. The altitude is the mean, in m, or NaN. */
    public List<Finding> objections(double altitude) {
        List<Finding> findings = new ArrayList<>();
        if (shed.area() < 20 || shed.area() > 200) {
            findings.add(Finding.warning("outside-range", "area-km2", shed.area(), 20, 200));
        }
        if (!(altitude >= 1550)) {
            findings.add(Finding.warning("cruex-alpine"));
        }
        return findings;
    }
}
