package org.floodstat.input.agency;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.floodstat.input.entry.Limits;

/** The cells of one line of an agency's file, without surrounding spaces and quotation marks. */
public record Cells(List<String> texts) {
    /** Splits a line at every delimiter, even at one between quotation marks. */
    public static Cells split(String line, char delimiter) {
        return new Cells(Arrays.stream(line.split(Pattern.quote(String.valueOf(delimiter)), Limits.COLUMNS))
                .map(cell -> cell.strip().replaceAll("^\"|\"$", ""))
                .toList());
    }

    /** The cell at an index from 0. It is empty beyond the end of the line and for the index -1. */
    public String at(int index) {
        return index >= 0 && index < texts.size() ? texts.get(index) : "";
    }
}
