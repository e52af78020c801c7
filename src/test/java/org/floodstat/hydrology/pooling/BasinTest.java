package org.floodstat.hydrology.pooling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BasinTest {
    @Test
    void keepsACopyOfItsDescriptorsInTheirOrder() {
        List<String> names = List.of("rain", "area", "slope", "forest", "lakes", "altitude", "urban");
        Map<String, Double> given = new LinkedHashMap<>();
        names.forEach(name -> given.put(name, 1.0));

        Basin basin = new Basin("A", "", given, Optional.empty(), Optional.empty(), Double.NaN);
        given.clear();

        assertThat(basin.descriptors().keySet()).containsExactlyElementsOf(names);
    }
}
