package org.floodstat.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sheets of a workbook as tables. A sheet that holds something else, such as a cover page, is passed over
 * with a warning, provided that another sheet has data.
 */
final class SheetsReader {
    private SheetsReader() {}

    /** Reads the sheet that the options name, or all of them. */
    static void read(List<Grid> sheets, ReadContext context) {
        Map<Grid, InputException> unrecognised = new LinkedHashMap<>();
        long entriesBefore = context.entryCount();
        for (Grid sheet : select(sheets, context.options().sheet())) {
            context.readPart(sheet.name(), () -> {
                try {
                    if (!sheet.head().isEmpty()) {
                        GridReader.read(sheet, context);
                    }
                } catch (InputException e) {
                    if (!e.isUnrecognised()) {
                        throw e;
                    }
                    unrecognised.put(sheet, e);
                }
            });
        }
        boolean hasData = context.entryCount() > entriesBefore;
        unrecognised.forEach((sheet, cause) -> context.report(new Problem(
                hasData ? Problem.Severity.WARNING : Problem.Severity.ERROR,
                new SourceLocation(sheet.name(), cause.line()),
                "",
                (hasData ? "this sheet was passed over, which the key sheet avoids: " : "") + cause.reason())));
    }

    private static List<Grid> select(List<Grid> sheets, @Nullable String title) {
        List<Grid> selected = title == null
                ? sheets
                : sheets.stream()
                        .filter(sheet -> sheet.name().endsWith("[" + title + "]"))
                        .toList();
        if (selected.isEmpty()) {
            throw new InputException("the workbook has no such sheet; correct sheet to one of "
                    + sheets.stream().limit(20).map(Grid::name).toList());
        }
        return selected;
    }
}
