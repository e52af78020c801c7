package org.floodstat.input.agency;

/**
 * A format in which a hydrological service publishes its data. A new one is added to the list of formats in its
 * package.
 */
public sealed interface AgencyFormat permits AgencyText, AgencyTable {
    /** The value of the job file's {@code format} key that selects this format. */
    String key();
}
