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
import org.floodstat.hydrology.rain.UnbrokenRain;
import org.floodstat.hydrology.rain.WetSpell;
import org.jspecify.annotations.Nullable;

/**
 * The CONSECRU method for extraordinary floods (Spreafico and others, 2003, sections 4.1.2 and 4.3.2). Long series of
 * rain are generated. By events (4.1.2 b), the heaviest storms of each year are run through SOCONT, each from a random
 * initial state of the catchment. In continuous simulation (4.1.2 a), every hour is run through
 * {@link ContinuousSocont}.
 *
 * @param model the model of the events; a continuous simulation takes only its catchment
 * @param values the parameters of the model; if any is missing, only the rain is generated
 * @param states for each season of the generator, the observed values from which the initial state is drawn; a
 *     continuous simulation needs none
 */
public record Consecru(RainGenerator generator, Socont model, Values values, List<States> states, Settings settings) {
    /** The number of floods in each series whose whole hydrograph is kept. */
    private static final int KEPT_FLOODS = 5;

    /**
     * A flood is simulated for this long after the last of its rain could have reached the outlet. The value is the
     * project's own choice, and is meant to take in the peak and most of the recession.
     */
    private static final int RECESSION_HOURS = 48;

    /**
     * The guide chooses storms by their depth alone. Choosing them also by their heaviest six hours is the project's
     * own addition, for catchments that respond fast.
     */
    private static final int BURST_HOURS = 6;

    /**
     * In a continuous series, a storm starts a new flood if the rise of the one before is this many times what is left
     * of it. This and the longest flood are the project's own choice, and bear on volumes but not on peaks.
     */
    private static final double RISE_OVER_REMAINDER = 3;

    private static final int LONGEST_FLOOD_HOURS = 720;

    /**
     * The settings of a simulated series.
     *
     * @param storms the number of each year's storms that are taken by their depth, and again by their heaviest six
     *     hours
     * @param dryHours the dry spell that separates two storms
     * @param threshold the discharge in m3/s above which flood volumes are reported, or NaN
     * @param continuous whether every hour is simulated, and not only the heaviest storms
     */
    public record Settings(int years, int storms, int dryHours, double threshold, int seed, boolean continuous) {
        /** The settings of a simulation by events. */
        public Settings(int years, int storms, int dryHours, double threshold, int seed) {
            this(years, storms, dryHours, threshold, seed, false);
        }
    }

    /**
     * The empirical distributions of a catchment's initial state. Any of them may be empty.
     *
     * @param initialFlows in m3/s
     * @param snowLines in m
     * @param glacierMelts in m3/s per km2 of glacier
     */
    public record States(double[] initialFlows, double[] snowLines, double[] glacierMelts) {
        public States {
            initialFlows = initialFlows.clone();
            snowLines = snowLines.clone();
            glacierMelts = glacierMelts.clone();
        }

        @Override
        public double[] initialFlows() {
            return initialFlows.clone();
        }

        @Override
        public double[] snowLines() {
            return snowLines.clone();
        }

        @Override
        public double[] glacierMelts() {
            return glacierMelts.clone();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof States that && Arrays.deepEquals(components(), that.components());
        }

        @Override
        public int hashCode() {
            return Arrays.deepHashCode(components());
        }

        private Object[] components() {
            return new Object[] {initialFlows, snowLines, glacierMelts};
        }
    }

    /**
     * The results of one simulated series.
     *
     * @param peaks the annual maxima in m3/s, or none if only the rain was generated
     * @param volumes each year's largest volume above the threshold, in millions of m3
     * @param largest the highest floods, highest first
     */
    public record Series(int number, RainCheck rain, double[] peaks, double[] volumes, List<Hydrograph> largest) {
        public Series {
            peaks = peaks.clone();
            volumes = volumes.clone();
            largest = List.copyOf(largest);
        }

        @Override
        public double[] peaks() {
            return peaks.clone();
        }

        @Override
        public double[] volumes() {
            return volumes.clone();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Series that && Arrays.deepEquals(components(), that.components());
        }

        @Override
        public int hashCode() {
            return Arrays.deepHashCode(components());
        }

        private Object[] components() {
            return new Object[] {number, rain, peaks, volumes, largest};
        }
    }

    public Consecru {
        states = List.copyOf(states);
    }

    /**
     * Simulates one series. Its random numbers depend on the seed and its number alone, so the series can be simulated
     * in any order and on any machine.
     */
    public Series simulate(int number) {
        double[] rain = generator.generate(settings.years, Draws.of(settings.seed, "rain", number));
        RunoffModel used = settings.continuous ? new ContinuousSocont(model.shed()) : model;
        Maxima maxima = new Maxima(number, values.missing(used).isEmpty() ? settings.years : 0);
        if (maxima.peaks.length > 0) {
            List<WetSpell> spells = WetSpell.in(rain, settings.dryHours);
            if (used instanceof ContinuousSocont continuous) {
                separateFloods(rain, continuous.flow(values, new UnbrokenRain(Map.of("", rain), 1), 0), spells, maxima);
            } else {
                simulateEvents(rain, spells, Draws.of(settings.seed, "states", number), maxima);
            }
        }
        return new Series(number, RainCheck.of(rain), maxima.peaks, maxima.volumes, maxima.largest);
    }

    /** Collects the annual maxima and the largest floods of one series. */
    private final class Maxima {
        private final int number;
        private final double[] peaks;
        private final double[] volumes;
        private final List<Hydrograph> largest = new ArrayList<>();

        Maxima(int number, int years) {
            this.number = number;
            peaks = new double[years];
            volumes = new double[years];
        }

        /** Counts a flood in the year in which its storm starts, so that none counts in two years. */
        void add(int firstHour, Storm storm, double[] flow) {
            int year = firstHour / RainGenerator.YEAR;
            String name = number + "/" + (year + 1) + "/" + (firstHour % RainGenerator.YEAR / 24 + 1);
            Hydrograph flood = new Hydrograph(name, 1, storm.rainAt(""), flow);
            peaks[year] = Math.max(peaks[year], flood.peak());
            volumes[year] = Math.max(volumes[year], flood.volumeAbove(settings.threshold));
            if (largest.size() < KEPT_FLOODS
                    || flood.peak() > largest.get(KEPT_FLOODS - 1).peak()) {
                largest.add(new Hydrograph(name, 1, model.shed().rain(storm), flow));
                largest.sort(Comparator.comparingDouble(Hydrograph::peak).reversed());
                largest.subList(Math.min(KEPT_FLOODS, largest.size()), largest.size())
                        .clear();
            }
        }
    }

    private int dryTailHours() {
        return RECESSION_HOURS + (int) model.shed().concentrationHours(values);
    }

    private void simulateEvents(double[] rain, List<WetSpell> spells, Draws draws, Maxima maxima) {
        Map<Integer, List<WetSpell>> spellsByYear =
                spells.stream().collect(Collectors.groupingBy(spell -> spell.from() / RainGenerator.YEAR));
        for (int year = 0; year < settings.years; year++) {
            for (WetSpell spell : criticalStorms(spellsByYear.getOrDefault(year, List.of()), rain)) {
                int month = RainGenerator.month(spell.from());
                States state = states.get(generator.season(month));
                double[] depths = Arrays.copyOf(
                        Arrays.copyOfRange(rain, spell.from(), spell.to()), spell.to() - spell.from() + dryTailHours());
                Storm storm = new Storm(
                        Map.of("", depths),
                        1,
                        draw(state.initialFlows, draws),
                        month,
                        draw(state.snowLines, draws),
                        Double.NaN);
                double melt = state.glacierMelts.length == 0
                        ? 0
                        : model.shed().glacierArea() * draw(state.glacierMelts, draws);
                double[] flow = model.flow(values, storm);
                Arrays.setAll(flow, t -> flow[t] + melt);
                maxima.add(spell.from(), storm, flow);
            }
        }
    }

    /**
     * Cuts a continuous series into floods, each of which starts with a storm. A storm that comes before the last flood
     * has passed belongs to that flood.
     */
    private void separateFloods(double[] rain, double[] flow, List<WetSpell> spells, Maxima maxima) {
        int travelHours = (int) model.shed().concentrationHours(values);
        int first = 0;
        for (int i = 0; i < spells.size(); i++) {
            int from = spells.get(first).from();
            int next = i + 1 < spells.size() ? spells.get(i + 1).from() : flow.length;
            boolean arrived = next > spells.get(i).to() + travelHours;
            if (next == flow.length || next - from > LONGEST_FLOOD_HOURS || (arrived && hasReceded(flow, from, next))) {
                int to = Math.min(next, spells.get(i).to() + dryTailHours());
                while (to < next && flow[to] > settings.threshold) {
                    to++;
                }
                Storm storm = Storm.design(Map.of("", Arrays.copyOfRange(rain, from, to)), 1, Double.NaN);
                maxima.add(from, storm, Arrays.copyOfRange(flow, from, to));
                first = i + 1;
            }
        }
    }

    /** Whether the flood that started at one hour is nearly down, and below the threshold, before another. */
    private boolean hasReceded(double[] flow, int from, int to) {
        double rise = Arrays.stream(flow, from, to).max().orElseThrow() - flow[from];
        return flow[to - 1] <= flow[from] + rise / RISE_OVER_REMAINDER && !(flow[to - 1] > settings.threshold);
    }

    /** The storms of a year that may give its largest flood: the deepest, and those with the heaviest bursts. */
    private List<WetSpell> criticalStorms(List<WetSpell> spells, double[] rain) {
        return Stream.concat(heaviest(spells, rain, RainGenerator.YEAR), heaviest(spells, rain, BURST_HOURS))
                .distinct()
                .toList();
    }

    private Stream<WetSpell> heaviest(List<WetSpell> spells, double[] rain, int hours) {
        return spells.stream()
                .map(spell -> Map.entry(-spell.depth(rain, hours), spell))
                .sorted(Map.Entry.comparingByKey())
                .limit(settings.storms)
                .map(Map.Entry::getValue);
    }

    /** One of the observed values at random, or NaN if there is none. */
    private static double draw(double[] observed, Draws draws) {
        return observed.length == 0 ? Double.NaN : observed[(int) (draws.uniform() * observed.length)];
    }
}
