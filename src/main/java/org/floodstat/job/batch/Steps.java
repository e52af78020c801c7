package org.floodstat.job.batch;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.PartitionStepBuilder;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;

/** Builds the three kinds of Spring Batch step that jobs are made of: tasklet, chunked and partitioned. */
public final class Steps {
    private static final int PARTITIONS_PER_CORE = 4;
    private static final int LONGEST_MESSAGE = 300;

    private final JobRepository repository;
    private final PlatformTransactionManager transactions;
    private final Progress progress;
    private final @Nullable RemoteHandlers remoteHandlers;

    /** Makes the handler that sends a step's partitions to workers. */
    public interface RemoteHandlers {
        PartitionHandler create(Partitioned<?, ?> work, Steps steps);
    }

    /** Without remote handlers, partitions run on the cores of this process. */
    public Steps(
            JobRepository repository,
            PlatformTransactionManager transactions,
            Progress progress,
            @Nullable RemoteHandlers remoteHandlers) {
        this.repository = repository;
        this.transactions = transactions;
        this.progress = progress;
        this.remoteHandlers = remoteHandlers;
    }

    Progress progress() {
        return progress;
    }

    /** A step that is one transaction. */
    public Step tasklet(String name, Tasklet tasklet) {
        return new StepBuilder(name, repository).tasklet(tasklet, transactions).build();
    }

    /**
     * A step that commits after each chunk of items. After a restart it goes on behind the last committed chunk, so the
     * items must then be the same.
     */
    public <I, O> Step chunked(
            String name, List<I> items, int chunkSize, ItemProcessor<I, O> processor, ItemWriter<O> writer) {
        return new StepBuilder(name, repository)
                .<I, O>chunk(chunkSize)
                .listener(new ProgressListener(progress, items.size()))
                .transactionManager(transactions)
                .reader(new ListReader<>(items))
                .processor(item -> {
                    O result = processor.process(item);
                    progress.advance(1);
                    return result;
                })
                .writer(writer)
                .build();
    }

    /** The same builder for partitions whose progress is counted elsewhere. */
    Steps withoutProgress() {
        return new Steps(repository, transactions, Progress.NONE, remoteHandlers);
    }

    /** A step whose items are cut into consecutive ranges, which are processed in parallel, by workers too. */
    public Step partitioned(Partitioned<?, ?> work) {
        return remoteHandlers == null
                ? partitionedLocally(work)
                : partitions(work, Integer.MAX_VALUE)
                        .partitionHandler(remoteHandlers.create(work, this))
                        .build();
    }

    private PartitionStepBuilder partitions(Partitioned<?, ?> work, int threads) {
        return new StepBuilder(work.name(), repository)
                .partitioner(work.name(), new RangePartitioner(work, threads, progress));
    }

    /** The same on the cores of this process alone. */
    public Step partitionedLocally(Partitioned<?, ?> work) {
        int cores = Runtime.getRuntime().availableProcessors();
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor(work.name() + "-");
        threads.setConcurrencyLimit(cores);
        return partitions(work, cores)
                .step(new RangeStep<>(work, this))
                .taskExecutor(threads)
                .gridSize(PARTITIONS_PER_CORE * cores)
                .build();
    }

    /** Why a step failed. Spring Batch stores a stack trace, and this is the message of its last cause. */
    public static Optional<String> failureMessage(StepExecution step) {
        return step.getExitStatus()
                .getExitDescription()
                .lines()
                .filter(line -> !line.startsWith("\t") && !line.isBlank())
                .reduce((first, later) -> later)
                .map(line ->
                        StringUtils.abbreviate(line.replaceFirst("^(Caused by: )?[\\w.$]+: ", ""), LONGEST_MESSAGE));
    }

    /** How long a step took, or has taken so far if it is still running. */
    public static double seconds(StepExecution step) {
        LocalDateTime end =
                Objects.requireNonNullElseGet(step.getEndTime(), () -> LocalDateTime.now(ZoneId.systemDefault()));
        return Duration.between(Objects.requireNonNullElse(step.getStartTime(), end), end)
                        .toMillis()
                / 1000.0;
    }
}
