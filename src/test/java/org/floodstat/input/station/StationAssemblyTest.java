package org.floodstat.input.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Assembles records from small synthetic tables, and checks their years and the warnings of implausible peaks. */
class StationAssemblyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            A,1960,1000   => times larger than the station's usual one
            A,1960,0.1    => times smaller than the station's usual one
            A,2199,100    => lies in the future
            A,1970,150    => year 1970 has another peak at gauge.csv
            """)
    void warnsOfDoubtfulValues(String row, String message) throws IOException {
        String sound = IntStream.range(0, 20)
                .mapToObj(i -> "A," + (1970 + i) + "," + (80 + 3 * i))
                .collect(Collectors.joining("|", "station,year,peak (m3/s)|", "|"));
        assertThat(Read.text(folder, InputRole.PEAKS, sound).messages()).isEmpty();
        assertThat(Read.text(folder, InputRole.PEAKS, sound + row).messages()).contains("warning", message);
    }

    @Test
    void warnsOfAPeakTooLargeForItsCatchment() throws IOException {
        List<InputEntry> entries =
                new ArrayList<>(Read.text(folder, InputRole.STATIONS, "Station;Fläche (ha);Regen|A;500;1,5")
                        .entries());
        entries.addAll(Read.text(folder, InputRole.PEAKS, "station,year,peak|A,1990,900")
                .entries());
        StationRecord record = StationAssembly.of("A", entries, Read.SETTINGS).record();
        assertThat(record.metadata().numbers()).containsOnly(entry("area_km2", 5.0), entry("regen", 1.5));
        assertThat(record.problems().toString()).contains("rivals the largest ever seen");
    }

    @Test
    void newYearsEveAndNewYearsDayAreInTheirOwnCalendarYears() throws IOException {
        List<InputEntry> entries = Read.text(folder, InputRole.PEAKS, "station,date,peak|A,1990-12-31,5|A,1991-01-01,6")
                .entries();
        assertThat(StationAssembly.of(
                                "A",
                                entries,
                                new RecordSettings(
                                        new YearStart(1),
                                        Unit.CUBIC_METRES_PER_SECOND,
                                        2026,
                                        Read.SETTINGS.completeness()))
                        .record()
                        .maxima()
                        .years())
                .containsExactly(1990, 1991);
    }
}
