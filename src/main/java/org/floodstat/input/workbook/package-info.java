/** Reads the sheets of spreadsheet files as grids. Start with {@link org.floodstat.input.workbook.WorkbookSheet}. */
package org.floodstat.input.workbook;
