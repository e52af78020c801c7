/** The moves of the design floods: from one publication to the next, in the change log, and since the last edition. */
package org.floodstat.job.changes;
