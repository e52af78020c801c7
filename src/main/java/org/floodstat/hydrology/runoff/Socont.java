package org.floodstat.hydrology.runoff;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** SOCONT (Bérod, 1995), in each zone: a soil that takes in P (1 - (S / capacity)^2) and drains linearly, and a plane for the rest.
 *
 * @param fittedFill whether the soil's first content is a fitted power of the initial flow, or that which would drain as this flow
 */
public record Socont(Watershed shed, boolean fittedFill) implements RunoffModel {
    private static final Parameter CAPACITY = Parameter.of("capacity_mm", 1, 3000, 150);
    private static final Parameter DRAINAGE = Parameter.of("drainage_h", 5, 1e5, 500);

    private static final Parameter FILL = Parameter.of("initial_fill", 0.001, 10, 0.4);
    private static final Parameter EXPONENT = new Parameter("fill_exponent", 0, 3, 0, true);

    @Override
    public List<Parameter> parameters() {
        return shed.withTranslation(Stream.concat(
                Stream.of(CAPACITY, DRAINAGE, Plane.BETA, Parameter.RECESSION),
                Stream.of(FILL, EXPONENT).filter(any -> fittedFill)));
    }

    /** What the soil does not yield of the initial flow recedes apart. */
    @Override
    public double[] flow(Values values, Storm storm) {
        double capacity = values.of(CAPACITY);
        double steps = values.of(DRAINAGE) / storm.stepHours();
        double kept = Math.exp(-0.5 / steps);
        double draining =
                Double.isNaN(storm.initialFlow()) ? 0 : storm.initialFlow() * 3.6 / shed.area() * values.of(DRAINAGE);
        double start = Math.min(
                capacity,
                fittedFill
                        ? capacity * values.of(FILL) * Math.pow(shed.wetness(storm), values.of(EXPONENT))
                        : draining);
        Plane plane = Plane.of(shed, values, storm);
        double[] flow = storm.recession(values.of(Parameter.RECESSION));
        Arrays.setAll(flow, t -> start < draining ? flow[t] * (1 - start / draining) : 0);
        for (Watershed.Zone zone : shed.zones()) {
            double[] water = zone.rain(storm);
            double content = start;
            for (int t = 0; t < water.length; t++) {
                // Half a step of drainage on either side of the infiltration, each solved exactly.
                double before = content * kept;
                double wetting = water[t] == 0 ? 0 : Math.tanh(water[t] / capacity);
                double after = (before + capacity * wetting) / (1 + before / capacity * wetting);
                flow[t] += (content + after) * (1 - kept) * zone.discharge(storm);
                water[t] = Math.max(0, water[t] - (after - before));
                content = after * kept;
            }
            shed.translation(zone, values, storm).add(plane.route(water), zone.discharge(storm), flow);
        }
        return flow;
    }
}
