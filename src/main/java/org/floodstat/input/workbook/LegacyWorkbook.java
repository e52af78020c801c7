package org.floodstat.input.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Source;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.Grid;
import org.floodstat.input.grid.Row;
import org.jspecify.annotations.Nullable;

/** Reads Excel 97-2003 workbooks (xls). The format holds few rows, so a workbook is loaded into memory whole. */
public final class LegacyWorkbook {
    private LegacyWorkbook() {}

    /** Opens the workbook and passes its sheets to the reader. They can be scanned only during that call. */
    public static void read(Source source, ReadContext context, Consumer<List<Grid>> sheetReader) throws IOException {
        if (Files.size(source.file()) > Limits.XLS_BYTES) {
            throw new InputException("the workbook is larger than the limit of " + (Limits.XLS_BYTES >> 20)
                    + " MB for xls; save it as xlsx or CSV");
        }
        context.addFact("format", "xls");
        try (InputStream in = source.open();
                HSSFWorkbook workbook = new HSSFWorkbook(in)) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            List<Grid> sheets = new ArrayList<>();
            workbook.forEach(sheet -> sheets.add(new WorkbookSheet(
                    source, sheet.getSheetName(), workbook.getNumberOfSheets() == 1, visitor -> {
                        for (org.apache.poi.ss.usermodel.Row stored : sheet) {
                            Row row = WorkbookSheet.row(
                                    stored.getRowNum() + 1,
                                    IntStream.range(0, stored.getLastCellNum())
                                            .mapToObj(i -> cell(stored.getCell(i), from1904))
                                            .toList());
                            if (row.width() > 0 && !visitor.test(row)) {
                                return;
                            }
                        }
                    })));
            sheetReader.accept(sheets);
        }
    }

    private static Cell cell(org.apache.poi.ss.usermodel.@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                WorkbookSheet.cell(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        String.valueOf(cell.getCellStyle().getDataFormatString()),
                        from1904);
            case STRING -> Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Cell.of(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Cell.EMPTY;
        };
    }
}
