package org.floodstat.report.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floodstat.report.map.Position;
import org.junit.jupiter.api.Test;

class MapFrameTest {
    private static final MapFrame.Place ON_PLANE = new MapFrame.Place(Optional.empty(), 600_000, 200_000);

    private static MapFrame.Place at(double longitude) {
        return new MapFrame.Place(Position.of(longitude, 50), Double.NaN, Double.NaN);
    }

    private static List<List<Double>> points(MapFrame.Place... places) {
        MapFrame frame = MapFrame.of(List.of(places));
        return Stream.of(places).map(frame::point).toList();
    }

    @Test
    void aNetworkStaysInOnePiece() {
        assertThat(points(at(-179), at(178))).containsExactly(List.of(50.0, 181.0), List.of(50.0, 178.0));
        assertThat(points(at(-1), at(2))).containsExactly(List.of(50.0, -1.0), List.of(50.0, 2.0));
        assertThat(points(at(-70))).containsExactly(List.of(50.0, -70.0));
    }

    @Test
    void metresAndDegreesAreNeverMixed() {
        List<Double> metres = List.of(200_000.0, 600_000.0);
        assertThat(points(ON_PLANE, ON_PLANE, at(7))).containsExactly(metres, metres, List.of());
        assertThat(points(ON_PLANE, at(7))).containsExactly(List.of(), List.of(50.0, 7.0));
        assertThat(points(at(Double.NaN))).containsExactly(List.of());
    }
}
