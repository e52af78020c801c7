package org.floodstat.job.ingest;

import java.util.stream.Stream;
import org.floodstat.input.entry.InputRole;
import org.floodstat.store.StoredFile;

/** What the files of one role hold of one station. The guard holds back no less than this. */
record StationInput(String station, InputRole role) {
    static Stream<StationInput> allOf(StoredFile file) {
        return file.holdings().keySet().stream().map(station -> new StationInput(station, file.role()));
    }
}
