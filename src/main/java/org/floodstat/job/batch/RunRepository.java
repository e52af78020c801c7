package org.floodstat.job.batch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import jdk.jfr.FlightRecorder;
import org.aopalliance.intercept.MethodInterceptor;
import org.floodstat.store.Database;
import org.springframework.aop.framework.Advised;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.observability.jfr.events.job.JobLaunchEvent;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.Step;
import org.springframework.transaction.annotation.Isolation;

/** The runs of a job, in Spring Batch's repository. A run is a job instance; each attempt at it is an execution. */
public final class RunRepository {
    public static final int RUNS_KEPT = 100;
    private static final String JOB = "floodstat";

    private final JobRepository repository;
    private final MapJobRegistry registry = new MapJobRegistry();
    private final TaskExecutorJobOperator operator = new TaskExecutorJobOperator();

    public RunRepository(Database database) throws Exception {
        JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(database.dataSource());
        factory.setTransactionManager(database.transactions());
        factory.setIsolationLevelForCreateEnum(Isolation.READ_COMMITTED);
        factory.afterPropertiesSet();
        repository = factory.getObject();
        // The repository has locks of its own. If a thread took one before it had the write connection, two threads
        // could wait for each other.
        ((Advised) repository).addAdvice((MethodInterceptor) call -> {
            database.beginWriting();
            return call.proceed();
        });
        operator.setJobRepository(repository);
        operator.setJobRegistry(registry);
        operator.afterPropertiesSet();
    }

    /**
     * Spring Batch's first event makes Java set up its flight recorder, which takes a twentieth of a second. This has
     * another thread do that while the run opens its database.
     */
    public static void prepareEvents() {
        Thread.ofPlatform().daemon().start(() -> FlightRecorder.register(JobLaunchEvent.class));
    }

    public JobRepository repository() {
        return repository;
    }

    /**
     * Marks the executions that seem to be running as failed. Call it while holding the job's lock, when they can only
     * have been killed.
     */
    public void recover() {
        repository.findRunningJobExecutions(JOB).forEach(operator::recover);
    }

    /** The last attempt at the last run. */
    public Optional<JobExecution> last() {
        return Optional.ofNullable(repository.getLastJobInstance(JOB)).map(repository::getLastJobExecution);
    }

    /** The number of the last run, or 0 before the first. */
    public long lastNumber() {
        // A kill can leave a run that was never attempted, and so has no parameters.
        return attempts(3).stream().mapToLong(RunRepository::number).max().orElse(0);
    }

    public static long number(JobExecution execution) {
        return Objects.requireNonNull(execution.getJobParameters().getLong("run"));
    }

    public static String parameter(JobExecution execution, String name) {
        return Objects.requireNonNullElse(execution.getJobParameters().getString(name), "");
    }

    /**
     * Whether an attempt failed under the given fingerprint and can be resumed. One whose state Spring Batch could not
     * record is not resumed; the next run then reuses its stored results.
     */
    public static boolean canResume(JobExecution execution, String fingerprint) {
        return execution.getStatus() == BatchStatus.FAILED
                && parameter(execution, "fingerprint").equals(fingerprint)
                && execution.getStepExecutions().stream()
                        .allMatch(step ->
                                step.getStatus() == BatchStatus.COMPLETED || step.getStatus() == BatchStatus.FAILED);
    }

    public JobExecution start(List<Step> steps, long number, String fingerprint, String edition) throws Exception {
        JobParameters parameters = new JobParametersBuilder()
                .addLong("run", number)
                .addString("fingerprint", fingerprint)
                .addString("edition", edition, false)
                .toJobParameters();
        JobInstance unattempted = repository.getJobInstance(JOB, parameters);
        if (unattempted != null) {
            repository.deleteJobInstance(unattempted);
        }
        return operator.start(job(steps), parameters);
    }

    public JobExecution resume(List<Step> steps, JobExecution failed) throws Exception {
        registry.register(job(steps));
        return operator.restart(failed);
    }

    private Job job(List<Step> steps) {
        SimpleJobBuilder builder = new JobBuilder(JOB, repository).start(steps.get(0));
        steps.subList(1, steps.size()).forEach(builder::next);
        return builder.build();
    }

    /** The attempts at the last so many runs, newest first. */
    public List<JobExecution> attempts(int runs) {
        return repository.getJobInstances(JOB, 0, runs).stream()
                .flatMap(run -> repository.getJobExecutions(run).stream())
                .toList();
    }

    /** Deletes all runs except the latest ones and those that froze an edition. */
    public void prune() {
        for (JobInstance run : repository.getJobInstances(JOB, RUNS_KEPT, 1000)) {
            List<JobExecution> attempts = repository.getJobExecutions(run);
            if (attempts.stream()
                    .allMatch(attempt -> parameter(attempt, "edition").isEmpty())) {
                attempts.forEach(repository::deleteJobExecution);
                repository.deleteJobInstance(run);
            }
        }
    }
}
