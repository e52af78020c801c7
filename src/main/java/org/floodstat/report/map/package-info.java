/** The positions of stations, and the background of a map. */
package org.floodstat.report.map;
