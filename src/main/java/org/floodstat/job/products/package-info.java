/**
 * The reports that a frequency job can publish besides its tables: workbooks, the site, the printed yearbook and the
 * map layer.
 */
package org.floodstat.job.products;
