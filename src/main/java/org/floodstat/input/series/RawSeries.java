package org.floodstat.input.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.floodstat.hydrology.series.TimeSeries;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The time series of one variable at one station as it was measured, at times that need not be equally spaced. The
 * times are in order, and each occurs once.
 *
 * @param location where the series starts in the input
 * @param seconds the times in seconds since 1970, on the clock of the first block that states its offset from UTC
 * @param values the values, with NaN for a gap
 * @param offsetSeconds the offset of that clock from UTC; null if no block states one
 * @param means whether any of the values are means over their time step
 */
public record RawSeries(
        SourceLocation location,
        long[] seconds,
        double[] values,
        @Nullable Integer offsetSeconds,
        boolean means) {
    private static final long FINEST_STEP_SECONDS = 300;
    /**
     * A series with equal steps has no more than this many, or {@link #MOST_STEPS_PER_VALUE} for each of its values. That
     * keeps a mistyped year from filling the memory.
     */
    private static final long MOST_STEPS = 4_000_000;

    private static final long MOST_STEPS_PER_VALUE = 10;

    /**
     * Joins the blocks of one variable among a station's entries. Discharges are converted to the given unit. Of two
     * different values for the same time, the larger is kept. That gets a warning, unless one is a mean and the other
     * is not.
     *
     * @return empty if there are fewer than two times
     */
    public static Optional<RawSeries> of(
            List<InputEntry> entries, Variable variable, Unit unit, Consumer<Problem> problems) {
        List<InputEntry.Series> blocks = InputEntry.ofType(InputEntry.Series.class, entries).stream()
                .filter(block -> block.channel().variable() == variable)
                .toList();
        Integer offset = blocks.stream()
                .map(InputEntry.Series::offsetSeconds)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        ToIntFunction<InputEntry.Series> shift =
                block -> offset == null || block.offsetSeconds() == null ? 0 : offset - block.offsetSeconds();
        long[] allSeconds = blocks.stream()
                .flatMapToLong(block -> Arrays.stream(block.seconds()).map(second -> second + shift.applyAsInt(block)))
                .sorted()
                .toArray();
        long[] seconds = IntStream.range(0, allSeconds.length)
                .filter(i -> i == 0 || allSeconds[i] != allSeconds[i - 1])
                .mapToLong(i -> allSeconds[i])
                .toArray();
        double[] values = new double[seconds.length];
        Arrays.fill(values, Double.NaN);
        BitSet isMean = new BitSet();
        for (InputEntry.Series block : blocks) {
            boolean means = block.channel().means();
            int conflicts = 0;
            for (int i = 0; i < block.values().length; i++) {
                int index = Arrays.binarySearch(seconds, block.seconds()[i] + shift.applyAsInt(block));
                double value = variable == Variable.DISCHARGE
                        ? block.channel().unit().convert(block.values()[i], unit)
                        : block.values()[i];
                boolean differs = Math.abs(value - values[index]) > 1e-9 * Math.abs(value);
                conflicts += differs && isMean.get(index) == means ? 1 : 0;
                if (Double.isNaN(values[index]) || value > values[index]) {
                    values[index] = value;
                    isMean.set(index, means);
                }
            }
            if (conflicts > 0) {
                problems.accept(
                        Problem.warning(block.place(), block.station(), Message.of("conflicting-times", conflicts)));
            }
        }
        return seconds.length < 2
                ? Optional.empty()
                : Optional.of(new RawSeries(
                        blocks.get(0).place(),
                        seconds,
                        values,
                        offset,
                        blocks.stream().anyMatch(block -> block.channel().means())));
    }

    private static double larger(double a, double b) {
        return Double.isNaN(a) || b > a ? b : a;
    }

    /**
     * The usual time step in seconds: the median of the intervals between the values, each weighted by its length. An
     * interval that is longer than both a day and the plain median is a gap, and does not count. The step is at least
     * five minutes.
     */
    public long usualStep() {
        long[] steps = IntStream.range(1, seconds.length)
                .mapToLong(i -> seconds[i] - seconds[i - 1])
                .sorted()
                .toArray();
        long median = steps[steps.length / 2];
        long[] plausible = Arrays.stream(steps)
                .filter(step -> step <= Math.max(median, TimeSeries.DAY))
                .toArray();
        long half = Arrays.stream(plausible).sum() / 2;
        int index = 0;
        for (long covered = plausible[0]; covered < half; covered += plausible[index]) {
            index++;
        }
        return Math.max(
                Math.max(FINEST_STEP_SECONDS, plausible[index]),
                (seconds[seconds.length - 1] - seconds[0])
                        / Math.max(MOST_STEPS, MOST_STEPS_PER_VALUE * seconds.length));
    }

    /** The part of the series from one time up to, but without, another. It may have fewer than two values. */
    public RawSeries between(long fromSecond, long toSecond) {
        int from = indexOf(fromSecond);
        int to = indexOf(toSecond);
        return new RawSeries(
                location,
                Arrays.copyOfRange(seconds, from, to),
                Arrays.copyOfRange(values, from, to),
                offsetSeconds,
                means);
    }

    private int indexOf(long second) {
        int index = Arrays.binarySearch(seconds, second);
        return index < 0 ? -index - 1 : index;
    }

    /**
     * The series at its usual step. Each step takes the largest of the values within it, or their sum for an amount
     * such as rain.
     */
    public TimeSeries withEqualSteps(boolean sum) {
        return withSteps(usualStep(), sum);
    }

    /** The series at a step of so many seconds, made as by {@link #withEqualSteps}. */
    public TimeSeries withSteps(long step, boolean sum) {
        long start = Math.floorDiv(seconds[0], step) * step;
        double[] grid = new double[(int) ((seconds[seconds.length - 1] - start) / step) + 1];
        Arrays.fill(grid, Double.NaN);
        for (int i = 0; i < seconds.length; i++) {
            int index = (int) ((seconds[i] - start) / step);
            grid[index] = sum && !Double.isNaN(grid[index]) ? grid[index] + values[i] : larger(grid[index], values[i]);
        }
        return new TimeSeries(start, step, grid);
    }
}
