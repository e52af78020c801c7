package org.floodstat.hydrology.runoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.rain.RainCheck;
import org.floodstat.hydrology.rain.RainGenerator;
import org.floodstat.hydrology.rain.WetSpell;

/**
 * CONSECRU (Spreafico and others, 2003, sections 4.1.2 and 4.3.2): the heaviest storms of generated rain, each on a
 * catchment in a random state, through SOCONT.
 *
 * @param states what each season's states are drawn from
 */
public record Consecru(RainGenerator generator, Socont model, Values values, List<States> states, Settings settings) {
    /** So many of a series' floods are kept whole. */
    private static final int KEPT = 5;

    private static final int TAIL_HOURS = 48;

    /**
     * How a series is made.
     *
     * @param storms how many of a year are taken: so many by their depth, and so many by their six heaviest hours
     * @param threshold in m3/s, or NaN
     */
    public record Settings(int years, int storms, int dryHours, double threshold, int seed) {}

    /** Observed values in m3/s, m, and m3/s per km2 of glacier. Any may be empty. */
    public record States(double[] initialFlows, double[] snowLines, double[] glacierMelts) {}

    /**
     * One series.
     *
     * @param peaks of each year; none where the model has no parameters
     * @param volumes each year's largest above the threshold, in millions of m3
     */
    public record Series(int number, RainCheck rain, double[] peaks, double[] volumes, List<Hydrograph> largest) {}

    /** It depends on the seed and the number alone. */
    public Series simulate(int number) {
        double[] rain = generator.generate(settings.years, Draws.of(settings.seed, "rain", number));
        Draws draws = Draws.of(settings.seed, "states", number);
        Watershed shed = model.shed();
        double[] peaks = new double[values.missing(model).isEmpty() ? settings.years : 0];
        double[] volumes = new double[peaks.length];
        List<Hydrograph> largest = new ArrayList<>();
        int tail = TAIL_HOURS + (int) shed.longestTravel(values);
        Map<Integer, List<WetSpell>> years = WetSpell.in(rain, settings.dryHours).stream()
                .collect(Collectors.groupingBy(spell -> spell.from() / RainGenerator.YEAR));
        for (int year = 0; year < peaks.length; year++) {
            List<WetSpell> spells = years.getOrDefault(year, List.of());
            for (WetSpell spell : Stream.concat(heaviest(spells, rain, RainGenerator.YEAR), heaviest(spells, rain, 6))
                    .distinct()
                    .toList()) {
                int month = RainGenerator.month(spell.from());
                States state = states.get(generator.season(month));
                double[] depths = Arrays.copyOf(
                        Arrays.copyOfRange(rain, spell.from(), spell.to()), spell.to() - spell.from() + tail);
                Storm storm = new Storm(
                        Map.of("", depths),
                        1,
                        draw(state.initialFlows, draws),
                        month,
                        draw(state.snowLines, draws),
                        Double.NaN);
                double melt = state.glacierMelts.length == 0 ? 0 : shed.glaciers() * draw(state.glacierMelts, draws);
                double[] flow = model.flow(values, storm);
                Arrays.setAll(flow, t -> flow[t] + melt);
                Hydrograph flood = new Hydrograph(
                        number + "/" + (year + 1) + "/" + (spell.from() % RainGenerator.YEAR / 24 + 1),
                        1,
                        depths,
                        flow);
                peaks[year] = Math.max(peaks[year], flood.peak());
                volumes[year] = Math.max(volumes[year], flood.volumeAbove(settings.threshold));
                if (largest.size() < KEPT
                        || flood.peak() > largest.get(KEPT - 1).peak()) {
                    largest.add(new Hydrograph(flood.name(), 1, shed.rain(storm), flow));
                    largest.sort(Comparator.comparing(Hydrograph::peak).reversed());
                    largest.subList(Math.min(KEPT, largest.size()), largest.size())
                            .clear();
                }
            }
        }
        return new Series(number, RainCheck.of(rain), peaks, volumes, largest);
    }

    private Stream<WetSpell> heaviest(List<WetSpell> spells, double[] rain, int hours) {
        return spells.stream()
                .map(spell -> Map.entry(-spell.depth(rain, hours), spell))
                .sorted(Map.Entry.comparingByKey())
                .limit(settings.storms)
                .map(Map.Entry::getValue);
    }

    private static double draw(double[] observed, Draws draws) {
        return observed.length == 0 ? Double.NaN : observed[(int) (draws.uniform() * observed.length)];
    }
}
