package org.floodstat.job.frequency;

import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.input.Field;
import java.util.Optional;
import org.floodstat.input.Particulars;
import org.floodstat.input.StationRecord;

/**
 * As much of a station as the work on the whole network keeps in memory.
 *
 * @param neighbour its partner for the double-mass curve, where one was decided on
 * @param pooled whether it takes part in regions and lends its record to others
 */
record Gauge(String station, Particulars particulars, AnnualMaxima maxima, String neighbour, boolean pooled) {
    static Gauge of(StationRecord record, int minYears) {
        AnnualMaxima maxima = record.maxima();
        boolean excluded = record.decided(Field.POOLING).equals(Optional.of("exclude"));
        return new Gauge(record.station(), record.particulars(), maxima, record.decided(Field.NEIGHBOUR).orElse(""), maxima.size() >= minYears && !maxima.isConstant() && !excluded);
    }
}
