package org.floodstat.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Decisions as the first release stored them, without an origin. */
class StoredDecisionTest {
    record ReleasedDecision(
            String station,
            SourceLocation place,
            Map<ColumnKind, String> values,
            Unit unit,
            String reason,
            String author) {}

    @ParameterizedTest
    @CsvSource({"PeakFQ settings,true", "new rating,false"})
    void theReasonTellsWhetherTheyAreFromPeakFq(String reason, boolean fromPeakFq) {
        ReleasedDecision stored = new ReleasedDecision(
                "A",
                new SourceLocation("a", 1),
                Map.of(ColumnKind.FROM_YEAR, "1950"),
                Unit.CUBIC_FEET_PER_SECOND,
                reason,
                "");

        InputEntry entry = Codec.decode(Codec.encode(Map.of("Decision", stored)), InputEntry.class);

        assertThat(((InputEntry.Decision) entry).isFromPeakFq()).isEqualTo(fromPeakFq);
    }
}
