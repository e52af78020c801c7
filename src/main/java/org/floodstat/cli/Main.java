package org.floodstat.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.workspace.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. Nothing of Spring is loaded before a command needs it. */
@Command(
        name = "floodstat",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.VersionLine.class,
        description = "Flood statistics: from annual maxima to design floods and Excel reports.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done; there may be warnings",
            "1:failed; the last publication is untouched",
            "2:wrong command or job file, or no usable input",
            "3:published, but some input was rejected"
        })
public final class Main {
    static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            AnalyseCommand.class,
            CheckCommand.class,
            InitCommand.class,
            GenerateCommand.class,
            StatusCommand.class,
            HistoryCommand.class,
            ServeCommand.class,
            WorkerCommand.class);

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show the libraries' logs, and stack traces.")
    private boolean verbose;

    private Main() {}

    public static void main(String[] arguments) {
        Properties system = System.getProperties();
        System.exit(execute(
                new PrintWriter(System.out, true, charset(system, "stdout")),
                new PrintWriter(System.err, true, charset(system, "stderr")),
                arguments));
    }

    /**
     * The charset of a standard stream. A Windows console has a code page of its own, which Java names in {@code
     * stdout.encoding}. Where the locale knows only ASCII, UTF-8 loses nothing.
     */
    static Charset charset(Properties system, String stream) {
        return Optional.ofNullable(system.getProperty(stream + ".encoding"))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
                .orElse(StandardCharsets.UTF_8);
    }

    /** Executes a command line and returns its exit status. */
    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        commandsFor(arguments).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure, command))
                .setExecutionStrategy(parsed -> {
                    Logger.getLogger("").setLevel(main.verbose ? Level.INFO : Level.OFF);
                    return new CommandLine.RunLast().execute(parsed);
                });
        CommandLine.IParameterExceptionHandler usage = line.getParameterExceptionHandler();
        line.setParameterExceptionHandler((failure, given) -> {
            record(new InvalidJobException(String.valueOf(failure.getMessage())), failure.getCommandLine());
            return usage.handleParseException(failure, given);
        });
        try {
            return line.execute(arguments);
        } catch (Error e) {
            CommandLine.ParseResult parsed = line.getParseResult();
            return main.report(
                    e,
                    parsed != null && parsed.hasSubcommand()
                            ? parsed.subcommand().commandSpec().commandLine()
                            : line);
        }
    }

    /** The command that the arguments begin with, or else all. Reading the options of a command takes time. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private int report(Throwable failure, CommandLine command) {
        record(failure, command);
        return Failures.report(failure, command.getErr(), verbose);
    }

    private static void record(Throwable failure, CommandLine command) {
        if (command.getCommand() instanceof RunningCommand running) {
            running.recordEarlyFailure(failure);
        }
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"floodstat " + Version.current()};
        }
    }
}
