package org.floodstat.hydrology.runoff;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.numeric.Roots;

/** Larrieu's elementary hydrograph: rain times 1 - exp(-alpha t), moved along isochrones and spread by t exp(-t^2/2).
 * He found its tail too low for want of subsurface flow, so a share may pass through a linear reservoir as well.
 */
public record Larrieu(Watershed shed, Alpha alpha) implements RunoffModel {
    private static final Parameter ALPHA = Parameter.of("alpha", 1e-5, 10, 0.02);
    private static final Parameter EXPONENT = new Parameter("alpha_exponent", 0, 3, 0, true);
    private static final Parameter SPREAD = Parameter.of("spread_h", 0.05, 200, 6);
    private static final Parameter DELAYED = new Parameter("delayed_share", 0, 1, 0, true);
    private static final Parameter DELAY = new Parameter("delay_h", 1, 2000, 48, true);
    private static final List<Parameter> SEASONS = Stream.of("dec_feb", "mar_may", "jun_aug", "sep_nov")
            .map(season -> new Parameter("alpha_factor_" + season, 0.01, 100, 1, true))
            .toList();

    /** What alpha depends on. */
    public enum Alpha implements Keyword {
        INITIAL_FLOW,
        SEASON,
        EVENT,
        CONSTANT
    }

    @Override
    public List<Parameter> parameters() {
        return shed.withTranslation(Stream.concat(
                Stream.of(ALPHA, SPREAD, DELAYED, DELAY, Parameter.RECESSION),
                alpha == Alpha.SEASON
                        ? SEASONS.stream()
                        : Stream.of(EXPONENT).filter(any -> alpha == Alpha.INITIAL_FLOW)));
    }

    @Override
    public boolean takesVolume() {
        return alpha == Alpha.EVENT;
    }

    /** Each flood's own alpha, and their median for storms to come. */
    @Override
    public Map<String, Double> derived(List<FloodEvent> events) {
        Map<String, Double> values = new LinkedHashMap<>();
        if (takesVolume() && !events.isEmpty()) {
            events.forEach(event -> values.put("alpha_" + event.name(), own(event.storm())));
            values.put(
                    ALPHA.name(),
                    Percentiles.median(
                            values.values().stream().mapToDouble(value -> value).toArray()));
        }
        return values;
    }

    private double own(Storm storm) {
        double[] rain = shed.rain(storm);
        double runoff = storm.runoffCoefficient() * Arrays.stream(rain).sum();
        return Math.exp(Roots.between(
                        -20,
                        5,
                        log -> Arrays.stream(Losses.fading(rain, Math.exp(log) * storm.stepHours()))
                                        .sum()
                                - runoff)
                .orElse(5));
    }

    /** Per hour. A storm of no known month takes the wettest season's. */
    private double rate(Values values, Storm storm) {

        return switch (alpha) {
            case CONSTANT -> values.of(ALPHA);
            case EVENT -> Double.isNaN(storm.runoffCoefficient()) ? values.of(ALPHA) : own(storm);
            case INITIAL_FLOW -> values.of(ALPHA) * Math.pow(shed.wetness(storm), values.of(EXPONENT));
            case SEASON ->
                values.of(ALPHA)
                        * (storm.month() == 0
                                ? SEASONS.stream().mapToDouble(values::of).max().orElseThrow()
                                : values.of(SEASONS.get(storm.month() % 12 / 3)));
        };
    }

    @Override
    public double[] flow(Values values, Storm storm) {
        double rate = rate(values, storm) * storm.stepHours();
        double[] arrived = new double[storm.steps()];
        for (Watershed.Zone zone : shed.zones()) {
            shed.translation(zone, values, storm)
                    .add(Losses.fading(zone.rain(storm), rate), zone.discharge(storm), arrived);
        }
        double spread = values.of(SPREAD) / storm.stepHours();
        double[] flow = storm.recession(values.of(Parameter.RECESSION));
        Translation spreading = Translation.of(time -> -Math.expm1(-Math.pow(time / spread, 2) / 2), 5 * spread);
        spreading.add(arrived, 1 - values.of(DELAYED), flow);
        spreading.add(
                new LinearReservoir(values.of(DELAY) / storm.stepHours()).route(arrived), values.of(DELAYED), flow);
        return flow;
    }
}
