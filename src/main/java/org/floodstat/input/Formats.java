package org.floodstat.input;

import java.io.IOException;
import java.nio.file.Files;

/** Recognises a file's format from its content and has it read. */
final class Formats {
    private Formats() {}

    static void read(Source source, Reading reading) throws IOException {
        long size = Files.size(source.file());
        if (size == 0) {
            throw new Refusal("the file is empty; check the export");
        }
        if (size > Limits.FILE_BYTES) {
            throw new Refusal("the file is larger than the limit of " + (Limits.FILE_BYTES >> 30) + " GB; split it");
        }
        Text text = Text.of(source, reading.options().encoding());
        reading.understood("format", "table");
        reading.understood("encoding", text.charset().name());
        DelimitedGrid grid = DelimitedGrid.of(text, reading.options());
        reading.understood("delimiter", grid.delimiter().key());
        table(grid, reading);
    }

    static void table(Grid grid, Reading reading) throws IOException {
        Sheet sheet = new Sheet(grid, reading);
        switch (reading.role()) {
            case PEAKS -> PeakTable.read(sheet);
            case STATIONS -> StationTable.read(sheet);
        }
    }
}
