package org.floodstat.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.grid.Grid;
import org.floodstat.input.workbook.Workbook;

/**
 * Reads the sheets of a workbook as tables. A sheet that holds something else, such as a cover page, is passed over
 * with a warning, provided that another has data.
 */
final class SheetsReader {
    private static final int TITLES_LISTED = 20;

    private final ReadContext context;
    /** Why each sheet that holds no table of the expected kind was not read. */
    private final Map<SourceLocation, Message> unrecognised = new LinkedHashMap<>();

    private SheetsReader(ReadContext context) {
        this.context = context;
    }

    /** Reads the sheet that the options name, or all of them. */
    static void read(Workbook workbook, ReadContext context) throws IOException {
        SheetsReader reader = new SheetsReader(context);
        long countBefore = reader.count();
        String wanted = context.options().sheet();
        List<String> others = new ArrayList<>();
        boolean found = false;
        while (workbook.nextSheet()) {
            if (wanted == null || wanted.equals(workbook.title())) {
                found = true;
                reader.readSheet(workbook);
            } else if (others.size() < TITLES_LISTED) {
                others.add(InputException.quote(workbook.title()));
            }
        }
        if (!found) {
            throw new InputException(
                    others.isEmpty() ? Message.of("no-sheet") : Message.of("no-such-sheet", String.join(", ", others)));
        }
        reader.finish(reader.count() > countBefore);
    }

    /** The number of entries so far. Where discharges are expected, a sheet of stations does not count. */
    private long count() {
        return context.role() == InputRole.PEAKS || context.role() == InputRole.FLOWS
                ? context.valueCount()
                : context.entryCount();
    }

    private void readSheet(Workbook workbook) {
        context.readSheet(workbook.name(), () -> {
            Grid sheet = workbook.readSheet(context);
            try {
                if (!sheet.head().isEmpty()) {
                    GridReader.read(sheet, context);
                }
            } catch (InputException e) {
                if (!e.isUnrecognised()) {
                    throw e;
                }
                unrecognised.put(new SourceLocation(sheet.name(), e.line()), e.reason());
            }
        });
    }

    private void finish(boolean hasData) {
        unrecognised.forEach((location, reason) -> context.report(
                hasData
                        ? Problem.warning(location, "", Message.of("sheet-skipped", reason))
                        : Problem.error(location, "", reason)));
    }
}
