package org.floodstat.input.agency.america;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floodstat.input.Read;
import org.floodstat.input.agency.Values;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.StationMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small synthetic files in the layouts of the US Geological Survey. The expected values are those in the files. */
class UsgsTest {
    private static final String PEAKS =
            "x,y,id,monitoring_location_id,parameter_code,time,value,unit_of_measure,water_year,year,month,day,qualifier|";
    private static final String DAILY =
            "monitoring_location_id,parameter_code,statistic_id,time,value,unit_of_measure,approval_status,qualifier|";

    @TempDir
    Path folder;

    private Read read(String text) throws IOException {
        return Read.text(folder, InputRole.PEAKS, text);
    }

    @Test
    void peaksKeepTheirQualifiersAndOnlyTheKnownPartOfTheirDates() throws IOException {
        Read read = read(PEAKS
                + "-80.1,30.2,a,USGS-01234567,00065,2001-06-22,10.17,ft,2001,2001,6,22,|"
                + "-80.1,30.2,b,USGS-01234567,00060,2001-06-22,1218,ft^3/s,2001,2001,6,22,['UNKNOWNREGULATION']|"
                + "-80.1,30.2,c,USGS-01234567,00060,1884-01-01,9000,ft^3/s,1885,1884,,,\"['HISTORIC', 'MONTHUNKNOWN']\"|"
                + "-80.1,30.2,d,USGS-01234567,00060,2002-03-01,700,ft^3/s,2002,2002,3,,\"DAMFAILURE,DAYUNKNOWN\"|"
                + "-80.1,30.2,e,USGS-01234567,00060,2003-10-01,800,ft^3/s,2003,2003,10,1,NEWCODE");

        assertThat(Values.of(read))
                .containsExactly(
                        "01234567 2001-06-22 1218 cfs [MAYBE_REGULATED]",
                        "01234567 1885 9000 cfs [HISTORIC]",
                        "01234567 2002-03 700 cfs [DAM_FAILURE]",
                        "01234567 2003-09-30 800 cfs []");
        assertThat(read.messages()).contains("1 rows of water level").containsPattern("warning.*NEWCODE");
        assertThat(read.record("01234567").metadata().numbers())
                .isEqualTo(Map.of("latitude", 30.2, "longitude", -80.1));
    }

    @Test
    void dailyValuesGoByTheirStatisticEvenWithoutLeadingZeros() throws IOException {
        Read read = read(DAILY
                + "USGS-01234567,60,3,2001-01-02,12.5,ft^3/s,Provisional,|"
                + "USGS-01234567,60,3,2001-01-01,,ft^3/s,Approved,['DRY']|"
                + "USGS-01234567,60,3,2001-01-03,,ft^3/s,Approved,['ICE']|"
                + "USGS-01234567,60,1,2001-01-02,20,ft^3/s,Approved,['GREATERTHAN']|"
                + "USGS-01234567,60,2,2001-01-02,3,ft^3/s,Approved,|"
                + "USGS-01234567,10,3,2001-01-02,30,degC,Approved,");

        assertThat(Values.of(read))
                .containsExactly(
                        "01234567 2001-01-02 12.5 cfs mean",
                        "01234567 2001-01-01 0 cfs mean",
                        "01234567 2001-01-02 20 cfs");
        assertThat(read.messages())
                .contains("1 provisional", "1 minima")
                .containsPattern("warning.*below the true value");
    }

    @Test
    void geoJsonIsReadAsTheTableIsAndOnePageOfSeveralIsNamed() throws IOException {
        Read read = read("""
                {"features": [{"id": "a", "geometry": null, "properties": {"monitoring_location_id": "USGS-01234567",
                  "parameter_code": "00060", "statistic_id": "00011", "time": "2025-01-01T00:15:00+00:00",
                  "value": "1.250", "unit_of_measure": "ft^3/s", "qualifier": null}}],
                 "links": [{"rel": "self"}, {"rel": "next"}]}""");

        assertThat(Values.of(read)).containsExactly("01234567 2025-01-01T00:15Z 1.25 cfs");
        assertThat(read.messages()).contains("one page of a longer answer");
    }

    @Test
    void oneBadValueIsAGapOfItsStation() throws IOException {
        Read read = read(DAILY
                + "USGS-01234567,00060,00003,2001-01-01,5,ft^3/s,,|USGS-01234567,00060,00003,2001-01-02,6..1,ft^3/s,,|"
                + "USGS-01234567,00060,00003,2001-01-03,7,ft^3/s,,");

        assertThat(Values.of(read)).hasSize(2);
        assertThat(read.messages()).contains("counts as a gap (station 01234567)");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            monitoring_location_id,parameter_code,time,value,water_year|USGS-1,00065,2001-06-22,10.2,2001     => water level
            monitoring_location_id,time,value,water_year|USGS-1,2001-06-22,10.2,2001                          => set unit
            monitoring_location_id,parameter_code,time,value|USGS-1,00060,2001-06-22,9|USGS-1,00060,2001-06-23,8 => set sampling
            monitoring_location_id,parameter_code,time,value,field_visit_id|USGS-1,00060,2001-06-22,10.2,a    => field measurements
            No sites/data found using the selection criteria specified                                        => found no data
            '#  No sites found matching all criteria'                                                         => found no data
            agency_cd\tsite_no\tdatetime\t1_00065_00003|USGS\t7\t2001-01-01\t2.5                              => parameter 00060
            agency_cd\tsite_no\tdatetime\t1_00060_00002|USGS\t7\t2001-01-01\t2.5                              => minima
            agency_cd\tsite_no\tdatetime\t1_00060\t2_00060|USGS\t7\t2001-01-01 00:00\t2.5\t3                  => choose one
            """)
    void whatGivesNoFloodsIsRefusedWithOneMessage(String text, String message) throws IOException {
        assertThat(Values.refusal(read(text))).contains(message);
    }

    @Test
    void dryAndZflAreNoFlowAndOtherWordsAreGaps() throws IOException {
        List<String> cells = List.of(
                "ZFl\tP",
                "Dry\tP",
                "\tP:ZFl",
                "Pmp\tP",
                "Ice\tP",
                "*** Temporarily unavailable\tP",
                "-999999\tP",
                "5\tA:e");
        Read read = read("agency_cd\tsite_no\tdatetime\t2_00060_00003\t2_00060_00003_cd|5s\t15s\t20d\t14n\t10s|"
                + IntStream.range(0, cells.size())
                        .mapToObj(i -> "USGS\t7\t2020-01-0" + (i + 1) + "\t" + cells.get(i))
                        .collect(Collectors.joining("|")));

        assertThat(Values.of(read))
                .containsExactly(
                        "7 2020-01-01 0 cfs mean",
                        "7 2020-01-02 0 cfs mean",
                        "7 2020-01-03 0 cfs mean",
                        "7 2020-01-08 5 cfs mean");
        assertThat(read.messages()).contains("1 estimated");
    }

    @Test
    void theZoneTellsTheRepeatedHourOfAutumnApart() throws IOException {
        Read read = read("agency_cd\tsite_no\tdatetime\ttz_cd\t1_00060|"
                + "USGS\t7\t2024-11-03 01:00\tEDT\t11|USGS\t7\t2024-11-03 01:00\tEST\t12");

        assertThat(Values.of(read))
                .containsExactly("7 2024-11-03T01:00-04:00 11 cfs", "7 2024-11-03T01:00-05:00 12 cfs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "agency_cd\tsite_no\tdatetime\t1_00060_00001\t2_00060_00003|USGS\t7\t2001-01-01\t9\t4|USGS\t7\t2001-01-02\t\t5",
                "agency_cd,site_no,Date,X_00060_00001,X_00060_00003|USGS,7,2001-01-01,9,4|USGS,7,2001-01-02,NA,5",
                "datetime,site_no,00060_Maximum,00060_Mean|2001-01-01 00:00:00+00:00,7,9,4|2001-01-02 00:00:00+00:00,7,,5"
            })
    void bothTheDailyMaximumAndTheMeanAreKept(String text) throws IOException {
        assertThat(Values.of(read(text)))
                .containsExactly("7 2001-01-01 9 cfs", "7 2001-01-01 4 cfs mean", "7 2001-01-02 5 cfs mean");
    }

    /** A square mile is 2.589988 km2 by definition. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "agency_cd\tsite_no\tstation_nm\tdec_lat_va\tdec_long_va\tdrain_area_va|USGS\t01234567\tA RIVER\t38.9\t-76.7\t100",
                "site_no\tstation_nm\tdec_lat_va\tdec_long_va\tdrain_area_va|15s\t50s\t16s\t16s\t8s|01234567\tA RIVER\t38.9\t-76.7\t100",
                "x,y,id,monitoring_location_name,state_code,drainage_area|-76.7,38.9,USGS-01234567,A RIVER,24,100",
                "{\"id\": \"USGS-01234567\", \"geometry\": {\"coordinates\": [-76.7, 38.9]},"
                        + " \"properties\": {\"monitoring_location_name\": \"A RIVER\", \"drainage_area\": 100.0}}"
            })
    void aSiteIsARowOfTheStationTable(String text) throws IOException {
        Read read = Read.text(folder, InputRole.STATIONS, text);
        StationMetadata site = read.record("01234567").metadata();

        assertThat(InputEntry.ofType(InputEntry.Description.class, read.entries()))
                .extracting(InputEntry.Description::listed)
                .containsExactly(true);
        assertThat(site.name()).isEqualTo("A RIVER");
        assertThat(site.numbers()).hasSize(3).containsEntry("latitude", 38.9).containsEntry("longitude", -76.7);
        assertThat(site.number(StationMetadata.AREA)).isCloseTo(258.9988, within(1e-4));
    }

    @Test
    void camelsIsInCubicFeet() throws IOException {
        Read read =
                read("01234567 2001 01 01   243.27 A:e|01234567 2001 01 02  -999.00 M|01234567 2001 01 03  1275.75 A");

        assertThat(Values.of(read))
                .containsExactly("01234567 2001-01-01 243.27 cfs mean", "01234567 2001-01-03 1275.75 cfs mean");
    }
}
