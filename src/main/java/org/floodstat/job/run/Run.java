package org.floodstat.job.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aopalliance.intercept.MethodInterceptor;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.store.Database;
import org.springframework.aop.framework.Advised;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.transaction.annotation.Isolation;
import tools.jackson.databind.json.JsonMapper;

/** One run of a job of any kind: its database, its Spring Batch repository and its record. */
public final class Run implements AutoCloseable {
    private final String kind;
    private final CommonSettings common;
    private final Map<String, String> settings;
    private final List<InputFile> inputs;
    private final Progress progress;
    private final Instant started = Instant.now();
    private final Database database;
    private final JobRepository repository;

    private record Manifest(
            String version,
            String kind,
            String started,
            int seed,
            Map<String, String> settings,
            List<InputChecksum> inputs,
            Map<String, Double> seconds) {}

    private record InputChecksum(String role, String file, String sha256) {}

    public Run(
            String kind, CommonSettings common, Map<String, String> settings, List<InputFile> inputs, Progress progress)
            throws Exception {
        this.kind = kind;
        this.common = common;
        this.settings = settings;
        this.inputs = inputs;
        this.progress = progress;
        Files.createDirectories(common.output());
        database = Database.open(common.database() == null ? Database.embeddedUrl(common.output()) : common.database());
        JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(database.dataSource());
        factory.setTransactionManager(database.transactions());
        factory.setIsolationLevelForCreateEnum(Isolation.READ_COMMITTED);
        factory.afterPropertiesSet();
        repository = factory.getObject();
        // The repository has locks of its own. Were one taken before the connection, two threads could wait for each
        // other.
        ((Advised) repository).addAdvice((MethodInterceptor) call -> {
            database.beginWriting();
            return call.proceed();
        });
    }

    public Database database() {
        return database;
    }

    public Progress progress() {
        return progress;
    }

    public List<InputFile> inputs() {
        return inputs;
    }

    public Map<String, String> settings() {
        return settings;
    }

    public Steps steps() {
        return new Steps(repository, database.transactions(), progress);
    }

    /** Runs the steps in order. What stopped a step is thrown again. */
    public void execute(List<Step> steps) throws Exception {
        SimpleJobBuilder builder = new JobBuilder(kind, repository).start(steps.get(0));
        steps.subList(1, steps.size()).forEach(builder::next);
        Job job = builder.build();
        TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
        operator.setJobRepository(repository);
        operator.setJobRegistry(new MapJobRegistry());
        operator.afterPropertiesSet();
        JobExecution execution = operator.start(
                job,
                new JobParametersBuilder()
                        .addLong("run", repository.countJobInstances(kind) + 1)
                        .toJobParameters());
        progress.end();
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            IllegalStateException failure = new IllegalStateException("The job ended as " + execution.getStatus());
            execution.getAllFailureExceptions().stream()
                    .max(Comparator.comparing(e -> e.getCause() != null))
                    .ifPresent(failure::initCause);
            throw failure;
        }
    }

    /** Writes {@code run.json}; the step that calls this is timed up to now. */
    public void record(Path path, StepExecution current) throws IOException {
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (StepExecution step : current.getJobExecution().getStepExecutions()) {
            if (!step.getStepName().contains(":") && step.getStartTime() != null) {
                LocalDateTime end =
                        step.getEndTime() == null ? LocalDateTime.now(ZoneId.systemDefault()) : step.getEndTime();
                seconds.put(
                        step.getStepName(),
                        Duration.between(step.getStartTime(), end).toMillis() / 1000.0);
            }
        }
        seconds.put("total", Duration.between(started, Instant.now()).toMillis() / 1000.0);
        List<InputChecksum> checksums = inputs.stream()
                .map(input -> new InputChecksum(
                        input.role().key(),
                        input.source().name(),
                        Checksum.ofFile(input.source().file())))
                .toList();
        Manifest manifest = new Manifest(
                Version.current(),
                kind,
                started.truncatedTo(ChronoUnit.SECONDS).toString(),
                common.seed(),
                settings,
                checksums,
                seconds);
        Files.writeString(
                path, JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(manifest) + "\n");
    }

    @Override
    public void close() {
        database.close();
    }
}
