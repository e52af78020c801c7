package org.floodstat.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Source;
import org.floodstat.input.workbook.LegacyWorkbook;
import org.floodstat.input.workbook.StreamedWorkbook;

/** Recognises the kinds of workbook, and reads their sheets. */
final class Workbooks {
    private static final byte[] XLS_SIGNATURE = HexFormat.of().parseHex("D0CF11E0");

    private Workbooks() {}

    /** Reads the file if it is a workbook, and returns whether it is one. */
    static boolean read(Source source, ReadContext context) throws IOException {
        if (Arrays.equals(source.start(XLS_SIGNATURE.length), XLS_SIGNATURE)) {
            LegacyWorkbook.read(source, context, sheets -> SheetsReader.read(sheets, context));
            return true;
        }
        if (Archive.isZip(source) && Archive.isWorkbook(source)) {
            StreamedWorkbook.read(source, context, sheets -> SheetsReader.read(sheets, context));
            return true;
        }
        return false;
    }
}
