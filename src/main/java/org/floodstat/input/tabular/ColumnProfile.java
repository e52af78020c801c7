package org.floodstat.input.tabular;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.floodstat.input.grid.Cell;

/** What the first pass over a table has seen in one column, beyond the notation of its numbers. */
final class ColumnProfile {
    /** A column of codes or labels has no more different texts than this. */
    private static final int MOST_LABELS = 64;

    /** Three or more nines before the decimal mark, and only nines or zeros after it. */
    private static final Pattern NINES = Pattern.compile("9{3,}([.,]9*0*)?");

    private final Set<String> texts = new LinkedHashSet<>();
    private String nines = "";
    private int ninesCount;

    /** The most digits that any other number has before its decimal mark. */
    private int mostDigits;

    void observe(Cell cell) {
        String text = cell.text();
        if (texts.size() <= MOST_LABELS) {
            texts.add(text);
        }
        if (!text.startsWith("999") || !NINES.matcher(text).matches()) {
            mostDigits = Math.max(mostDigits, digits(text));
        } else if (text.equals(nines)) {
            ninesCount++;
        } else if (digits(text) >= digits(nines)) {
            mostDigits = Math.max(mostDigits, digits(nines));
            nines = text;
            ninesCount = 1;
        }
    }

    /** The number of digits with which the text starts. */
    private static int digits(String text) {
        int count = 0;
        while (count < text.length() && text.charAt(count) >= '0' && text.charAt(count) <= '9') {
            count++;
        }
        return count;
    }

    /** The different texts of a column that has only a few, without the empty one. It is empty for any other column. */
    List<String> labels() {
        return texts.size() > MOST_LABELS
                ? List.of()
                : texts.stream().filter(text -> !text.isEmpty()).toList();
    }

    boolean isEmpty() {
        return texts.stream().allMatch(String::isEmpty);
    }

    /** Whether all cells of the column are the same. */
    boolean isConstant() {
        return texts.size() <= 1;
    }

    /**
     * A number such as 9999 that seems to stand for a missing value: it has more digits than any other number of the
     * column, or as many and is repeated.
     */
    Optional<String> sentinel() {
        int digits = digits(nines);
        return ninesCount > 0 && mostDigits > 0 && (digits > mostDigits || (digits == mostDigits && ninesCount > 2))
                ? Optional.of(nines)
                : Optional.empty();
    }
}
