package org.floodstat.input.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads small synthetic tables in many layouts. The expected values can be read off their texts. */
class TablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            station,date,peak|007,1953-00-00,5|007,1948-06-00,6              => 007 1948 6, 007 1953 5
            Pegel;Jahr;Abfluss [l/s]|A;1975/76;1'234,5                       => A 1976 1.2345
            Crues|Station;Année;Débit (m³/s)|A;2005/06;1 234,5||Source: OFEV => A 2006 1234.5
            stazione\tdata\tportata|A\t3 ott 1990\t7                         => A 1991 7
            year  peak (m3/s)|1990   12.5|1991   3                           => gauge 1990 12.5, gauge 1991 3
            Station: 2263|Unit: l/s||year,Q|1990,500|Mean,500                => 2263 1990 0.5
            year,A (l/s),B|1990,1000,2|1991,,NA                              => A 1990 1, B 1990 2
            station,1990,1991|A,1,2|B,,-999                                  => A 1990 1, A 1991 2
            station,date,peak|,,l/s|A,32874,2000                             => A 1990 2
            station,date,peak|A,02/10/1990,1|A,25/12/1991,2                  => A 1991 1, A 1992 2
            station,date,peak|A,02/10/1990,1|A,12/25/1991,2                  => A 1990 1, A 1992 2
            station;year;peak|A;1990;1.234|A;1991;987,5                      => A 1990 1234, A 1991 987.5
            station;year;peak|A;1990;1.234|A;1991;987.5                      => A 1990 1.234, A 1991 987.5
            station,year,month,day,peak,unit|A,1990,Nov,3,4000,l/s           => A 1991 4
            station,year,peak|A,1990,1|A,1990,1.0                            => A 1990 1
            station,date,peak|A,1976-10-01,1|A,1976-12-01,2                  => A 1976 1, A 1977 2
            1990 12.5|1991 13                                                => gauge 1990 12.5, gauge 1991 13
            station,year,peak|A,1990,"1|A,1991,2|A,1992,"3"                  => A 1991 2, A 1992 3
            """)
    void reads(String text, String peaks) throws IOException {
        Read read = Read.text(folder, InputRole.PEAKS, text);
        assertThat(String.join(", ", read.peaks())).as(read.messages()).isEqualTo(peaks);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            station,date,peak|A,02/10/1990,1                      => set date-order: dmy or date-order: mdy
            station;year;peak|A;1990;1.234                        => set decimal: point or decimal: comma
            station,year,peak|A,1990,12,5                         => gauge.csv:2: error: the row has 4 cells for 3 columns
            station,date,peak|A,25/12/91,2                        => set first-year
            station,date,peak|A,1990-02-30,2                      => there is no day 30 of month 2
            station,year,peak,discharge|A,1990,1,2                => "peak", "discharge" could each be the discharge; choose one with columns: {peak: HEADING}
            station,year,peak,peak corrected|A,1990,1,2           => could each be the discharge
            year,A,A|1990,1,2                                     => columns 2 and 3 both hold station "A"
            station,year,peak (l/s/km2)|A,1990,1                  => is not in a known unit of discharge
            station,year,peak (m)|A,1990,1                        => is not in a known unit of discharge
            station,year,stage|A,1990,1                           => the table holds water level
            station,year,peak|A,1990,-3                           => is negative and is not used
            station,year,peak|A,1990,12²                          => is not a number
            """)
    void usesNothingThatIsInDoubt(String text, String message) throws IOException {
        Read read = Read.text(folder, InputRole.PEAKS, text);
        assertThat(read.messages()).contains(message);
        assertThat(read.peaks()).isEmpty();
    }

    @Test
    void dailyRowsAreASeriesWhateverTheirRole() throws IOException {
        String days = IntStream.rangeClosed(1, 30)
                .mapToObj(day -> LocalDate.of(1990, 1, day) + "," + day)
                .collect(Collectors.joining("|", "date,flow|", ""));
        assertThat(Read.text(folder, InputRole.PEAKS, days).readings())
                .hasSize(30)
                .endsWith(30);
    }

    @Test
    void refusesAnEndlessLine() throws IOException {
        assertThat(Read.text(folder, InputRole.PEAKS, "station,year,peak|" + "9".repeat(2 << 20))
                        .messages())
                .contains("gauge.csv:2", "longer than the limit");
    }
}
