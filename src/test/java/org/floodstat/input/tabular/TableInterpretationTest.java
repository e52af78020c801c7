package org.floodstat.input.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floodstat.cli.Floodstat;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.series.RawSeries;
import org.floodstat.input.station.ListedPeak;
import org.floodstat.table.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reads a small synthetic table for each kind of fault. A line of a table that has {@code DAY}, {@code MONTH} or {@code
 * YEAR} in it stands for 40 such days, 36 months or 12 years from October 2000, and {@code Q} in it for their values.
 * These are 29.5 at most but for the fifth, which is 100, so the expected values can be read off the text.
 */
class TableInterpretationTest {
    @TempDir
    Path folder;

    private static String expand(String text) {
        return Arrays.stream(text.split("\\|", -1))
                .map(line -> {
                    Period step = line.contains("DAY")
                            ? Period.ofDays(1)
                            : line.contains("MONTH") ? Period.ofMonths(1) : Period.ofYears(1);
                    int count = line.contains("DAY") ? 40 : line.contains("MONTH") ? 36 : 12;
                    return !line.matches(".*(DAY|MONTH|YEAR).*")
                            ? line
                            : IntStream.range(0, count)
                                    .mapToObj(i ->
                                            fill(line, LocalDate.of(2000, 10, 1).plus(step.multipliedBy(i)), i))
                                    .collect(Collectors.joining("\n"));
                })
                .collect(Collectors.joining("\n"));
    }

    /**
     * DAY(pattern) writes the date by that pattern, NUM is the row's number, and FIFTH(a/b) is a in the fifth row and b
     * in the others.
     */
    private static String fill(String line, LocalDate date, int index) {
        String dated = Pattern.compile("(DAY|MONTH|YEAR)(\\(([^)]*)\\))?")
                .matcher(line)
                .replaceAll(match -> match.group(3) != null
                        ? DateTimeFormatter.ofPattern(match.group(3), Locale.ROOT)
                                .format(date)
                        : match.group(1).equals("YEAR") ? Integer.toString(date.getYear() + 1) : date.toString());
        return dated.replaceAll("FIFTH\\(([^/]*)/([^)]*)\\)", index == 4 ? "$1" : "$2")
                .replace("NUM", Integer.toString(index + 1))
                .replace("Q", index == 4 ? "100" : (20 + index * 3 % 10) + ".5");
    }

    private Path write(String text) throws IOException {
        String[] nameAndText = text.contains(">>") ? text.split(" *>> *", 2) : new String[] {"gauge.csv", text};
        return Files.writeString(folder.resolve(nameAndText[0]), expand(nameAndText[1]));
    }

    /** Runs {@code check}, whose output says what the file was taken for. */
    private Floodstat check(String text, String options) throws IOException {
        return Floodstat.run("check", write(text).toString(), "--set", "input.options={" + options + "}");
    }

    /**
     * Each station with the number of its used years and its largest annual maximum in m3/s, with "d" for a daily mean.
     */
    private static String summary(Read read) {
        return read.entries().stream()
                .map(InputEntry::station)
                .distinct()
                .map(read::record)
                .filter(record -> !record.peaks().isEmpty())
                .map(record -> {
                    List<ListedPeak> used =
                            record.peaks().stream().filter(ListedPeak::used).toList();
                    ListedPeak largest = Collections.max(
                            used.isEmpty() ? record.peaks() : used, Comparator.comparingDouble(ListedPeak::discharge));
                    return record.station() + " " + used.size() + " "
                            + Decimals.of(Math.round(largest.discharge() * 100) / 100.0)
                            + (largest.qualifiers().contains(Qualifier.DAILY_MEAN) ? "d" : "");
                })
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        # Dates under any heading, or none
        YYYY-MM-DD,Value|DAY,Q                                         => gauge 0 100d
        ,flow|DAY,Q                                                    => gauge 0 100d
        Periodo;2263;2264|DAY;Q;1.5                                    => 2263 0 100d, 2264 0 1.5d
        when,last_modified,flow|DAY,2024-01-01,Q                       => gauge 0 100d
        Dia;Mes;Año;Caudal medio diario (m³/seg)|DAY(d;M;yyyy);Q       => gauge 0 100d
        Estação;Data;Vazão máxima (l/s)|A;YEAR(25/MM/yyyy);Q           => A 12 0.1
        YYYY MM DD Qobs|DAY(yyyy MM dd) Q                              => gauge 0 100d
        year,doy,flow|DAY(yyyy,D),Q                                    => gauge 0 100d
        water_year,year,month,day,flow|2001,DAY(yyyy,M,d),Q            => gauge 0 100d
        Campagne,flow|YEAR,Q                                           => gauge 12 100
        0999 DAY(yyyy MM dd) Q A                                       => 0999 0 100d
        2001 DAY(d M yyyy) Q                                           => 2001 0 100d
        "date","flow"|"NUM",DAY,Q                                      => gauge 0 100d
        # Headings that mislead
        id,date,flow|NUM,DAY,Q                                         => gauge 0 100d
        date,flow,code|DAY,Q,FIFTH(E/A)                                => gauge 0 100d
        year,A,B,H|YEAR,Q,2.5,3.5                                      => A 12 100, B 12 2.5, H 12 3.5
        year,month,day,flow,,|DAY(yyyy,M,d),Q,FIFTH(E/),               => gauge 0 100d
        gauge_id,2263,2264|DAY,Q,1.5                                   => 2263 0 100d, 2264 0 1.5d
        # The choice among columns
        DatesR,P,T,Qls,Qmm|DAY,1.5,2.5,Q,0.5                           => gauge 0 0.1d
        date,discharge_spec,discharge_vol|DAY,0.5,Q                    => gauge 0 100d
        year,Parameter,PEAK_CODE,Value|YEAR,Flow,MAX,Q|YEAR,Flow,MIN,0.5 => gauge 12 100
        Date,Discharge (m3/s),Discharge (mm/d)|DAY,Q,1.5               => gauge 0 100d
        year,Flow (cfs),Flow (m3/s)|YEAR,Q,2.83                        => gauge 12 2.83
        year,min,mean,max|YEAR,1.5,7.5,Q                               => gauge 12 100
        date,mean,max,min|DAY,7.5,Q,1.5                                => gauge 0 100
        year,max daily flow,instantaneous peak|YEAR,7.5,Q              => gauge 12 100
        date,stage (ft),flow (cfs)|DAY,Q,Q                             => gauge 0 2.83d
        year,flow (m3/s),reliable limit (m3/s)|YEAR,Q,60               => gauge 12 100
        # The unit
        year,peak|YEAR,Q|All flows in cubic feet per second            => gauge 12 2.83
        flows_cfs.csv >> year,peak|YEAR,Q                              => flows_cfs 12 2.83
        Unit;l/s|Jour de mesure;Valeur|DAY;Q                           => gauge 0 0.1d
        site_no,Date,X_00060_00003,X_00060_00003_cd|0123,DAY,Q,A       => 0123 0 2.83d
        year,value,in|YEAR,Q,ML/day                                    => gauge 12 1.16
        date,A,B|Unit,l/s,m3/s|DAY,Q,Q                                 => A 0 0.1d, B 0 100d
        # Columns of parameter and statistic
        date,parameter,value|DAY,discharge,Q|DAY,water level,812.5     => gauge 0 100d
        year,what,value|YEAR,q,Q|YEAR,h,812.5                          => gauge 12 100
        year,value,unit|YEAR,Q,m3/s|YEAR,812.5,cm                      => gauge 12 100
        year,kind,flow|YEAR,maximum,Q|YEAR,minimum,0.5|YEAR,mean,7.5   => gauge 12 100
        year,peak,cause|YEAR,Q,FIFTH(rain/snow)                        => gauge 12 100
        year;peak;storage|YEAR;4,676;0,504                             => gauge 12 4.68
        # The sampling
        year,annual maximum daily mean flow|YEAR,Q                     => gauge 12 100d
        date,maximum flow|MONTH,Q                                      => gauge 3 100
        Monthly maxima|date,flow|MONTH,Q                               => gauge 3 100
        Monthly maximum discharge|year,Oct,Nov,Dec,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Annual|YEAR,Q,1,1,1,1,1,1,1,1,1,1,1,500 => gauge 12 100
        year,day,Jan,Feb,Mar,Apr,May|2001,28,1,1,1,1,1|2001,29,1,,1,1,1|2001,30,1,,100,2,3 => gauge 0 100d
        site,Y2001,Y2002|A,1.5,100                                     => A 2 100
        # Quality and rejection
        year,flow,rejected|YEAR,Q,FIFTH(TRUE/FALSE)                    => gauge 11 29.5
        year,flow,excluded|YEAR,Q,FIFTH(x/)                            => gauge 11 29.5
        year,flow,valid|YEAR,Q,FIFTH(0/1)                              => gauge 11 29.5
        Jahr;Abfluss;Qualität|YEAR;Q;FIFTH(ungültig/geprüft)           => gauge 11 29.5
        year,flow,agency says|YEAR,Q,FIFTH(Rejected/Accepted)          => gauge 11 29.5
        year,flow,comment|YEAR,Q,FIFTH(Rejected: weir drowned/)        => gauge 11 29.5
        date,flow,quality|DAY,Q,FIFTH(bad/good)                        => gauge 0 29.5d
        year,stage,quality,flow,quality|YEAR,2.5,FIFTH(bad/good),Q,good => gauge 12 100
        year,A,A flag,B,B flag|YEAR,Q,FIFTH(invalid/),Q,               => A 11 29.5, B 12 100
        # Gaps
        date,flow|DAY,FIFTH(sin dato/Q)                                => gauge 0 29.5d
        date,flow|DAY,FIFTH(1e20/Q)                                    => gauge 0 29.5d
        Missing values: 99.9|year,flow|YEAR,FIFTH(99.90/Q)             => gauge 11 29.5
        year,flow|YEAR,FIFTH(dry/Q)                                    => gauge 12 29.5
        """)
    void readsWithoutADoubt(String text, String expected) throws IOException {
        Read read = Read.file(write(text), InputRole.PEAKS);
        assertThat(summary(read)).as(read.messages()).isEqualTo(expected);
        assertThat(read.problems())
                .filteredOn(problem -> !problem.message().startsWith("no heading"))
                .allMatch(problem -> problem.severity() == Problem.Severity.NOTE);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        year,flow|YEAR,FIFTH(9999/Q)                    => gauge 11 29.5 => "9999" exceeds all other values and is taken for a missing one
        year,flow,quality|YEAR,Q,FIFTH(suspect/good)    => gauge 12 100  => column "quality" marks values as doubtful: "suspect" (1)
        year,flow,qc|YEAR,Q,FIFTH(255/10)               => gauge 12 100  => has codes whose meaning is not known: "10" (11), "255" (1)
        agency_cd,site_no,Date,Flow|USGS,0123,DAY,Q     => 0123 0 2.83d  => column "agency_cd" suggests cubic feet per second
        year,stage (ft),peak|YEAR,2.5,Q                 => gauge 12 2.83 => column "stage (ft)" suggests cubic feet per second
        date,flow|DAY,FIFTH(12.3.4/Q)                   => gauge 0 29.5d => gauge.csv:6: warning: "12.3.4" is not a number
        year,flow|YEAR,FIFTH(Q/)                        => gauge 1 100   => 11 of 12 rows have no discharge
        date,parameter,value|DAY,141,Q                  => gauge 0 100d  => names the parameter as "141", which is not understood
        date,rain (in),flow|DAY,1.5,Q                   => gauge 0 100d  => rain is not read
        year,Ford|YEAR,Q                                => Ford 12 100   => nothing says what column "Ford" holds
        """)
    void readsWithAWarning(String text, String expected, String warning) throws IOException {
        Read read = Read.file(write(text), InputRole.PEAKS);
        assertThat(summary(read)).as(read.messages()).isEqualTo(expected);
        assertThat(read.problems())
                .noneMatch(problem -> problem.severity() == Problem.Severity.ERROR)
                .filteredOn(problem -> problem.severity() == Problem.Severity.WARNING)
                .singleElement()
                .asString()
                .contains(warning);
    }

    /** The last part is the key that the message names. With it, the file is read. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        year,annual_max_water_level_m|YEAR,Q             => holds water level, by the heading             => columns: {peak: 2}, unit: m3/s
        Date;H;Datenum|DAY;Q;NUM                         => holds water level, by the heading "H"         => columns: {peak: H}
        Fecha;Cota (cm)|DAY;Q                            => holds water level                             => columns: {peak: 2}, unit: m3/s
        Time,Water Elevation [m NAVD88]|YEAR,Q           => holds water level                             => columns: {peak: 2}, unit: m3/s
        Parameter: Water level|Date,Value|DAY,Q          => holds water level, by line 1                  => variable: discharge
        Annual peak stages|year,peak|YEAR,Q              => holds water level, by line 1                  => variable: discharge
        levels.csv >> year,A,B|YEAR,Q,Q                  => holds water level, by the name "levels"       => variable: discharge
        date,variable,value|DAY,Wasserstand,Q            => by "Wasserstand" in column "variable"         => variable: discharge
        rainfall.csv >> date,value|DAY,Q                 => Rain is read under input.flows                => variable: discharge
        date,value,unit|DAY,Q,cm                         => is not in a known unit of discharge, but in "cm" => unit: m3/s
        date,value|,mAOD|DAY,Q                           => is not in a known unit of discharge           => unit: m3/s
        date,flow_mm|DAY,Q                               => but in "mm"                                   => unit: m3/s
        year,flow (MGD)|YEAR,Q                           => but in "MGD"                                  => unit: m3/s
        Peaks (100 m3/s)|year,flow|YEAR,Q                => but in "100 m3/s" by line 1                   => unit: m3/s
        Converted from cfs to m3/s|year,peak|YEAR,Q      => do not name one known unit                    => unit: m3/s
        year,flow (m3/s),unit|YEAR,Q,cfs                 => contradicts "cfs" in column "unit"            => unit: cfs
        Date,Mean monthly flow (m3/s)|MONTH,Q            => holds monthly means                           => sampling: monthly-maxima
        peaks.csv >> year,month,flow|MONTH(yyyy,M),Q     => one value a month, and nothing says that these are maxima => sampling: monthly-maxima
        year,Jan,Feb,Mar,Apr,May,Jun|YEAR,Q,1,1,1,1,1    => one value a month                             => sampling: monthly-maxima
        Jahr;MQ [m3/s]|YEAR;Q                            => holds annual means                            => sampling: annual-maxima
        Annual minimum flows|year,flow|YEAR,Q            => holds annual minima                           => sampling: annual-maxima
        date,statistic,flow|DAY,minimum,Q                => holds daily minima                            => sampling: daily-means
        year,flow|DAY(yyyy),Q                            => values a year, and no date for each day       => sampling: annual-maxima
        Basin no.,year,peak|7,YEAR,Q|8,YEAR,5.5          => column "Basin no." tells them apart           => columns: {station: 1}
        date,sensor,flow|DAY,old,Q|DAY,new,5.5           => column "sensor" tells them apart              => rows: {sensor: new}
        date,param,value|DAY,7,Q|DAY,8,5.5               => names the parameter as "7", "8"               => rows: {param: 7}
        LAT;LON;2001;2002|45.1;8.1;1.5;2.5|45.2;8.2;3;4  => no station column was recognised among "LAT", "LON" => columns: {station: LAT}
        year,1,2,3,4,5,6,7,8,9,10,11,12|YEAR,Q,1,1,1,1,1,1,1,1,1,1,1 => may be months or stations          => layout: wide
        """)
    void refusesInOneMessageThatNamesAKey(String text, String message, String keys) throws IOException {
        Read read = Read.file(write(text), InputRole.PEAKS);
        assertThat(read.entries()).isEmpty();
        assertThat(read.problems())
                .filteredOn(problem -> problem.severity() != Problem.Severity.NOTE)
                .singleElement()
                .asString()
                .contains("error", message, keys.substring(0, keys.indexOf(':')));
        check(text, "").expect(2);
        check(text, keys).expect(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"date,flow", "date,flow|DAY,NA", "station,year,peak|A,YEAR,", "date,flow|DAY,see note NUM"})
    void readingNothingIsNoSuccess(String text) throws IOException {
        assertThat(Read.file(write(text), InputRole.PEAKS).problems())
                .filteredOn(problem -> problem.severity() == Problem.Severity.ERROR)
                .hasSizeBetween(1, 4);
        check(text, "").expect(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,flow|DAY,Q|date,level|DAY,2.5",
                "t,x|YEAR,Q|year,peak|YEAR,5.5",
                "Station: 1|year,flow|YEAR,Q|Station,2|year,flow|YEAR,5.5",
                "Unit,l/s|year,flow|YEAR,Q|Unit,cfs|year,flow|1990,5"
            })
    void refusesASecondTableBelowTheFirst(String text) throws IOException {
        Read read = Read.file(write(text), InputRole.PEAKS);
        assertThat(read.entries()).isEmpty();
        assertThat(read.messages()).contains("another table starts here");
    }

    @Test
    void readsAllRowsOfShortExportsThatWereJoined() throws IOException {
        assertThat(summary(Read.file(write("year,flow|1980,200|year,flow|YEAR,Q"), InputRole.PEAKS)))
                .isEqualTo("gauge 13 200");
    }

    @Test
    void aJobPublishesTheYearsOfMonthlyMaxima() throws IOException {
        Floodstat.analyse(folder, expand("date,max flow|MONTH,Q")).expect(0);
        assertThat(Floodstat.table(folder, "peaks").column("peak")).containsExactly("100", "29.5", "29.5");
    }

    @Test
    void aMistypedYearDoesNotStretchAFineSeriesBeyondMeasure() throws IOException {
        Read read = Read.file(
                write(
                        "time,flow|2001-01-01 00:00,1|2001-01-01 00:05,2|2001-01-01 00:10,3|2001-01-01 00:15,4|9001-01-01 00:20,5"),
                InputRole.PEAKS);
        RawSeries series = RawSeries.of(read.entries(), Variable.DISCHARGE, Unit.CUBIC_METRES_PER_SECOND, problem -> {})
                .orElseThrow();
        assertThat(series.withEqualSteps(false).size()).isLessThan(4_100_000);
        assertThat(read.record("gauge").peaks()).extracting(ListedPeak::used).containsExactly(false, false);
    }

    @Test
    void refusesADailySeriesWithoutDates() throws IOException {
        String flows = IntStream.range(0, 400)
                .mapToObj(day -> Double.toString(50 + 40 * Math.sin(day / 9.0)))
                .collect(Collectors.joining("|", "flow|", ""));
        assertThat(Read.file(write(flows), InputRole.PEAKS).messages()).contains("rise and fall like a daily series");
    }

    @Test
    void readsDaysAcrossAndHoursInColumns() throws IOException {
        String days = IntStream.rangeClosed(1, 31).mapToObj(day -> "D" + day).collect(Collectors.joining(","));
        assertThat(Read.file(write("year,month," + days + "|2001,2," + "1.5,".repeat(27) + "100,,,"), InputRole.PEAKS)
                        .record("gauge")
                        .peaks())
                .extracting(ListedPeak::date)
                .containsExactly("2001-02-28");
        Read hours =
                Read.file(write("year,month,day,hour,flow|DAY(yyyy,M,d),0,1.5|DAY(yyyy,M,d),12,Q"), InputRole.PEAKS);
        assertThat(summary(hours)).isEqualTo("gauge 0 100");
        assertThat(hours.messages()).doesNotContain("another value");
    }

    @Test
    void aYearTakesItsDailyMaximaWhereItHasThemAndOtherwiseItsMeans() throws IOException {
        String rows = LocalDate.of(2000, 10, 1)
                .datesUntil(LocalDate.of(2003, 10, 1))
                .map(day -> day + "," + (10 + day.getMonthValue()) + ","
                        + (day.isBefore(LocalDate.of(2002, 10, 1)) ? "" : 30 + day.getMonthValue()))
                .collect(Collectors.joining("|", "date,mean flow,max flow|", ""));
        Read read = Read.file(write(rows), InputRole.PEAKS);
        assertThat(read.peaks()).containsExactly("gauge 2001 22", "gauge 2002 22", "gauge 2003 42");
        assertThat(read.messages())
                .contains("2 of the peaks used are marked \"maximum of daily means\"")
                .doesNotContain("another value");
    }

    @Test
    void aYearOfMonthlyMaximaThatLacksAMonthIsListedAndNotUsed() throws IOException {
        Read read = Read.file(write("date,max flow|MONTH,FIFTH(/Q)"), InputRole.PEAKS);
        assertThat(read.record("gauge").peaks()).extracting(ListedPeak::used).containsExactly(false, true, true);
        assertThat(read.messages()).contains("year 2001 has 28.0 days missing");
    }

    @Test
    void theKeyRejectLeavesOutTheValuesWithItsCodes() throws IOException {
        assertThat(check("year,flow,qc|YEAR,Q,FIFTH(255/10)", "reject: [255]")
                        .expect(0)
                        .out())
                .contains("11 of 12 annual maxima are used", "problems    1");
    }

    @Test
    void checkSaysWhatItTookAFileForAndWhy() throws IOException {
        assertThat(check("date,parameter,value,unit,observer|DAY,discharge,Q,cfs,AB|DAY,stage,2.5,ft,AB", "")
                        .expect(0)
                        .out()
                        .lines()
                        .map(line -> line.strip().replaceAll(" +", " ")))
                .contains(
                        "variable discharge, from \"discharge\" in column \"parameter\"",
                        "unit cfs, from \"cfs\" in column \"unit\"",
                        "sampling daily means, from the spacing of the dates",
                        "stations 1 (gauge)",
                        "years 2001 to 2001; 0 of 1 annual maxima are used",
                        "largest 100 cfs = 2.8317 m3/s, at station gauge, 2000-10-05",
                        "left out the columns \"observer\"",
                        "40 rows labelled \"stage ft\"",
                        "assumed that the values are means");
    }

    @Test
    void theSummaryOfARunShowsAnAssumedUnit() throws IOException {
        assertThat(Floodstat.analyse(folder, expand("year,peak|YEAR,Q"))
                        .expect(0)
                        .out())
                .contains("Assumed unit: m3/s, as none is named in ");
        assertThat(Floodstat.analyse(folder, expand("year,peak (m3/s)|YEAR,Q"))
                        .expect(0)
                        .out())
                .doesNotContain("Assumed");
    }

    @Test
    void aStationTableAmongThePeaksIsReadAsOneAndOtherTablesAreNamed() throws IOException {
        assertThat(Read.file(write("station,name,area_km2,mean flow|A,Ford,12,1.5"), InputRole.PEAKS)
                        .record("A")
                        .metadata()
                        .name())
                .isEqualTo("Ford");
        assertThat(Read.file(write("station,from_year,to_year,threshold|A,1800,1900,50"), InputRole.PEAKS)
                        .messages())
                .contains("list it under input.thresholds");
    }
}
