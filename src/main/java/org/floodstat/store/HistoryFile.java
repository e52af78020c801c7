package org.floodstat.store;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tools.jackson.core.JacksonException;

/** Reads the file that {@link PeakHistory#backUp} writes, without a database. */
public final class HistoryFile {
    private static final String FORMAT = "floodstat peak history 1";

    private HistoryFile() {}

    /** A station's revisions, oldest first. There are none where there is no file. */
    public static List<PeakHistory.Revision> revisions(Path file, String station) throws IOException {
        List<PeakHistory.Revision> revisions = new ArrayList<>();
        try {
            RecordFile.read(file, FORMAT, PeakHistory.Revision.class, revision -> {
                if (revision.station().equals(station)) {
                    revisions.add(revision);
                }
            });
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException | JacksonException e) {
            throw new IOException(
                    file + ": the history cannot be read (" + e.getMessage() + "); put a sound copy in its place", e);
        }
        revisions.sort(Comparator.comparingLong(PeakHistory.Revision::run));
        return revisions;
    }
}
