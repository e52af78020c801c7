package org.floodstat.job.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.report.Publication;

/** A job's two publications, tables and reports, which change together. They may be one folder. */
public final class Folders implements Closeable {
    private final Publication output;
    private final Publication reports;
    private final List<Publication> both;

    Folders(CommonSettings common) throws IOException {
        output = new Publication(common.output());
        boolean one = common.output().equals(common.reports());
        reports = one ? output : new Publication(common.reports());
        both = one ? List.of(output) : List.of(reports, output);
    }

    public Publication output() {
        return output;
    }

    public Publication reports() {
        return reports;
    }

    boolean areWhole(String stamp) {
        return both.stream().allMatch(folder -> folder.isWhole(stamp));
    }

    void commit(String stamp) throws IOException {
        Publication.commit(stamp, both);
    }

    @Override
    public void close() throws IOException {
        output.close();
        reports.close();
    }
}
