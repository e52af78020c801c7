/**
 * Turns a grid of cells into entries. A table of measured values is first interpreted and then read; the tables of
 * stations, history and decisions have a class each. Start with {@link org.floodstat.input.tabular.TableReader} and
 * {@code TableInterpretation}.
 */
package org.floodstat.input.tabular;
