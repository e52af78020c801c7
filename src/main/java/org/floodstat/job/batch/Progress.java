package org.floodstat.job.batch;

/** A listener that is told how far a job has come. {@link #advance} is called from several threads. */
public interface Progress {
    /** A listener that shows nothing. */
    Progress NONE = new Progress() {
        @Override
        public void begin(String stage, long total) {}

        @Override
        public void advance(long done) {}

        @Override
        public void note(String line) {}

        @Override
        public void end() {}
    };
    /** Begins a stage of so many items, and ends the stage before it. */
    void begin(String stage, long total);

    void advance(long done);

    /** Passes on a line that the user must see at once, such as the reason for a wait. Any thread may call it. */
    void note(String line);

    void end();
}
