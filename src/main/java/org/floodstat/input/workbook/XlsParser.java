package org.floodstat.input.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.file.Source;
import org.floodstat.input.grid.Cell;

/** Parses Excel 97-2003 workbooks (xls). The format holds few rows, so a workbook is loaded into memory whole. */
final class XlsParser implements SheetParser {
    /** So many formulas are evaluated to learn whether the workbook was ever calculated. */
    private static final int FORMULAS_TRIED = 20;

    private final HSSFWorkbook workbook;
    private final boolean from1904;
    private final boolean uncalculated;
    private final Map<Short, CellValues.Format> formats = new HashMap<>();
    private int current = -1;

    XlsParser(Source source) throws IOException {
        if (Files.size(source.file()) > Limits.XLS_BYTES) {
            throw new InputException(Message.of("xls-too-large", Limits.XLS_BYTES >> 20));
        }
        try (InputStream in = source.open()) {
            workbook = new HSSFWorkbook(in);
        }
        from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
        uncalculated = isUncalculated(workbook);
    }

    /**
     * In xls every formula has a stored result, so programs that cannot calculate store 0 or an empty text. A workbook
     * is taken for theirs if all its formulas have such a result, and one of the first evaluates to something else.
     */
    private static boolean isUncalculated(HSSFWorkbook workbook) {
        List<org.apache.poi.ss.usermodel.Cell> formulas = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.FORMULA) {
                formulas.add(cell);
            }
        })));
        boolean allVoid = formulas.stream().allMatch(cell -> switch (cell.getCachedFormulaResultType()) {
            case NUMERIC -> cell.getNumericCellValue() == 0;
            case STRING -> cell.getStringCellValue().isEmpty();
            default -> false;
        });
        FormulaEvaluator evaluator = new HSSFFormulaEvaluator(workbook);
        try {
            return allVoid
                    && formulas.stream()
                            .limit(FORMULAS_TRIED)
                            .map(evaluator::evaluate)
                            .anyMatch(result -> !result.formatAsString().matches("-?0\\.0|\"\""));
        } catch (RuntimeException | StackOverflowError e) {
            // The library lacks a function, or the chain of formulas is too long. The results stay unconfirmed.
            return true;
        }
    }

    @Override
    public boolean hasNextSheet() {
        return current + 1 < workbook.getNumberOfSheets();
    }

    @Override
    public String nextSheet() {
        return workbook.getSheetName(++current);
    }

    @Override
    public void parseSheet(SheetBuffer buffer) throws IOException {
        HSSFSheet sheet = workbook.getSheetAt(current);
        for (org.apache.poi.ss.usermodel.Row row : sheet) {
            buffer.startRow(row.getRowNum() + 1L);
            row.forEach(cell -> buffer.put(cell.getColumnIndex(), 1, cell(cell)));
            buffer.endRow(1);
        }
        sheet.getMergedRegions().forEach(buffer::merge);
    }

    private Cell cell(org.apache.poi.ss.usermodel.Cell cell) {
        boolean isFormula = cell.getCellType() == CellType.FORMULA;
        if (isFormula && uncalculated) {
            return CellValues.UNCALCULATED;
        }
        return switch (isFormula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> CellValues.excelNumber(cell.getNumericCellValue(), format(cell.getCellStyle()), from1904);
            case STRING -> CellValues.text(cell.getStringCellValue());
            case BOOLEAN -> Cell.of(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Cell.EMPTY;
        };
    }

    private CellValues.Format format(CellStyle style) {
        return formats.computeIfAbsent(
                style.getDataFormat(), id -> CellValues.Format.of(id, String.valueOf(style.getDataFormatString())));
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
