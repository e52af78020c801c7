package org.floodstat.job.batch;

import java.util.List;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;

/**
 * The worker step of a partitioned step. It processes, in chunks, the range of items that its execution's name gives.
 */
record RangeStep<I, O>(Partitioned<I, O> work, Steps steps) implements Step {
    @Override
    public String getName() {
        return work.name();
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        Step step;
        try {
            List<I> range = PartitionName.of(execution).rangeOf(work.items().get());
            step = steps.chunked(
                    work.name(), range, work.chunkSize(), work.processors().get(), work.writer());
        } catch (RuntimeException | Error e) {
            // Spring Batch stores the reason only for a step that has begun, and a run learns it only from the store.
            execution.setExitStatus(ExitStatus.FAILED.addExitDescription(e));
            throw e;
        }
        step.execute(execution);
    }
}
