package org.floodstat.input.agency.america;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.hydrology.series.RegionalSkew;
import org.floodstat.hydrology.series.RegionalSkew.Weighting;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.hydrology.station.Choices;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.YearRanges;
import org.floodstat.input.station.RecordSettings;
import org.floodstat.input.station.StationAssembly;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PeakFQ's settings for a synthetic station with peaks from 1971 to 1980, of which that of 1972 is regulated. */
class PeakFqSettingsTest {
    private static final String STATION = "06177720.00";

    @TempDir
    Path folder;

    private final List<InputEntry> entries = new ArrayList<>();

    @BeforeEach
    void readPeaks() throws IOException {
        add(
                "peaks.txt",
                InputRole.PEAKS,
                IntStream.rangeClosed(1971, 1980)
                        .mapToObj(year -> "3%-15s%d0510%7d%s"
                                .formatted(STATION, year, 10 * (year - 1900), year == 1972 ? "6" : ""))
                        .collect(Collectors.joining("|")));
    }

    private Read add(String name, InputRole role, String lines) throws IOException {
        Read read = Read.file(Files.writeString(folder.resolve(name), lines.replace('|', '\n')), role);
        entries.addAll(read.entries());
        return new Read(entries, read.problems());
    }

    private Read specify(String lines) throws IOException {
        return add("a.psf", InputRole.PEAKS, "Station " + STATION + "|Analyze EMA|" + lines);
    }

    private StationAssembly station() {
        return StationAssembly.of(
                STATION,
                entries,
                new RecordSettings(new YearStart(10), Unit.CUBIC_FEET_PER_SECOND, 2026, Read.SETTINGS.completeness()));
    }

    private Choices choices() {
        return station().data().choices();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            LOType MGBT                                                       => 1971, 1973-1980
            Urb/Reg Yes                                                       => 1971-1980
            PCPT_Thresh 1973 1978 0 1E+20                                     => 1973-1978
            PCPT_Thresh 1971 1980 0 1E+20|PCPT_Thresh 1975 1976 1E+20 1E+20   => 1971, 1973-1974, 1977-1980
            PCPT_Thresh 1971 1980 1e20 1e20|PCPT_Thresh 1975 1976 0 Inf       => 1975-1976
            BegYear 1974|EndYear 1976                                         => 1974-1976
            Interval 1975 0 1E+20 left out|Peak 1977 -8888                    => 1971, 1973-1974, 1976, 1978-1980
            Peak 1975 900 3|Peak 1976 900 D 'dam|Peak 1977 900 K              => 1971, 1973-1974, 1978-1980
            Peak 1975 900 OLD RATING|Peak 1976 900 1936|Peak 1972 720         => 1971-1980
            """)
    void selectsTheYears(String lines, String years) throws IOException {
        specify(lines);

        assertThat(YearRanges.text(Arrays.stream(station().record().maxima().years())
                        .boxed()
                        .toList()))
                .isEqualTo(years);
    }

    @Test
    void aRemovedYearDoesNotCountAsOneBelowTheThreshold() throws IOException {
        specify("PCPT_Thresh 1961 1980 0 1E+20|PCPT_Thresh 1961 1970 5000 1E+20|Interval 1965 0 1E+20");

        assertThat(station().data().record().years()).isEqualTo(9 + 9);
    }

    @Test
    void peaksAndIntervalsReplaceTheGaugedValuesWithoutAWarning() throws IOException {
        Read read = specify(
                "SkewOpt Station|PCPT_Thresh 1960 1980 0 1E+20|Peak 1960 2000 H|Peak 1973 500|Interval 1974 600 900|Peak 1974 1");

        assertThat(read.messages()).isEmpty();
        assertThat(station().record().maxima().within(1960, 1973).peaks()).containsExactly(710, 500);
        assertThat(station().data().record().observations())
                .contains(Observation.between(1960, 2000, 2000), Observation.between(1974, 600, 900));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            SkewOpt Station            => NaN
            LoThresh 0|LOType MGBT     => NaN
            LoThresh 50|LOType MGBT    => NaN
            LoThresh 50                => 50
            LOType FIXED|LoThresh 50   => 50
            LOType NONE                => 0
            LOType GBT                 => -Infinity
            Analyze B17B               => -Infinity
            """)
    void choosesTheRuleForLowOutliers(String lines, Double threshold) throws IOException {
        specify(lines);

        assertThat(Objects.equals(choices().lowOutlierThreshold(), threshold))
                .as("%s", choices())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "SkewOpt Weighted,DETERMINANT_RATIO",
        "WeightOpt INV,KNOWN_YEARS",
        "WeightOpt ERL,EFFECTIVE_LENGTH",
        "SkewOpt Generalized,REGIONAL_ALONE",
        "SkewOpt Regional,REGIONAL_ALONE"
    })
    void choosesTheWeighting(String line, Weighting weighting) throws IOException {
        specify(line + "|GenSkew -0.2|SkewSE 0.5");

        assertThat(choices().regionalSkew()).isEqualTo(new RegionalSkew(-0.2, 0.25, weighting));
    }

    @ParameterizedTest
    @CsvSource({"SysPeaks 10,ALL_YEARS", "GagedPeaks 10,KNOWN_YEARS", "WeightOpt HWN,DETERMINANT_RATIO"})
    void anExportGivesTheSkewThatTheSpecificationsLack(String line, Weighting weighting) throws IOException {
        specify("LOType MGBT");
        Read read = add(
                "a.exp",
                InputRole.PEAKS,
                "Station - %s  A RIVER|Station\t%1$s|SkewOption\tWeighted|Skew\t1.0|RegSkew\t0.1|RegMSEG\t0.3|PILF_Method\tFIXE|MGBT_PILF_Thresh\t9.0|%s"
                        .formatted(STATION, line));

        assertThat(read.messages()).isEmpty();
        assertThat(choices().regionalSkew()).isEqualTo(new RegionalSkew(0.1, 0.3, weighting));
        assertThat(choices().lowOutlierThreshold()).isNaN();
    }

    @Test
    void anAnalystOverrulesTheSpecificationsWhateverReasonIsGiven() throws IOException {
        add(
                "decisions.csv",
                InputRole.DECISIONS,
                "station,low_outliers,from_year,reason|" + STATION + ",none,1973,PeakFQ settings");
        specify("SkewOpt Station|PCPT_Thresh 1951 1980 0 1E+20|PCPT_Thresh 1951 1970 5000 1E+20");

        assertThat(station().record().decisions())
                .extracting(InputEntry.Decision::isFromPeakFq)
                .containsExactly(false, true);
        assertThat(choices().lowOutlierThreshold()).isZero();
        assertThat(choices().regionalSkew()).isEqualTo(RegionalSkew.NONE);
        assertThat(station().data().record().years()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            GenSkw 0.1                                  => did you mean "GenSkew"?
            O ConfIntervall 0.9                         => did you mean "ConfInterval"?
            O ConfInterval 0.9                          => set confidence: [0.9]
            O EMA NO                                    => Bulletin 17B
            Analyze B17B                                => Bulletin 17B
            UseSkewMap Yes                              => map of skews
            GenSkew 0.1                                 => give GenSkew and SkewSE
            HiThresh 900                                => HiThresh is not followed
            GageBase 9                                  => GageBase is not followed
            HistPeriod 90                               => HistPeriod is not followed
            'NO Historic Period in use                  => leaves out the historic peaks
            PCPT_Thresh 1971 1980 0 800                 => the upper threshold is not used
            PCPT_Thresh 1971 1980 0 1E+20|BegYear 1975  => the peaks from 1975 to 1980
            PCPT_Thresh 1971 1980 0 1E+20|Peak 1950 9   => the flood of 1950 is not used
            LOType FIXED                                => error: LOType FIXED needs a threshold
            SkewOpt Mixed                               => error: SkewOpt has no option "Mixed"
            Interval 1975 9 8                           => error: the flood needs
            Station 06177720.00|LOType NONE             => error: the station has settings above
            """)
    void namesWhatItCannotFollow(String lines, String message) throws IOException {
        assertThat(specify(lines).messages()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-8", "windows-1252"})
    void takesAnyEncodingCaseAndSpacing(String encoding) throws IOException {
        String text = "' Rivière\r\n\r\nSTATION\t" + STATION
                + " \r\n\r\n\tlotype \t fixed\r\n\tLOTHRESH\t7\r\nskewopt\tSTATION";
        Read read =
                Read.file(Files.writeString(folder.resolve("a.psf"), text, Charset.forName(encoding)), InputRole.PEAKS);
        entries.addAll(read.entries());

        assertThat(read.problems()).isEmpty();
        assertThat(choices().lowOutlierThreshold()).isEqualTo(7);
    }

    @Test
    void warnsOfOptionsOnAWatstoreCard() throws IOException {
        assertThat(add("more.txt", InputRole.PEAKS, "I123456789012345    -0.2|312345678901234519710510    100")
                        .messages())
                .contains("the options on this card");
    }
}
