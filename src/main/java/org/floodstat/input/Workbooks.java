package org.floodstat.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipFile;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Source;
import org.floodstat.input.workbook.Workbook;

/** Recognises the kinds of workbook, and reads their sheets. */
final class Workbooks {
    private static final byte[] XLS_SIGNATURE = HexFormat.of().parseHex("D0CF11E0");

    private Workbooks() {}

    /** Reads the file if it is a workbook, and returns whether it is one. */
    static boolean read(Source source, ReadContext context) throws IOException {
        if (Arrays.equals(source.start(XLS_SIGNATURE.length), XLS_SIGNATURE)) {
            readSheets("xls", Workbook.xls(source), context);
            return true;
        }
        if (!Archive.isZip(source)) {
            return false;
        }
        try (ZipFile zip = Archive.open(source)) {
            if (zip.getEntry("[Content_Types].xml") != null) {
                readSheets("xlsx", Workbook.xlsx(source, zip), context);
                return true;
            }
            if (zip.getEntry("content.xml") != null && zip.getEntry("META-INF/manifest.xml") != null) {
                readSheets("ods", Workbook.ods(source, zip), context);
                return true;
            }
            return false;
        }
    }

    private static void readSheets(String format, Workbook workbook, ReadContext context) throws IOException {
        try (workbook) {
            context.addFact("format", format);
            SheetsReader.read(workbook, context);
        }
    }
}
