package org.floodstat.hydrology.runoff;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.floodstat.hydrology.numeric.Polyline;

/**
 * QArea (Spreafico and others, 2003, section 4.1.1). In each zone the response curve of its type parts the rain; what
 * infiltrates leaves through a soil reservoir, and what runs off through one at the outlet.
 */
public record QArea(Watershed shed, Map<String, Response> responses) implements RunoffModel {
    private static final Parameter SURFACE = Parameter.of("surface_h", 0.02, 200, 3);
    private static final Parameter SOIL = Parameter.of("soil_h", 1, 1e5, 200);

    /**
     * How a type of ground reacts.
     *
     * @param runoff the total runoff over the total rain, in mm
     * @param soilHours NaN to take the model's parameter
     */
    public record Response(Polyline runoff, double soilHours) {}

    @Override
    public List<Parameter> parameters() {
        boolean common = responses.values().stream().anyMatch(response -> Double.isNaN(response.soilHours));
        return shed.withTranslation(Stream.concat(
                Stream.of(SURFACE, Parameter.RECESSION), Stream.of(SOIL).filter(any -> common)));
    }

    @Override
    public double[] flow(Values values, Storm storm) {
        double[] direct = new double[storm.steps()];
        double[] flow = storm.recession(values.of(Parameter.RECESSION));
        for (Watershed.Zone zone : shed.zones()) {
            Response response = Objects.requireNonNull(responses.get(zone.type()));
            double[] rain = zone.rain(storm);
            double[] net = Losses.byResponse(rain, response.runoff::extended);
            Arrays.setAll(rain, t -> rain[t] - net[t]);
            double soil = Double.isNaN(response.soilHours) ? values.of(SOIL) : response.soilHours;
            Translation way = shed.translation(zone, values, storm);
            way.add(net, zone.discharge(storm), direct);
            way.add(new LinearReservoir(soil / storm.stepHours()).route(rain), zone.discharge(storm), flow);
        }
        double[] retained = new LinearReservoir(values.of(SURFACE) / storm.stepHours()).route(direct);
        Arrays.setAll(flow, t -> flow[t] + retained[t]);
        return flow;
    }
}
