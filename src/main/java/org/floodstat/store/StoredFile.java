package org.floodstat.store;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;

/**
 * One version of an input file, as it was read.
 *
 * @param name tells it from the job's other inputs
 * @param file what messages call it
 * @param pattern the path, folder or glob of the job file that found it
 * @param holdings what it holds of each station
 */
public record StoredFile(
        String name,
        String version,
        String file,
        String pattern,
        InputRole role,
        Map<String, Holding> holdings,
        List<Problem> problems) {
    /**
     * What a file holds of one station.
     *
     * @param count the number of values
     * @param signature a checksum of the values that ignores their order and the station's id
     */
    public record Holding(long count, long signature) {
        static Holding of(InputEntry entry) {
            if (entry instanceof InputEntry.Series series) {
                return new Holding(
                        Arrays.stream(series.values())
                                .filter(value -> !Double.isNaN(value))
                                .count(),
                        Arrays.stream(series.values())
                                .mapToLong(Double::doubleToLongBits)
                                .sum());
            }
            if (entry instanceof InputEntry.Peak peak) {
                return new Holding(
                        1,
                        Double.doubleToLongBits(peak.value())
                                * (peak.when() == null ? 1 : 2L * peak.when().year() + 1));
            }
            if (entry instanceof InputEntry.MonthlyMaximum month) {
                return new Holding(1, Double.doubleToLongBits(month.value()));
            }
            return new Holding(entry instanceof InputEntry.Description row && !row.listed() ? 0 : 1, 0);
        }

        Holding plus(Holding other) {
            return new Holding(count + other.count, signature + other.signature);
        }
    }

    public long count() {
        return holdings.values().stream().mapToLong(Holding::count).sum();
    }
}
