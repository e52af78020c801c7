package org.floodstat.job.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.floodstat.job.workspace.RunLog;
import org.floodstat.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.step.Step;

class QueueWatchTest {
    @TempDir
    Path folder;

    @Test
    void aQueueThatKeepsFailingIsLoggedAndEndsTheWait() throws IOException {
        RunLog log = new RunLog(folder, Progress.NONE);
        log.open(1);
        QueueWatch watch = new QueueWatch("analyse", log, () -> 0);
        ScheduledExecutorService threads = PartitionQueue.repeat(
                10,
                () -> {
                    throw new StackOverflowError("too deep");
                },
                watch::failed);
        try {
            assertThatThrownBy(() -> watch.await(new ArrayBlockingQueue<String>(1)::take, false))
                    .hasMessageContainingAll("keeps failing", "too deep");
        } finally {
            threads.shutdown();
        }
        assertThat(RunLog.list(folder).get(0).lines())
                .singleElement()
                .asString()
                .contains("too deep");
    }

    @Test
    void showsWhatWorkersHaveDone() throws Exception {
        List<Long> advances = new ArrayList<>();
        Progress bar = new Progress() {
            @Override
            public void begin(String stage, long total) {}

            @Override
            public void advance(long done) {
                advances.add(done);
            }

            @Override
            public void note(String line) {}

            @Override
            public void end() {}
        };
        CountDownLatch polled = new CountDownLatch(2);
        new QueueWatch("analyse", bar, () -> {
                    polled.countDown();
                    return polled.getCount() > 0 ? 100 : 250;
                })
                .await(() -> polled.await(1, TimeUnit.MINUTES), true);
        assertThat(advances).containsExactly(100L, 150L);
    }

    @Test
    void aPartitionThatCannotReadItsItemsStoresTheReason() throws Exception {
        try (Database database = Database.at("jdbc:h2:mem:queue")) {
            RunRepository runs = new RunRepository(database);
            AtomicInteger readings = new AtomicInteger();
            Supplier<List<String>> items = () -> {
                if (readings.incrementAndGet() > 1) {
                    throw new IllegalStateException("no list");
                }
                return List.of("A");
            };
            Step step = new Steps(runs.repository(), database.transactions(), Progress.NONE, null)
                    .partitioned(new Partitioned<String, String>("analyse", items, 1, () -> item -> item, chunk -> {}));
            JobExecution execution = runs.start(List.of(step), 1, "", "");

            assertThat(execution.getAllFailureExceptions())
                    .anySatisfy(failure -> assertThat(failure).hasStackTraceContaining("no list"));
            assertThat(execution.getStepExecutions())
                    .filteredOn(PartitionName::isPartition)
                    .map(Steps::failureMessage)
                    .containsExactly(Optional.of("no list"));
        }
    }
}
