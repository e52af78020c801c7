package org.floodstat.table;

import java.util.List;
import java.util.stream.Stream;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.screening.Verdict;
import org.floodstat.hydrology.station.StationResult;
import org.floodstat.input.StationRecord;

/** Everything that is published of one station. */
public record StationOutcome(StationRecord record, StationResult result, NetworkView network) {
    public String station() {
        return record.station();
    }

    Verdict verdict(Screening test) {
        return Verdict.of(result.tests().get(test), network.adjustedP(test));
    }

    /** The problems of its input, then what the analysis found. */
    public List<Remark> remarks() {
        return Stream.concat(
                        record.problems().stream().map(Remark::of),
                        result.findings().stream().map(finding -> Remark.of(station(), finding)))
                .toList();
    }
}
