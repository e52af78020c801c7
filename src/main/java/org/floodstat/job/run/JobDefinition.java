package org.floodstat.job.run;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.floodstat.job.batch.Partitioned;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.workspace.RunData;
import org.floodstat.table.Table;
import org.springframework.batch.core.step.Step;

/** A job of one kind, with its keys read and checked. */
public interface JobDefinition {
    CommonSettings common();

    List<InputFile> inputs();

    /** The files besides the input that the reports are made from, such as a logo. */
    default Collection<Path> attachments() {
        return List.of();
    }

    /**
     * All steps of the job, in order. They begin with {@link Run#ingestStep} and {@link Run#guardInputStep}, and the
     * last one calls {@link RunPublisher#publish}.
     */
    List<Step> steps(Run run);

    /** The partitioned steps in which workers can take part. */
    default List<Partitioned<?, ?>> partitioned(RunData data) {
        return List.of();
    }

    /** What the results depend on besides input, settings and program, such as the current year. */
    default String circumstances() {
        return "";
    }

    /** The tables that say what a run changed; a run that changes nothing empties them. */
    default List<Table<?>> changeTables() {
        return List.of();
    }
}
