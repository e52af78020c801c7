/**
 * Reads the sheets of xlsx, xls and ods workbooks as grids. Start with {@link org.floodstat.input.workbook.Workbook}.
 */
package org.floodstat.input.workbook;
