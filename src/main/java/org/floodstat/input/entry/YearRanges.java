package org.floodstat.input.entry;

import java.util.List;
import java.util.StringJoiner;

/** Writes a list of years in short, for a message. */
public final class YearRanges {
    private YearRanges() {}

    /** Joins years, which must ascend, as in "1987, 1990-1993". */
    public static String text(List<Integer> years) {
        StringJoiner text = new StringJoiner(", ");
        int first = 0;
        for (int i = 0; i < years.size(); i++) {
            if (i + 1 == years.size() || years.get(i + 1) != years.get(i) + 1) {
                text.add(years.get(first) + (i > first ? "-" + years.get(i) : ""));
                first = i + 1;
            }
        }
        return text.toString();
    }
}
