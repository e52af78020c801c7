/**
 * Presents delimited text, JSON and sheets alike as rows of cells, finds their header row, and parses their numbers and
 * dates. Start with {@link org.floodstat.input.grid.Grid}.
 */
package org.floodstat.input.grid;
