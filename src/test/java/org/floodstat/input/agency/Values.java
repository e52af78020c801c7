package org.floodstat.input.agency;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Problem;
import org.floodstat.table.Decimals;

/** Short forms of the values that were read from an agency's file, for tests to compare. */
public final class Values {
    private Values() {}

    /** Each value as "station date value unit", with what kind of value it is. Gaps are left out. */
    public static List<String> of(Read read) {
        assertThat(read.problems()).noneMatch(problem -> problem.severity() == Problem.Severity.ERROR);
        List<String> values = new ArrayList<>();
        for (InputEntry entry : read.entries()) {
            if (entry instanceof InputEntry.Peak peak) {
                String date = peak.when() == null
                        ? "undated"
                        : peak.when().month() == 0
                                ? Integer.toString(peak.when().year())
                                : peak.when().text();
                values.add(String.join(
                                " ",
                                peak.station(),
                                date,
                                Decimals.of(peak.value()),
                                peak.unit().key()) + " " + peak.qualifiers());
            } else if (entry instanceof InputEntry.MonthlyMaximum month) {
                values.add(String.join(
                                " ",
                                month.station(),
                                month.when().text(),
                                Decimals.of(month.value()),
                                month.unit().key())
                        + (month.ofDailyMeans() ? " monthly of means" : " monthly"));
            } else if (entry instanceof InputEntry.Series series) {
                addSeries(series, values);
            }
        }
        return values;
    }

    private static void addSeries(InputEntry.Series series, List<String> values) {
        for (int i = 0; i < series.values().length; i++) {
            String time = LocalDateTime.ofEpochSecond(series.seconds()[i], 0, ZoneOffset.UTC)
                    .toString();
            if (!Double.isNaN(series.values()[i])) {
                values.add(String.join(
                                " ",
                                series.station(),
                                series.offsetSeconds() == null
                                        ? time.replace("T00:00", "")
                                        : time + ZoneOffset.ofTotalSeconds(series.offsetSeconds()),
                                Decimals.of(series.values()[i]),
                                series.channel().unit().key())
                        + (series.channel().means() ? " mean" : ""));
            }
        }
    }

    /** The message of a file that must have been refused with just one. */
    public static String refusal(Read read) {
        assertThat(read.entries()).isEmpty();
        assertThat(read.problems()).extracting(Problem::severity).containsExactly(Problem.Severity.ERROR);
        return read.problems().get(0).message();
    }
}
