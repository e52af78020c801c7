package org.floodstat.job.run;

/** Told how far a job has come. {@link #advance} is called from several threads. */
public interface Progress {
    /** Ends the stage before it. */
    void begin(String stage, long total);

    void advance(long done);

    void end();
}
