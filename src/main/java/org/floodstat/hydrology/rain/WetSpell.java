package org.floodstat.hydrology.rain;

import java.util.ArrayList;
import java.util.List;

/** Steps of rain from one up to another, with no long dry spell among them. */
public record WetSpell(int from, int to) {
    /** A gap counts as dry. */
    public static List<WetSpell> in(double[] rain, int drySteps) {
        List<WetSpell> spells = new ArrayList<>();
        int from = -1;
        int last = -1;
        for (int t = 0; t <= rain.length; t++) {
            if (from >= 0 && (t == rain.length || t - last > drySteps)) {
                spells.add(new WetSpell(from, last + 1));
                from = -1;
            }
            if (t < rain.length && rain[t] > 0) {
                from = from < 0 ? t : from;
                last = t;
            }
        }
        return spells;
    }

    /** The largest sum over so many steps. */
    public double depth(double[] rain, int steps) {
        double sum = 0;
        double largest = 0;
        for (int t = from; t < to; t++) {
            sum += rain[t] - (t - from >= steps ? rain[t - steps] : 0);
            largest = Math.max(largest, sum);
        }
        return largest;
    }
}
