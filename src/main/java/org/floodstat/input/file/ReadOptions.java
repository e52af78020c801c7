package org.floodstat.input.file;

import java.util.List;
import java.util.Map;
import org.floodstat.hydrology.Keyword;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The options that a job file gives for reading a file. An option that is null is decided from the content.
 *
 * @param sheet the only sheet of a workbook to read
 * @param headerRow the line of the headings, or 0 if there are none
 * @param firstYear the first of the hundred years in which two-digit years lie
 * @param station the station that the whole file belongs to
 * @param missing further texts that stand for a missing value
 * @param columns for a kind of column, its heading or its position counted from 1
 * @param variable what the values are, whatever the file says
 * @param rows for a heading, the text that a row must have under it to be read
 * @param reject the quality codes that mark a value as not to be used
 */
public record ReadOptions(
        @Nullable String format,
        @Nullable String sheet,
        @Nullable Layout layout,
        @Nullable String encoding,
        @Nullable Delimiter delimiter,
        @Nullable Decimal decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Unit unit,
        @Nullable Integer headerRow,
        @Nullable Integer firstYear,
        @Nullable String station,
        List<String> missing,
        Map<ColumnKind, String> columns,
        @Nullable Variable variable,
        @Nullable Sampling sampling,
        Map<String, String> rows,
        List<String> reject) {
    public static final ReadOptions NONE = new ReadOptions(
            null, null, null, null, null, null, null, null, null, null, null, List.of(), Map.of(), null, null, Map.of(),
            List.of());

    public ReadOptions {
        station = station == null ? null : PlainText.composed(station);
    }

    /** The character that separates the cells of a text table. */
    public enum Delimiter implements Keyword {
        TAB('\t'),
        SEMICOLON(';'),
        COMMA(','),
        BAR('|'),
        SPACE(' ');

        private final char character;

        Delimiter(char character) {
            this.character = character;
        }

        public char character() {
            return character;
        }
    }

    /** The layout of a table. */
    public enum Layout implements Keyword {
        /** The stations are one below the other. */
        LONG,
        /** There is a column for each station. */
        WIDE,
        /** There is a column for each month. */
        MONTHS,
        /** There is a column for each day of the month. */
        DAYS
    }

    /** The decimal mark. */
    public enum Decimal implements Keyword {
        POINT,
        COMMA
    }

    /** The order of day and month in a date that ends with the year. */
    public enum DateOrder implements Keyword {
        DMY,
        MDY
    }
}
