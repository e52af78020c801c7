package org.floodstat.input.grid;

import java.util.regex.Pattern;
import org.floodstat.input.entry.ColumnKind;
import org.jspecify.annotations.Nullable;

/**
 * A row outside a table, read as "key: value", as "key = value", or as a key in its first cell and a value in the
 * second. The value is empty if the row has none of these forms.
 */
public record KeyAndValue(String key, String value) {
    private static final Pattern SEPARATOR = Pattern.compile("[:=]");

    public static KeyAndValue of(Row row) {
        String first = row.cell(0).text().replaceFirst("^# *", "");
        String[] halves = SEPARATOR.split(first, 2);
        return new KeyAndValue(
                halves[0].strip(),
                halves.length == 2 && !halves[1].isBlank()
                        ? halves[1].strip()
                        : row.cell(1).text());
    }

    /** The kind of column that the key would head, or null. */
    public @Nullable ColumnKind kind() {
        return ColumnHeading.of(key).kind();
    }
}
