package org.floodstat.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinateSystemTest {
    /** The positions are those of gdaltransform (GDAL 3.6). The last system is in feet. The tolerance is about 5 m. */
    @ParameterizedTest
    @CsvSource({
        "27700, 284344, 929781, -3.971738, 58.241502",
        "2154, 842000, 6519000, 4.826850, 45.755818",
        "21781, 683000, 248000, 8.537690, 47.377607",
        "31287, 625000, 483000, 16.361285, 48.206841",
        "25832, 691000, 5334000, 11.567053, 48.130570",
        "28355, 320000, 5813000, 144.955124, -37.812666",
        "3035, 4321000, 3210000, 10.000000, 52.000000",
        "2193, 1748000, 5428000, 174.767400, -41.285883",
        "29902, 315000, 234000, -6.274060, 53.343967",
        "28992, 121000, 487000, 4.887971, 52.369826",
        "2263, 301000, 64000, -73.988160, 40.743004"
    })
    void agreesWithGdal(int epsg, double east, double north, double longitude, double latitude) {
        Position position = new CoordinateSystem(epsg).position(east, north).orElseThrow();
        assertThat(position.longitude()).isCloseTo(longitude, within(7e-5));
        assertThat(position.latitude()).isCloseTo(latitude, within(5e-5));
    }

    @Test
    void aPointFarOutsideTheSystemHasNoPosition() {
        assertThat(new CoordinateSystem(25832).position(32_691_000, 5_334_000)).isEmpty();
    }
}
