package org.floodstat.input.agency.europe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.floodstat.input.Read;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads small synthetic files in the layouts of the European services. A tilde in a text ends a line. */
class EuropeanFormatsTest {
    private static final String EHYD = "Messstelle: ;Bridge~HZB-Nummer: ;7~Exportzeitreihe: ;%s~Einheit: ;[%s]~"
            + "Der Intervallwert gilt bis zum nächsten Zeitpunkt mit einem Wert oder Lücke~Werte:~";
    private static final String GKD = "Quelle:;GKD~Zeitbezug:;MEZ~Messstellen-Nr.:;7~~";
    private static final String FOEN =
            "Stationsnummer: 7~Stationsname;Stationsnummer;Parameter;Zeitreihe;Parametereinheit;Zeitstempel;Zeitpunkt_des_Auftretens;Wert;Freigabestatus~";
    private static final String GRDC =
            "# GRDC-No.:  7~# River:  ALDER~# Station:  MILL~# Latitude (dec. °):  50.79~# Longitude (de. °):  -4.25~"
                    + "# Catchment area (km²):  812.000~# Data Set Content:  MEAN %s DISCHARGE~# Unit:  m³/s~# DATA~";
    private static final String OPW =
            "#station_name;Mill~#station_no;07001~#stationparameter_name;%s~#ts_shortname;%s~#ts_unitsymbol;%s~#Timestamp;Value;Quality Code~";

    @TempDir
    Path folder;

    private Read read(String text) throws IOException {
        return Read.file(Files.writeString(folder.resolve("gauge.txt"), text.replace('~', '\n')), InputRole.FLOWS);
    }

    /** Each value as "station time value", with its offset from UTC in hours and whether it is a mean. */
    private static List<String> series(Read read) {
        return InputEntry.ofType(InputEntry.Series.class, read.entries()).stream()
                .flatMap(block -> IntStream.range(0, block.values().length)
                        .mapToObj(i -> block.station() + " "
                                + LocalDateTime.ofEpochSecond(block.seconds()[i], 0, ZoneOffset.UTC)
                                + (block.offsetSeconds() == null
                                        ? ""
                                        : ZoneOffset.ofTotalSeconds(block.offsetSeconds()))
                                + " " + block.values()[i] + (block.channel().means() ? " mean" : "")))
                .toList();
    }

    private static List<String> months(Read read) {
        return InputEntry.ofType(InputEntry.MonthlyMaximum.class, read.entries()).stream()
                .map(month -> month.when().text() + " " + month.value())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "UTC+1,+01:00",
        "UTC0,Z",
        "UTC1,+01:00",
        "GMT-03:30,-03:30",
        "MEZ,+01:00",
        "MESZ,+02:00",
        "Etc/GMT-1,+01:00",
        "Europe/Zurich,+02:00",
        "Mars,''"
    })
    void zrxpStatesItsTimeZone(String zone, String offset) throws IOException {
        assertThat(series(read("#SANR7|*|CUNITm3/s|*|TZ" + zone + "|*|~20240701010000 1~20240701020000 2")))
                .containsExactly("7 2024-07-01T01:00" + offset + " 1.0", "7 2024-07-01T02:00" + offset + " 2.0");
    }

    @Test
    void theHourThatRepeatsInAutumnIsKeptTwice() throws IOException {
        assertThat(
                        series(
                                read(
                                        "#SANR7|*|CUNITm3/s|*|TZEurope/Berlin|*|~202410270100 1~202410270200 2~202410270200 3~202410270300 4")))
                .containsExactly(
                        "7 2024-10-27T01:00+02:00 1.0",
                        "7 2024-10-27T02:00+02:00 2.0",
                        "7 2024-10-27T02:00+01:00 3.0",
                        "7 2024-10-27T03:00+01:00 4.0");
    }

    @Test
    void anInvalidStatusInZrxpIsAGap() throws IOException {
        Read read = read(
                "#SANR7|*|CUNITm3/s|*|~#LAYOUT(timestamp,status,value,remark)|*|~202407010100 200 1 \"a b\"~202407010200 -1 999~202407010300 255 999");

        assertThat(Arrays.toString(read.readings())).isEqualTo("[1.0, NaN, NaN]");
        assertThat(read.messages()).contains("2 values that the agency marks as invalid");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#SANR1|*|CUNITl/s|*|~#LAYOUT(timestamp,value)|*|~#REXCHANGE2|*|",
                "#SANR1|*|CUNITl/s|*|~#SANR2|*|"
            })
    void aBlockWithoutValuesLendsNothingToTheNext(String headers) throws IOException {
        Read read = read(headers + "~20240701 10~20240702 11");

        assertThat(InputEntry.ofType(InputEntry.Series.class, read.entries()))
                .extracting(InputEntry.Series::channel)
                .containsExactly(new Channel("2", Variable.DISCHARGE, Unit.CUBIC_METRES_PER_SECOND, true));
        assertThat(read.problems()).extracting(Problem::code).contains(Problem.ASSUMED_UNIT);
    }

    @Test
    void zrxpBlocksAreToldApartByTheirKind() throws IOException {
        String days = "|*|CUNITm3/s|*|~20240701000000 %d~20240702000000 1~";
        Read read = read("#TSPATH/0/7/Q/Day.Mean" + days.formatted(5) + "#TSPATH/0/7/Q/Day.Min" + days.formatted(2)
                + "#SANR7|*|RTYPEmaximum values|*|RTIMELVLdaily" + days.formatted(8) + "#REXCHANGE7_W|*|~20240701 300");

        assertThat(series(read))
                .containsExactly(
                        "7 2024-07-01T00:00 5.0 mean",
                        "7 2024-07-02T00:00 1.0 mean",
                        "7 2024-07-01T00:00 8.0",
                        "7 2024-07-02T00:00 1.0");
        assertThat(read.messages()).contains("2 daily minima", "1 values of \"W\"");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            TSPATH/0/7/Q/HYear.Max|*|~19891101000000 5~19901101000000 6
            TSPATH/0/7/Q/Year.Max|*|~19900101000000 5~19910101000000 6
            SANR7|*|RTYPEMaximalwerte|*|~19900314061500 5~19901224000000 6
            SANR7|*|RTYPEmax|*|LAYOUT(timestamp,value,timestampoccurrence)~19890101 5 19891224061500~19900101 6 19901224061500
            """)
    void zrxpAnnualMaximaArePeaks(String block) throws IOException {
        assertThat(read("#CUNITm3/s|*|" + block).peaks()).containsExactly("7 1990 5", "7 1991 6");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            CUNITm3/s|*|LAYOUT(timestamp,forecast,member,value)~202407010000 202407010100 0 11 => a forecast
            CUNITm3/s|*|RTYPEmean values|*|~20000101 1~20000201 2~20000301 3                   => monthly means
            CUNITm3/s|*|~20000101 1~20010101 2~20020101 3                                      => set sampling
            CUNITm3/s|*|TSPATH/0/7/Q/LTV.Year.Max|*|~20000101 1                                => long-term maxima
            CNAMESG|*|~20000101 1~20000102 2                                                   => not known as a discharge
            CUNITcm|*|~20000101 1~20000102 2                                                   => not a unit of discharge
            """)
    void zrxpWithoutFloodsIsRefusedInOneMessage(String block, String message) throws IOException {
        Read read = read("#SANR7|*|" + block);

        assertThat(read.entries()).isEmpty();
        assertThat(read.problems()).singleElement().asString().contains("error", message);
    }

    @Test
    void gkdGivesTheDailyMaximumAndTheMean() throws IOException {
        Read read = read(
                GKD
                        + "\"Tageswerte Abfluss [m³/s]\"~Datum;Mittelwert;Maximum;Minimum;\"Abfluss [m³/s]\";Prüfstatus~2000-01-01;1,5;;;Geprueft~2000-01-02;2,5;3,125;2,0;Rohdaten");

        assertThat(series(read))
                .containsExactlyInAnyOrder(
                        "7 2000-01-01T00:00 1.5 mean",
                        "7 2000-01-02T00:00 2.5 mean",
                        "7 2000-01-01T00:00 NaN",
                        "7 2000-01-02T00:00 3.125");
        assertThat(read.messages()).contains("2 provisional");
    }

    @Test
    void gkdStatesTheZoneOfItsQuarterHours() throws IOException {
        assertThat(
                        series(
                                read(
                                        GKD
                                                + "Datum;\"Abfluss [m³/s]\";Prüfstatus~\"2000-07-01 00:00\";1,5;Rohdaten~\"2000-07-01 00:15\";99;Ungueltig")))
                .containsExactly("7 2000-07-01T00:00+01:00 1.5", "7 2000-07-01T00:15+01:00 NaN");
    }

    @Test
    void ehydMayHaveSpacesAndDecimalPoints() throws IOException {
        Read read = read(
                "HZB-Nummer:    7~orogr.Einzugsgebiet [km²]: 41.5~Exportzeitreihe:   Abgeleitete Intervallzeitreihe~Ursprungszeitreihe:  Abfluss,K,,,0,F,Z~"
                        + "Transformation:   Mittel~Einheit:    m³/s~Werte:~01.01.2001 07:00:00     2.340~02.01.2001 07:00:00   Lücke");

        assertThat(series(read)).containsExactly("7 2001-01-01T00:00 2.34 mean", "7 2001-01-02T00:00 NaN mean");
        assertThat(StationMetadata.of(read.entries()).number(StationMetadata.AREA))
                .isEqualTo(41.5);
    }

    @Test
    void aDailyMeanOfEhydHoldsUntilTheNextValueOrGap() throws IOException {
        Read read = read(
                EHYD.formatted("Abfluss,I,Mit,T,1", "m³/s")
                        + "01.01.2001 00:00:00; 0~03.01.2001 00:00:00; 2~05.01.2001 00:00:00; Lücke~09.01.2001 00:00:00; 3~01.06.2001 00:00:00; Lücke");

        assertThat(Arrays.toString(read.readings())).isEqualTo("[0.0, 0.0, 2.0, 2.0, NaN, 3.0, NaN]");
    }

    @Test
    void ehydMonthlyMaximaAtMidnightMayEndTheMonthBefore() throws IOException {
        Read read = read(
                EHYD.formatted("(1,Abfluss,M,Max,M,1,F,Z,0,,,)", "m³/s")
                        + "18.08.2001 06:00:00; 1~01.10.2001 00:00:00; 2~01.10.2001 03:00:00; 3~01.11.2001 00:00:00; 4~01.01.2002 00:00:00; 5");

        assertThat(months(read))
                .containsExactly(
                        "2001-08-18 1.0", "2001-09-30 2.0", "2001-10-01 3.0", "2001-11-01 4.0", "2001-12-31 5.0");
    }

    @Test
    void ehydMaximaOfIntervalsHaveNoDay() throws IOException {
        assertThat(months(read(EHYD.formatted("Abfluss,I,Max,M,1", "m³/s")
                        + "01.01.2001 00:00:00; Lücke~01.02.2001 00:00:00; 2,5~01.03.2001 00:00:00; Lücke")))
                .containsExactly("2001-02 2.5");
        assertThat(read(EHYD.formatted("Abfluss,I,Max,J,1", "m³/s")
                                + "01.01.2001 00:00:00; 7~01.01.2002 00:00:00; 8~01.01.2003 00:00:00; Lücke")
                        .peaks())
                .containsExactly("7 2001 7", "7 2002 8");
    }

    @Test
    void foenMaximaKeepTheirPeriod() throws IOException {
        String row = "X;7;Abfluss;%s;m3/s;%s 00:00:00;%s;%s;Freigegeben, validierte Daten~";
        Read read = read(FOEN
                + row.formatted("Monatsmaxima", "2001-01-01", "2001-01-17 04:10:00", "5.000")
                + row.formatted("Monatsmaxima", "2001-02-01", "2001-03-01 00:00:00", "6.000")
                + FOEN
                + row.formatted("Tagesmaxima", "2001-01-01", "2001-01-02 00:00:00", "3.000")
                + row.formatted("Jahresmaxima", "1990-01-01", "1990-11-05 04:10:00", "9.000"));

        assertThat(months(read)).containsExactly("2001-01-17 5.0", "2001-02 6.0");
        assertThat(series(read)).containsExactly("7 2001-01-01T00:00 3.0");
        assertThat(read.peaks()).containsExactly("7 1991 9");
    }

    @Test
    void foenMayBeInFrench() throws IOException {
        Read read = read(
                "Numéro de la station,Paramètre,Série temporelle,Unité,Horodatage,Valeur,Statut~7,Débit,Moyennes journalières,l/s,2001-01-01,1500,provisoire~7,Niveau,Moyennes journalières,m,2001-01-01,412.5,provisoire");

        assertThat(series(read)).containsExactly("7 2001-01-01T00:00 1500.0 mean");
        assertThat(read.messages()).contains("1 provisional", "1 values of \"Niveau\"");
    }

    static Stream<String[]> filesWithoutFloods() {
        return Stream.of(
                new String[] {
                    EHYD.formatted("Wasserstand,I,Mit,T,1", "cm") + "01.01.2001 00:00:00; 250",
                    "\"cm\" is not a unit of discharge"
                },
                new String[] {EHYD.formatted("Abfluss,I,Mit,M,1", "m³/s") + "01.01.2001 00:00:00; 2", "monthly means"},
                new String[] {EHYD.formatted("Abfluss,M,MIN,M,1", "m³/s") + "04.01.2001 00:00:00; 2", "monthly minima"},
                new String[] {EHYD.formatted("Abfluss,I,Mit,T,1", "m³/s") + "04.01.2001 00:00:00; 2.340", "set decimal"
                },
                new String[] {EHYD.formatted("Abfluss,I,Mit,T,1", "m³/s") + "01/02/2001 00:00; 2", "set date-order"},
                new String[] {
                    GKD + "\"Tageswerte Wasserstand [cm]\"~Datum;Mittelwert;Maximum~2000-01-01;150;160",
                    "\"Wasserstand\""
                },
                new String[] {FOEN + "X;7;Pegel;Tagesmittel;m ü.M.;2001-01-01 00:00:00;;412.500;", "\"Pegel\""},
                new String[] {FOEN + "X;7;Abfluss;Monatsmittel;m3/s;2001-01-01 00:00:00;;4.500;", "monthly means"},
                new String[] {FOEN + "X;7;Abfluss;Tagesminima;m3/s;2001-01-01 00:00:00;;4.500;", "daily minima"},
                new String[] {
                    GRDC.formatted("MONTHLY")
                            + "YYYY-MM-DD;hh:mm; Original; Calculated; Flag~1951-01-00;--:--; 2.030; -999.000; 0",
                    "monthly means"
                },
                new String[] {
                    OPW.formatted("S", "WEB.Cmd.P-Continuous.Absolute", "m") + "2000-01-01T00:00:00.000Z;3.9;31",
                    "\"m\" is not a unit"
                },
                new String[] {
                    "Hydrometric Year,Water Level (mAOD),S.G. Reading (m),Date~2000,40.57,2.73,13/06/2001",
                    "no estimated flows"
                });
    }

    @ParameterizedTest
    @MethodSource("filesWithoutFloods")
    void aFileWithoutFloodsOrWithAmbiguousValuesIsRefusedInOneMessage(String text, String message) throws IOException {
        Read read = read(text);

        assertThat(read.entries()).isEmpty();
        assertThat(read.problems()).singleElement().asString().contains("error", message);
    }

    @Test
    void grdcPrefersItsCorrectionAndDropsWhatIsNotRecommended() throws IOException {
        Read read = read(
                GRDC.formatted("DAILY")
                        + "YYYY-MM-DD;hh:mm; Original; Calculated; Flag~1887-11-01;--:--; 78.000; -999.000; -999~"
                        + "1887-11-02;--:--; 790.000; 79.000; 1~1887-11-03;--:--; 5000.000; -999.000; 99~1887-11-04;--:--; -999.000; -999.000; -999");
        StationMetadata station = StationMetadata.of(read.entries());

        assertThat(Arrays.toString(read.readings())).isEqualTo("[78.0, 79.0, NaN, NaN]");
        assertThat(station.name() + " " + station.river()).isEqualTo("MILL ALDER");
        assertThat(station.numbers())
                .isEqualTo(Map.of(
                        StationMetadata.AREA,
                        812.0,
                        StationMetadata.LATITUDE,
                        50.79,
                        StationMetadata.LONGITUDE,
                        -4.25));
    }

    @Test
    void grdcMonthlyMeansInAnArchiveArePassedOver() throws IOException {
        Path archive = folder.resolve("grdc.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (String period : List.of("DAILY", "MONTHLY")) {
                out.putNextEntry(new ZipEntry(period + ".txt"));
                out.write((GRDC.formatted(period) + "YYYY-MM-DD;hh:mm; Value~2001-01-01;--:--; 2.500")
                        .replace('~', '\n')
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
        }

        Read read = Read.file(archive, InputRole.PEAKS);

        assertThat(series(read)).containsExactly("7 2001-01-01T00:00 2.5 mean");
        assertThat(read.problems())
                .singleElement()
                .asString()
                .contains("MONTHLY.txt", "warning: this file was passed over", "monthly means");
    }

    @Test
    void opwCodesApplyOnlyToItsOwnSeries() throws IOException {
        String rows = "2000-01-01T00:00:00.000Z;;-1~2000-01-01T00:15:00.000Z;2.5;56~2000-01-01T00:30:00.000Z;9.5;151";
        Read read = read(OPW.formatted("Q", "WEB.Cmd.Runoff", "cumec") + rows);

        assertThat(series(read))
                .containsExactly(
                        "07001 2000-01-01T00:00Z NaN", "07001 2000-01-01T00:15Z 2.5", "07001 2000-01-01T00:30Z NaN");
        assertThat(read.messages()).contains("1 from an extrapolated rating");
        assertThat(read(OPW.formatted("Q", "Cmd.P", "cumec") + rows).readings()).contains(9.5);
    }

    @Test
    void opwNamesItsYearAfterItsStartAndNotesPeaksAboveTheReliableLimit() throws IOException {
        Read read = read(
                "Hydrometric Year,Water Level (mAOD),Estimated Flows (m3/s),Reliable Limit (m3/s),Date,Comments~"
                        + "2000,40.57,30.5,60,03/11/2000,~2001,40.83,74.5,60,,Weir rebuilt~2002,40.72,44.5,60,01/10/2003,~2003,40.49,,60,04/05/2004,");

        assertThat(read.peaks()).containsExactly("gauge 2001 30.5", "gauge 2002 74.5", "gauge 2003 44.5");
        assertThat(InputEntry.ofType(InputEntry.Peak.class, read.entries()))
                .extracting(peak -> peak.note().toString())
                .containsExactly("", "above the reliable limit of 60 m3/s; Weir rebuilt", "");
        assertThat(read.messages()).contains("is not in the hydrometric year that begins in October 2002");
    }
}
