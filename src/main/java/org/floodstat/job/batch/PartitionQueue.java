package org.floodstat.job.batch;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.floodstat.job.file.Cluster;
import org.floodstat.store.Database;
import org.floodstat.store.ResultStore;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.integration.channel.QueueChannel;
import org.springframework.integration.core.MessagingTemplate;
import org.springframework.integration.jdbc.store.JdbcChannelMessageStore;
import org.springframework.integration.jdbc.store.channel.PostgresChannelMessageStoreQueryProvider;
import org.springframework.integration.store.MessageGroupQueue;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.messaging.Message;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Spring Batch's remote partitioning, with the requests in a table of the shared database. A request is taken in a
 * transaction that stays open until its partition has ended: if the worker dies, the request is back in the queue, and
 * the next worker goes on behind the last committed chunk.
 */
public final class PartitionQueue {
    static final long POLL_MILLIS = 200;
    private static final String GROUP = "partitions";

    private final Database database;
    private final JobRepository repository;
    private final JdbcChannelMessageStore store;
    private final TransactionTemplate requestTransaction;

    public PartitionQueue(Database database, JobRepository repository) {
        this.database = database;
        this.repository = repository;
        DataSource source = database.queueSource();
        store = new JdbcChannelMessageStore(source);
        store.setChannelMessageStoreQueryProvider(new PostgresChannelMessageStoreQueryProvider());
        store.setAllowedPatterns(
                StepExecutionRequest.class.getName(),
                "org.springframework.messaging.*",
                "org.springframework.integration.support.*",
                "java.util.HashMap",
                "java.util.UUID",
                "java.lang.*");
        store.afterPropertiesSet();
        JdbcTransactionManager transactions = new JdbcTransactionManager(source);
        // With synchronisation, the callbacks of the chunks' own transactions would wait for this transaction.
        transactions.setTransactionSynchronization(AbstractPlatformTransactionManager.SYNCHRONIZATION_NEVER);
        requestTransaction = new TransactionTemplate(transactions);
    }

    /**
     * A handler that queues a step's partitions and waits for them to end. Meanwhile the run's own threads take
     * partitions too.
     */
    public PartitionHandler handler(Partitioned<?, ?> work, Steps steps, WorkerInvitation invitation, Cluster cluster) {
        return (splitter, manager) -> {
            MessageChannelPartitionHandler handler = new MessageChannelPartitionHandler();
            handler.setStepName(work.name());
            handler.setGridSize(cluster.partitions());
            handler.setMessagingOperations(
                    new MessagingTemplate(new QueueChannel(new MessageGroupQueue(store, GROUP))));
            handler.setJobRepository(repository);
            handler.setPollInterval(POLL_MILLIS);
            handler.afterPropertiesSet();
            String attempt = Long.toString(manager.getJobExecution().getId());
            WorkerInvitation.store(database)
                    .put(List.of(new ResultStore.Item<>(ResultStore.ONLY, attempt, invitation)));
            QueueWatch watch = new QueueWatch(work.name(), steps.progress(), () -> itemsDone(manager));
            ScheduledExecutorService threads = repeat(
                    cluster.ownThreads(),
                    () -> {
                        drain(attempt, List.of(work), steps.withoutProgress(), _ -> {});
                        watch.succeeded();
                    },
                    watch::failed);
            try {
                Collection<StepExecution> ended =
                        watch.await(() -> handler.handle(splitter, manager), cluster.ownThreads() == 0);
                for (StepExecution partition : ended) {
                    if (partition.getStatus() != BatchStatus.COMPLETED) {
                        IOException failure = new IOException(partition.getStepName() + " failed: "
                                + Steps.failureMessage(partition).orElse("its worker was stopped"));
                        // This brings the worker's stack trace into the run's log.
                        failure.addSuppressed(new IllegalStateException(
                                partition.getExitStatus().getExitDescription()));
                        throw failure;
                    }
                }
                return ended;
            } finally {
                threads.shutdown();
                WorkerInvitation.store(database).remove(List.of(ResultStore.ONLY));
            }
        };
    }

    /** The items that the partitions of a step have committed, on whichever machine. */
    private long itemsDone(StepExecution manager) {
        return Objects.requireNonNullElse(
                new JdbcTemplate(database.queueSource())
                        .queryForObject(
                                "SELECT SUM(read_count) FROM batch_step_execution WHERE job_execution_id = ? AND step_name LIKE ?",
                                Long.class,
                                manager.getJobExecution().getId(),
                                manager.getStepName() + ":%"),
                0L);
    }

    /**
     * Runs a task again and again on so many threads, until they are shut down. A failure, such as a lost connection,
     * is reported to the consumer and does not stop them.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // the task never fails
    public static ScheduledExecutorService repeat(int count, Runnable task, Consumer<Throwable> failures) {
        ScheduledExecutorService threads = Executors.newScheduledThreadPool(
                count,
                BasicThreadFactory.builder()
                        .daemon(true)
                        .namingPattern("worker-%d")
                        .build());
        for (int i = 0; i < count; i++) {
            threads.scheduleWithFixedDelay(
                    () -> {
                        try {
                            task.run();
                        } catch (RuntimeException | Error e) {
                            failures.accept(e);
                        }
                    },
                    0,
                    POLL_MILLIS,
                    TimeUnit.MILLISECONDS);
        }
        return threads;
    }

    /**
     * Executes the requests of a job execution until the queue has no more. Requests of an earlier execution are
     * dropped.
     */
    public void drain(String attempt, List<Partitioned<?, ?>> work, Steps steps, Consumer<String> onTaken) {
        StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
        handler.setJobRepository(repository);
        handler.setStepLocator(name -> new RangeStep<>(
                work.stream()
                        .filter(one -> one.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .checkedBeforeWrite(() -> {
                            // A worker that outlived its run must not write into the next.
                            if (!WorkerInvitation.store(database).lockIfCurrent(ResultStore.ONLY, attempt)) {
                                throw new IllegalStateException("The run has ended");
                            }
                        }),
                steps));
        for (boolean more = true; more; ) {
            more = Boolean.TRUE.equals(requestTransaction.execute(transaction -> {
                Message<?> message = store.pollMessageFromGroup(GROUP);
                if (message == null) {
                    return false;
                }
                StepExecutionRequest request = (StepExecutionRequest) message.getPayload();
                Optional<StepExecution> running = running(request);
                long requestAttempt = running.map(
                                partition -> partition.getJobExecution().getId())
                        .orElse(0L);
                if (requestAttempt == Long.parseLong(attempt)
                        && work.stream().anyMatch(one -> one.name().equals(request.getStepName()))) {
                    onTaken.accept(running.orElseThrow().getStepName());
                    handler.handle(request);
                }
                // The request goes back into the queue if it belongs to a later execution or step, or if its end could
                // not be recorded.
                if (requestAttempt >= Long.parseLong(attempt)
                        && running(request).isPresent()) {
                    transaction.setRollbackOnly();
                    return false;
                }
                return true;
            }));
        }
    }

    private Optional<StepExecution> running(StepExecutionRequest request) {
        return Optional.ofNullable(repository.getStepExecution(request.getStepExecutionId()))
                .filter(partition -> partition.getStatus().isRunning());
    }
}
