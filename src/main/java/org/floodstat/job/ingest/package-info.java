/**
 * The first two steps of every job: reading the input files that have changed, and holding back what looks like an
 * accident.
 */
package org.floodstat.job.ingest;
