package org.floodstat.hydrology.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A design hydrograph: one of a station's flood shapes, scaled to a peak.
 *
 * @param variant {@code typical}, {@code slim} or {@code bulky}
 * @param shape the flow over the peak, at equal steps of hours from 0
 */
public record DesignHydrograph(String variant, Study.Curve shape, double peak) {
    /** The variants, in the order in which they are published. */
    public static final List<String> VARIANTS = List.of("typical", "slim", "bulky");

    /** The hydrograph of each variant, from a study whose topic is {@link Study.Topic#FLOOD_SHAPE}. */
    public static List<DesignHydrograph> of(Study study, double peak) {
        return VARIANTS.stream()
                .map(variant -> new DesignHydrograph(
                        variant, Objects.requireNonNull(study.curves().get(variant)), peak))
                .toList();
    }

    /** The discharge at each of the shape's hours. */
    public double[] discharges() {
        return shape.y().stream().mapToDouble(share -> share * peak).toArray();
    }

    public double durationHours() {
        return shape.x().getLast();
    }

    public double hoursToPeak() {
        return shape.x().get(shape.y().indexOf(Collections.max(shape.y())));
    }

    /**
     * The largest volume within so many hours, or that of the whole hydrograph if it is shorter. It is in the unit of
     * the discharge times seconds, and each discharge stands for one step.
     */
    public double volume(double hours) {
        double step = shape.x().get(1);
        double[] descending = shape.y().stream()
                .sorted(Comparator.reverseOrder())
                .mapToDouble(share -> share)
                .toArray();
        return 3600
                * peak
                * IntStream.range(0, descending.length)
                        .mapToDouble(i -> descending[i] * Math.max(0, Math.min(step, hours - i * step)))
                        .sum();
    }
}
