package org.floodstat.web;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.floodstat.job.publish.RunOutcome;
import org.floodstat.report.FileNames;
import tools.jackson.databind.json.JsonMapper;

/** Serves the reports of jobs, and runs those that have a schedule, one at a time. */
public final class ReportServer implements Closeable {
    private static final long POLL_MILLIS = 250;
    private static final long SECONDS_TO_END = 60;

    private final Server server = new Server();
    private final ServerConnector connector;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final ExecutorService runs = Executors.newSingleThreadExecutor();

    /**
     * Starts the server. A single job is served at the root, and several each under their name. Port 0 takes any free
     * port.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // the clock is shut down as a whole
    public ReportServer(String address, int port, List<ServedJob> jobs) throws Exception {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(address);
        connector.setPort(port);
        server.addConnector(connector);

        server.setHandler(new ReportHandler(folders(jobs), () -> health(jobs)));
        try {
            server.start();
        } catch (IOException e) {
            server.stop();
            throw new IOException(
                    "cannot listen on " + address + " port " + port + "; choose another with --port or --bind", e);
        }
        clock.scheduleWithFixedDelay(
                () -> jobs.forEach(job -> {
                    job.follow();
                    job.startIfDue(runs);
                }),
                0,
                POLL_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    private static Map<String, Supplier<Path>> folders(List<ServedJob> jobs) {
        FileNames names = new FileNames(jobs.stream().map(ServedJob::name).toList());
        Map<String, Supplier<Path>> folders = new TreeMap<>();
        jobs.forEach(job -> folders.put(jobs.size() == 1 ? "/" : "/" + names.of(job.name()) + "/", job::reports));
        return folders;
    }

    /** The status is that of the job which did worst. */
    private static ReportHandler.Health health(List<ServedJob> jobs) {
        Map<String, String> states = new TreeMap<>();
        Set<RunOutcome> faults = EnumSet.noneOf(RunOutcome.class);
        for (ServedJob job : jobs) {
            ServedJob.Health health = job.health();
            states.put(job.name(), health.state());
            faults.add(health.outcome());
        }
        faults.removeIf(RunOutcome::isSuccess);
        String status =
                faults.isEmpty() ? "ok" : faults.equals(Set.of(RunOutcome.HELD_BACK)) ? "input held back" : "failed";
        return new ReportHandler.Health(
                faults.isEmpty(),
                JsonMapper.shared().writeValueAsString(new TreeMap<>(Map.of("status", status, "jobs", states))));
    }

    public int port() {
        return connector.getLocalPort();
    }

    public void join() throws InterruptedException {
        server.join();
    }

    /** Stops the server, after waiting up to a minute for the runs that are due or under way. */
    @Override
    public void close() throws IOException {
        try {
            for (ExecutorService threads : List.of(clock, runs)) {
                threads.shutdown();
                threads.awaitTermination(SECONDS_TO_END, TimeUnit.SECONDS);
            }
            server.stop();
        } catch (Exception e) {
            throw new IOException(e);
        }
    }
}
