package org.floodstat.job.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;

/** Builds the three shapes of Spring Batch step that jobs are made of. */
public final class Steps {
    private static final int PARTITIONS_PER_CORE = 4;

    private final JobRepository repository;
    private final PlatformTransactionManager transactions;
    private final Progress progress;

    /** The work of a step that is one transaction. */
    public interface Task {
        void run(StepExecution execution) throws IOException;
    }

    Steps(JobRepository repository, PlatformTransactionManager transactions, Progress progress) {
        this.repository = repository;
        this.transactions = transactions;
        this.progress = progress;
    }

    public Step task(String name, Task task) {
        return new StepBuilder(name, repository)
                .tasklet(
                        (contribution, context) -> {
                            task.run(contribution.getStepExecution());
                            return RepeatStatus.FINISHED;
                        },
                        transactions)
                .build();
    }

    /** Commits after each chunk, and after a restart goes on behind the last one. The items must then be the same. */
    public <I, O> Step chunked(
            String name, List<I> items, int chunk, ItemProcessor<I, O> processor, Consumer<List<O>> writer) {
        return new StepBuilder(name, repository)
                .<I, O>chunk(chunk)
                .transactionManager(transactions)
                .reader(new ListReader<>(items))
                .processor(item -> {
                    O result = processor.process(item);
                    progress.advance(1);
                    return result;
                })
                .writer(results -> writer.accept(List.copyOf(results.getItems())))
                .build();
    }

    /** Cuts the items into consecutive ranges and works on them on all cores, each with a processor of its own. */
    public <I, O> Step partitioned(
            String name,
            Supplier<List<I>> items,
            int chunk,
            Supplier<ItemProcessor<I, O>> processor,
            Consumer<List<O>> writer) {
        int cores = Runtime.getRuntime().availableProcessors();
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor(name + "-");
        threads.setConcurrencyLimit(cores);
        Step worker = new Step() {
            @Override
            public String getName() {
                return name;
            }

            @Override
            public void execute(StepExecution execution) throws JobInterruptedException {
                ExecutionContext range = execution.getExecutionContext();
                chunked(
                                name,
                                items.get().subList(range.getInt("from"), range.getInt("to")),
                                chunk,
                                processor.get(),
                                writer)
                        .execute(execution);
            }
        };
        return new StepBuilder(name, repository)
                .partitioner(name, count -> ranges(name, items.get().size(), count))
                .step(worker)
                .taskExecutor(threads)
                .gridSize(PARTITIONS_PER_CORE * cores)
                .build();
    }

    private Map<String, ExecutionContext> ranges(String name, int size, int wanted) {
        progress.begin(name, size);
        int count = Math.max(1, Math.min(size, wanted));
        Map<String, ExecutionContext> ranges = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            ExecutionContext range = new ExecutionContext();
            range.putInt("from", (int) ((long) size * i / count));
            range.putInt("to", (int) ((long) size * (i + 1) / count));
            ranges.put(Integer.toString(i + 1), range);
        }
        return ranges;
    }
}
