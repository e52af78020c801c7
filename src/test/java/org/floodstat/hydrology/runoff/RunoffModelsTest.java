package org.floodstat.hydrology.runoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.numeric.Polyline;
import org.floodstat.hydrology.rain.WetSpell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected values are exact solutions or conservation laws. */
class RunoffModelsTest {
    private static final Watershed SHED = new Watershed(
            List.of(
                    new Watershed.Zone(20, 2, "", 1.2, "a", Double.NaN, Double.NaN, 0),
                    new Watershed.Zone(30, 5, "", 0.9, "a", Double.NaN, Double.NaN, 0)),
            0.3);
    private static final Polyline RESPONSE = new Polyline(new double[] {0, 20, 100}, new double[] {0, 2, 60});

    record Case(RunoffModel model, Map<String, Double> truth, Map<String, Double> fixed) {
        Values values() {
            Map<String, Double> all = new HashMap<>(truth);
            all.putAll(fixed);
            return new Values(all, List.of());
        }
    }

    static Stream<Case> models() {
        return Stream.of(
                new Case(
                        new Larrieu(SHED, Larrieu.Alpha.INITIAL_FLOW),
                        Map.of(
                                "alpha",
                                0.05,
                                "spread_h",
                                3.0,
                                "alpha_exponent",
                                0.5,
                                "delayed_share",
                                0.3,
                                "delay_h",
                                20.0),
                        Map.of("recession_h", 100.0)),
                new Case(
                        new QArea(SHED, Map.of("a", new QArea.Response(RESPONSE, Double.NaN))),
                        Map.of("surface_h", 2.0, "soil_h", 60.0),
                        Map.of("recession_h", 100.0)),
                new Case(new Cruex(SHED, 0.9), Map.of("beta", 12_000.0), Map.of("recession_h", 100.0)),
                new Case(
                        new Socont(SHED, false),
                        Map.of("capacity_mm", 120.0, "drainage_h", 150.0, "beta", 15_000.0),
                        Map.of("recession_h", 100.0)));
    }

    private static Storm storm(double step, double intensity, double hours, double total, double initialFlow) {
        return Storm.design(
                Map.of(
                        "",
                        IntStream.range(0, (int) (total / step))
                                .mapToDouble(t -> t * step < hours ? intensity * step : 0)
                                .toArray()),
                step,
                initialFlow);
    }

    /** 80 mm fall; Larrieu's and Philip's losses are final, and the other two models give all back. */
    @ParameterizedTest
    @MethodSource("models")
    void conservesWater(Case one) {
        double alpha = 0.05 * Math.sqrt(0.1);
        double share = one.model instanceof Larrieu
                ? 1 + Math.expm1(-8 * alpha) / (8 * alpha)
                : one.model instanceof Cruex ? 0.9 : 1;
        double volume = Arrays.stream(one.model.flow(one.values(), storm(1, 10, 8, 20_000, 0)))
                        .sum()
                * 3600;
        assertThat(volume).isCloseTo(share * 80 * (20 * 1.2 + 30 * 0.9) * 1000, withinPercentage(0.1));
    }

    @ParameterizedTest
    @MethodSource("models")
    void hardlyChangesWithHalfTheStep(Case one) {
        double[] coarse = one.model.flow(one.values(), storm(0.5, 10, 8, 40, 2));
        double[] fine = one.model.flow(one.values(), storm(0.25, 10, 8, 40, 2));
        assertThat(IntStream.range(0, coarse.length)
                        .mapToDouble(t -> (fine[2 * t] + fine[2 * t + 1]) / 2)
                        .toArray())
                .containsExactly(
                        coarse, within(0.015 * Arrays.stream(coarse).max().orElseThrow()));
    }

    @ParameterizedTest
    @MethodSource("models")
    void recoversItsParameters(Case one) {
        List<FloodEvent> events = Stream.of(storm(1, 10, 8, 60, 1), storm(1, 4, 24, 80, 6), storm(1, 25, 2, 50, 3))
                .map(storm -> new FloodEvent("synthetic", 0, storm, one.model.flow(one.values(), storm)))
                .toList();
        Values found = EventCalibration.of(one.model, one.fixed, events);
        one.truth.forEach(
                (name, value) -> assertThat(found.byName().get(name)).as(name).isCloseTo(value, withinPercentage(1)));
    }

    @Test
    void aLinearReservoirFillsExponentially() {
        assertThat(new LinearReservoir(4).route(new double[] {1, 1, 1})[2])
                .isCloseTo(1 - 4 * (Math.exp(-0.5) - Math.exp(-0.75)), within(1e-12));
    }

    /** Steady under long rain; then H^(-2/3) grows by 4 beta sqrt(slope) / (3 A) a second. */
    @Test
    void thePlaneReachesEquilibriumAndRecedes() {
        double conveyance = 12_000 * Math.sqrt(0.3);
        Values values = new Values(Map.of("beta", 12_000.0), List.of());
        double[] flow = new Cruex(SHED, 1).flow(values, storm(0.1, 10, 60, 70, 0));
        double steady = 10 * 51 / 3.6;
        assertThat(flow[595]).isCloseTo(steady, withinPercentage(0.01));
        double depth = Math.pow(Math.pow(steady / conveyance, -0.4) + 4 * conveyance / (3 * 50e6) * 5.05 * 3600, -1.5);
        assertThat(flow[650]).isCloseTo(conveyance * Math.pow(depth, 5.0 / 3), withinPercentage(0.1));
    }

    @Test
    void larrieuSpreadsAPulseByHisFunction() {
        Watershed point = new Watershed(List.of(Watershed.Zone.whole(3.6, 0)), 1);
        Values values = new Values(Map.of("alpha", 1e9, "spread_h", 6.0, "concentration_h", 0.001), List.of());
        double[] flow = new Larrieu(point, Larrieu.Alpha.CONSTANT).flow(values, storm(0.125, 8, 0.125, 30, 0));
        assertThat(flow[72]).isCloseTo(1.5 * Math.exp(-1.125) / 6, withinPercentage(0.1));
    }

    /**
     * A trace, a drizzle or a shower that has dried leaves the flood of a cloudburst as it is. The hours are those of
     * the earlier rain, and the cloudburst starts at hour 24.
     */
    @ParameterizedTest
    @CsvSource({"0, 1", "0.1, 1", "0.2, 24", "4, 1"})
    void aTraceOfRainDoesNotStartTheTimeOfTheLosses(double intensity, double hours) {
        double[] rain = storm(0.25, intensity, hours, 60, 0).rainAt("");
        Arrays.fill(rain, 96, 108, 5);
        double[] alone = storm(0.25, 20, 3, 36, 0).rainAt("");
        assertThat(Arrays.copyOfRange(Losses.larrieu(rain, 0.03, 0.25), 96, 240))
                .containsExactly(Losses.larrieu(alone, 0.03, 0.25), within(1e-9));
        double[] philip = Losses.philip(rain, 0, 40 / Arrays.stream(rain).sum(), 0.25);
        assertThat(Arrays.copyOfRange(philip, 96, 240))
                .containsExactly(Losses.philip(alone, 0, 40 / 60.0, 0.25), within(1e-6));
    }

    /** After 20 mm the catchment stays wet, and the coefficient of the thirteenth hour is the mean of Larrieu's. */
    @Test
    void theTimeOfTheLossesRunsThroughAPauseInAStorm() {
        double[] rain = new double[13];
        rain[0] = 20;
        rain[12] = 1;
        assertThat(Losses.larrieu(rain, 0.1, 1)[12])
                .isCloseTo(1 - (Math.exp(-1.2) - Math.exp(-1.3)) / 0.1, within(1e-12));
    }

    /** Without drainage the soil holds capacity times tanh(rain / capacity). */
    @Test
    void theSoilOfSocontFillsByTheHyperbolicTangent() {
        Values values = new Values(
                Map.of("capacity_mm", 100.0, "drainage_h", 1e12, "beta", 1e6, "concentration_h", 1.0), List.of());
        double[] flow = new Socont(new Watershed(List.of(Watershed.Zone.whole(3.6, 0)), 1), false)
                .flow(values, storm(1, 10, 8, 200, 0));
        assertThat(Arrays.stream(flow).sum()).isCloseTo(80 - 100 * Math.tanh(0.8), withinPercentage(0.1));
    }

    @Test
    void maximumStormsHoldTheirDepthAndNoMoreWithin() {
        Storm storm = new MaximumRain(new TreeMap<>(Map.of(1.0, 100.0, 24.0, 400.0)))
                .storms(0)
                .get("PMP 24 h, 75%");
        assertThat(Arrays.stream(storm.rainAt("")).sum()).isCloseTo(400, within(1e-9));
        assertThat(new WetSpell(0, 96).depth(storm.rainAt(""), 4)).isCloseTo(100, within(1e-9));
    }

    /** Ponce's table of HEC-1's time-area curve for 1,000 km2 and 6 hours, which rounds the root of 2 to 1.414. */
    @Test
    void theSyntheticTimeAreaCurveIsThatOfHec1() {
        assertThat(IntStream.rangeClosed(1, 6)
                        .mapToDouble(hour -> 1000 * TimeAreaCurve.synthetic(hour / 6.0))
                        .toArray())
                .containsExactly(new double[] {96.2, 272.1, 500, 727.9, 903.8, 1000}, within(0.1));
    }

    /** A storm of 8 hours has the runoff coefficient 1 - (1 - exp(-8 alpha)) / (8 alpha). */
    @Test
    void larrieuFindsEachFloodsAlphaFromItsVolume() {
        double coefficient = 1 + Math.expm1(-8 * 0.03) / (8 * 0.03);
        Storm storm = new Storm(storm(1, 10, 8, 100, 0).rain(), 1, 0, 5, Double.NaN, coefficient);
        Larrieu model = new Larrieu(SHED, Larrieu.Alpha.EVENT);
        assertThat(model.derived(List.of(new FloodEvent("May", 0, storm, new double[100])))
                        .get("alpha_May"))
                .isCloseTo(0.03, within(1e-9));
        Values values = new Values(Map.of("alpha", 0.03, "spread_h", 3.0), List.of());
        assertThat(model.flow(values, storm))
                .containsExactly(model.flow(values, storm(1, 10, 8, 100, 0)), within(1e-6));
    }

    /** December counts as winter, and a storm without a month takes the largest factor. */
    @ParameterizedTest
    @CsvSource({"12, 0.06", "7, 0.01", "4, 0.02", "0, 0.06"})
    void larrieuScalesAlphaBySeason(int month, double alpha) {
        Storm storm = new Storm(storm(1, 10, 8, 40, 0).rain(), 1, 0, month, Double.NaN, Double.NaN);
        Larrieu seasonal = new Larrieu(SHED, Larrieu.Alpha.SEASON);
        Values values = new Values(
                Map.of("alpha", 0.02, "spread_h", 3.0, "alpha_factor_dec_feb", 3.0, "alpha_factor_jun_aug", 0.5),
                List.of());
        Values constant = new Values(Map.of("alpha", alpha, "spread_h", 3.0), List.of());
        assertThat(values.missing(seasonal)).isEmpty();
        assertThat(seasonal.flow(values, storm))
                .containsExactly(new Larrieu(SHED, Larrieu.Alpha.CONSTANT).flow(constant, storm), within(1e-9));
    }

    /** Spreafico and others (2003, section 4.3.3) give 20 to 200 km2 and a mean altitude from 1,550 m. */
    @ParameterizedTest
    @CsvSource({"20, 1550, 0", "19, 2000, 1", "201, 1500, 2", "200, NaN, 1"})
    void cruexWarnsOutsideItsRange(double area, double altitude, int warnings) {
        assertThat(new Cruex(new Watershed(List.of(Watershed.Zone.whole(area, 0)), 1), 0.9).objections(altitude))
                .hasSize(warnings);
    }

    @Test
    void namesTheCalibratedParametersThatEndOnABound() {
        Values values = new Values(
                Map.of("capacity_mm", 3000.0, "drainage_h", 5.0, "beta", 1e4, "recession_h", 1.0),
                List.of("capacity_mm", "drainage_h", "beta"));
        assertThat(values.onBound(new Socont(SHED, false))).containsExactly("capacity_mm", "drainage_h");
    }

    @Test
    void snowAboveTheLineDoesNotRunOff() {
        Watershed shed = new Watershed(List.of(new Watershed.Zone(1, 1, "", 0.5, "", 1000, 3000, 0)), 1);
        assertThat(shed.rain(new Storm(Map.of("", new double[] {8}), 1, 0, 1, 1500, Double.NaN)))
                .containsExactly(1);
    }
}
