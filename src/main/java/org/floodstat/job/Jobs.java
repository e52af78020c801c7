package org.floodstat.job;

import java.util.List;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.file.Section;
import org.floodstat.job.frequency.FrequencyJob;
import org.floodstat.job.run.Progress;
import org.floodstat.job.run.Summary;

/** Runs a job file of any kind. */
public final class Jobs {
    private Jobs() {}

    /** Throws {@link BadJob} where the job cannot start or has no usable input. */
    public static Summary run(JobFile file, Progress progress) throws Exception {
        Section job = file.root();
        job.choice("kind", "frequency", List.of("frequency"));
        return FrequencyJob.run(job, progress);
    }
}
