package org.floodstat.hydrology.runoff;

import org.floodstat.hydrology.series.Agreement;

/**
 * An observed flood and the storm behind it.
 *
 * @param first its first step in the series
 */
public record FloodEvent(String name, int first, Storm storm, double[] observed) {
    /** How a simulation of it did. Errors are of the simulated over the observed. */
    public record Fit(
            FloodEvent event,
            boolean calibration,
            Hydrograph simulated,
            double nash,
            double peakErrorPercent,
            double timingErrorHours,
            double volumeErrorPercent) {}

    public Hydrograph hydrograph(Watershed shed) {
        return new Hydrograph(name, storm.stepHours(), shed.rain(storm), observed);
    }

    public Fit fit(Watershed shed, RunoffModel model, Values values, boolean calibration) {
        Hydrograph real = hydrograph(shed);
        Hydrograph made = new Hydrograph(name, storm.stepHours(), real.rain(), model.flow(values, storm));
        return new Fit(
                this,
                calibration,
                made,
                Agreement.of(observed, made.flow()).nash(),
                100 * (made.peak() / real.peak() - 1),
                made.peakHours() - real.peakHours(),
                100 * (made.volumeAbove(0) / real.volumeAbove(0) - 1));
    }
}
