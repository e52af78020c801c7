package org.floodstat.table.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.table.Messages;
import org.junit.jupiter.api.Test;

class DecisionWordsTest {
    @Test
    void everySubjectOfADecisionHasItsWords() {
        assertThat(EnumSet.range(ColumnKind.FROM_YEAR, ColumnKind.SPLIT_YEARS))
                .allSatisfy(subject -> assertThat(Messages.ENGLISH.text("decision." + subject.key(), "7", "m3/s"))
                        .contains("7"));
    }
}
