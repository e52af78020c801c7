package org.floodstat.input.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each small table is read alike however it is saved, and a misspelt column is named with the right spelling. */
class SmallTablesTest {
    @TempDir
    Path folder;

    /** The role, a synthetic table, and one of its headings. */
    static Stream<Arguments> tables() {
        return Stream.of(
                arguments(InputRole.HISTORICAL, "station,year,lower,upper|Vogüé,1827,10.5,12.5", "upper"),
                arguments(
                        InputRole.THRESHOLDS, "station,from_year,to_year,threshold|Vogüé,1800,1900,10.5", "threshold"),
                arguments(
                        InputRole.DECISIONS,
                        "station,regional_skew,regional_skew_mse,reason|Vogüé,0.5,0.3,synthetic",
                        "regional_skew_mse"),
                arguments(
                        InputRole.L_MOMENTS, "station,region,n,l1,t,t3,t4|Vogüé,south,30,10.5,0.2,0.1,0.15", "region"),
                arguments(InputRole.STATIONS, "station,latitude,longitude,altitude|Vogüé,44.5,4.4,150.5", "longitude"),
                arguments(
                        InputRole.RATINGS,
                        "station,stage_m,discharge_m3s|Vogüé,0.5,10.5|Vogüé,1.5,90.5",
                        "discharge_m3s"),
                arguments(InputRole.LAKES, "station,stage_m,storage_m3|Vogüé,0.5,10.5", "storage_m3"),
                arguments(
                        InputRole.HYPSOMETRY,
                        "area_below_percent,altitude_m|0.5,400.5|99.5,900.5",
                        "area_below_percent"),
                arguments(InputRole.STATES, "initial_flow_m3s,snow_line_m|1.5,900.5", "snow_line_m"),
                arguments(
                        InputRole.SITES,
                        "site,area_km2,sealed_area_km2,rain_1h_2.33_mm_low|Vogüé,1.5,0.5,20.5",
                        "sealed_area_km2"),
                arguments(InputRole.ZONES, "area_km2,travel_time_min,type|1.5,30.5,rapide à l'aval", "travel_time_min"),
                arguments(InputRole.NEIGHBOURS, "site,area_km2,flood_100_m3s|Vogüé,1.5,9.5", "area_km2"),
                arguments(InputRole.WEIGHTS, "site,method,weight,reason|Vogüé,transfer,1.5,synthetic", "weight"),
                arguments(InputRole.RESPONSES, "type,rain_mm,runoff_mm|tiède,20.5,8.5", "runoff_mm"),
                arguments(InputRole.STORMS, "storm,from_h,to_h,rain_mm|Orage d'été,0.5,1.5,20.5", "from_h"));
    }

    private Read read(InputRole role, String text, Charset charset) throws IOException {
        return Read.file(Files.writeString(folder.resolve("table.csv"), text.replace("|", "\r\n"), charset), role);
    }

    private static String withoutLines(Read read) {
        return read.entries().toString().replaceAll("table\\.csv:\\d+", "");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void isReadAlikeInEveryDialect(InputRole role, String text) throws IOException {
        Read plain = read(role, text, StandardCharsets.UTF_8);
        assertThat(plain.entries()).isNotEmpty();
        assertThat(plain.problems()).allMatch(problem -> problem.severity() == Problem.Severity.NOTE);
        String headings = text.substring(0, text.indexOf('|'));
        List<String> dialects = List.of(
                text.replace(',', '\t'),
                text.replace(',', ';').replaceAll("(\\d)\\.(\\d+)(?=[;|]|$)", "$1,$2"),
                text.replace(headings, headings.toUpperCase(Locale.ROOT).replace('_', ' ')),
                "A title||" + text.replace("|", "|,,||").replace(",", " , ") + "||");
        for (String dialect : dialects) {
            for (Charset charset : List.of(StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)) {
                assertThat(withoutLines(read(role, dialect, charset)))
                        .as(dialect)
                        .isEqualTo(withoutLines(plain));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void namesAMisspeltColumnWithTheNearestKnownOne(InputRole role, String text, String heading) throws IOException {
        String misspelt = heading.substring(0, 2) + heading.substring(3);
        assertThat(read(role, text.replace(heading, misspelt), StandardCharsets.UTF_8)
                        .problems())
                .filteredOn(problem -> problem.severity() != Problem.Severity.NOTE)
                .map(Problem::message)
                .singleElement()
                .asString()
                .contains('"' + misspelt + '"')
                .containsAnyOf("did you mean " + heading + "?", " to " + heading + ",");
    }

    @Test
    void aHistoricalFloodTakesTheUnitAndTheVerdictOfItsRow() throws IOException {
        Read read = read(
                InputRole.HISTORICAL,
                "station,year,peak,unit,rejected|A,1827,500,cfs,no|A,1857,20,m3/s,|A,1890,90,m3/s,yes",
                StandardCharsets.UTF_8);
        assertThat(InputEntry.ofType(InputEntry.Flood.class, read.entries()))
                .map(flood -> flood.when().year() + " " + flood.unit().key())
                .containsExactly("1827 cfs", "1857 m3/s");
    }
}
