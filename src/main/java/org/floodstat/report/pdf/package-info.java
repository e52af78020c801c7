/**
 * Sets blocks, charts and a map on A4 pages, as vector graphics with embedded fonts. Lengths are in points, from the
 * top left corner.
 */
package org.floodstat.report.pdf;
