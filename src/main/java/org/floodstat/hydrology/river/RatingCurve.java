package org.floodstat.hydrology.river;

import java.util.Arrays;
import java.util.List;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.numeric.Polyline;

/**
 * The water level at a station as a function of the discharge. It is linear between its points, and above the last it
 * goes on as a power of the discharge.
 *
 * @param discharges at least two, which rise
 * @param stages the water levels at those discharges, which rise too
 */
public record RatingCurve(List<Double> discharges, List<Double> stages) {
    /** The least power of the discharge. A deep triangular channel has 3/8, and a wide flood plain somewhat less. */
    private static final double LEAST_POWER = 0.3;

    public RatingCurve {
        discharges = List.copyOf(discharges);
        stages = List.copyOf(stages);
        points(discharges, stages).inverse();
    }

    private static Polyline points(List<Double> discharges, List<Double> stages) {
        return new Polyline(
                discharges.stream().mapToDouble(x -> x).toArray(),
                stages.stream().mapToDouble(y -> y).toArray());
    }

    public double lastDischarge() {
        return discharges.getLast();
    }

    /**
     * The stage of a discharge, which is NaN below the first point. The power above the last point is that which the
     * stages at a quarter, a half and all of its discharge give. A curve that does not reach so low goes on as a line.
     */
    public double stage(double discharge) {
        Polyline curve = points(discharges, stages);
        double last = curve.last();
        if (discharge <= last || curve.first() > last / 4 || last <= 0) {
            return discharge < curve.first() ? Double.NaN : curve.extended(discharge);
        }
        double upper = curve.at(last) - curve.at(last / 2);
        double power = Math.max(
                LEAST_POWER, Math.min(1, Math.log(upper / (curve.at(last / 2) - curve.at(last / 4))) / Math.log(2)));
        return curve.at(last) + upper * (Math.pow(discharge / last, power) - 1) / (1 - Math.pow(0.5, power));
    }

    /** The stages of a flood and of its bounds. */
    public Estimate stage(Estimate flood) {
        return new Estimate(
                flood.years(),
                stage(flood.value()),
                Arrays.stream(flood.bounds()).map(this::stage).toArray());
    }
}
