package org.floodstat.job.batch;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/**
 * Cuts a step's items into consecutive ranges, and reports the start of the step.
 *
 * @param threads how many partitions can run at once
 */
record RangePartitioner(Partitioned<?, ?> work, int threads, Progress progress) implements Partitioner {
    private static final int FEWEST_ITEMS_PER_PARTITION = 5;

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        int size = work.items().get().size();
        progress.begin(work.name(), size);
        // Each partition costs several commits, so beyond one for each thread there is at most one for each chunk.
        int count = Math.max(
                1,
                Math.min(
                        Math.min(
                                size / FEWEST_ITEMS_PER_PARTITION,
                                Math.max(threads, Math.ceilDiv(size, work.chunkSize()))),
                        gridSize));
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new PartitionName(number, count))
                .collect(Collectors.toMap(PartitionName::key, name -> new ExecutionContext()));
    }
}
