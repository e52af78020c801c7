package org.floodstat.job.ingest;

/**
 * The changes of the input that the user allows for one run, although the guard would hold them back.
 *
 * @param removal whether data that the input has lost may go
 * @param anyChange whether the input is to be published whatever has changed
 * @param otherFiles whether other files may take the place of the last run's without being compared with them
 */
public record Consent(boolean removal, boolean anyChange, boolean otherFiles) {
    public static final Consent NONE = new Consent(false, false, false);
}
