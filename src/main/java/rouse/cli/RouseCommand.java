package rouse.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import rouse.io.BadFileException;

/** The top of the command line: opens the window, or hands over to a command. */
@Command(
    name = "rouse",
    description = "Views and scores sleep recordings. With no command, opens the window.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    sortSynopsis = false,
    usageHelpWidth = 100,
    versionProvider = RouseCommand.Version.class,
    scope = ScopeType.INHERIT)
public final class RouseCommand implements Callable<Integer> {
  /** As the help lists them: a night's work in order, then the heart, then research. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          InfoCommand.class,
          EventsCommand.class,
          PrescoreCommand.class,
          DetectCommand.class,
          ReportCommand.class,
          CompareCommand.class,
          ExportCommand.class,
          BeatsCommand.class,
          HrvCommand.class,
          ArousalHrvCommand.class,
          MapCommand.class,
          TfdCommand.class,
          FeaturesCommand.class,
          RankCommand.class,
          TrainCommand.class,
          EvaluateCommand.class,
          LagsCommand.class);

  private final Windows windows;

  @Parameters(
      arity = "0..1",
      paramLabel = "RECORDING",
      description = "A recording, or a folder of them.")
  private @Nullable Path recording;

  @Option(
      names = "--scoring",
      paramLabel = "FILE",
      description = "A .rouse.json scoring to work in, or another scoring to import.")
  private @Nullable Path scoring;

  @Mixin private PageOption page;

  private RouseCommand(Windows windows) {
    this.windows = windows;
  }

  /** Runs one command line and returns its exit code: 1 for bad input, 2 for bad arguments. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err, Windows windows) {
    try {
      return execute(withHelpAsOption(arguments), out, err, windows);
    } catch (OutOfMemoryError full) {
      err.println("rouse: this needs more memory than Java was given; raise -Xmx in JAVA_OPTS");
      return 1;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int execute(
      String[] arguments, PrintWriter out, PrintWriter err, Windows windows) {
    CommandLine top = new CommandLine(new RouseCommand(windows));
    neededFor(arguments).forEach(top::addSubcommand);
    return top.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, ignored) -> reportUsage(problem))
        .setExecutionExceptionHandler(
            (failure, command, ignored) -> {
              err.println("rouse: " + describe(failure));
              return 1;
            })
        .execute(arguments);
  }

  /** People try "rouse help detect", as they would with git. */
  private static String[] withHelpAsOption(String[] arguments) {
    return arguments.length > 0 && arguments[0].equals("help")
        ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new)
        : arguments;
  }

  /** Reading the options of every command would take longer than most commands do. */
  private static List<Class<?>> neededFor(String[] arguments) {
    for (Class<?> command : COMMANDS) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return Stream.of(arguments).anyMatch(word -> word.equals("--help") || word.equals("-h"))
        ? COMMANDS
        : List.of();
  }

  @Override
  public Integer call() {
    if (recording == null && scoring != null) {
      throw page.usageError("--scoring needs the RECORDING that it belongs to");
    }
    if (recording != null && isMistypedCommand(recording)) {
      throw page.usageError(unknownCommand(recording));
    }
    return windows.open(recording, scoring, page.seconds());
  }

  Windows windows() {
    return windows;
  }

  static String describe(Exception failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return BadFileException.describe(unchecked);
    }
    if (failure instanceof IOException io) {
      return BadFileException.describe(io);
    }
    return "unexpected error: " + failure;
  }

  private static boolean isMistypedCommand(Path word) {
    return word.toString().matches("[a-z-]+")
        && !Files.exists(word)
        && !Files.exists(Path.of(word + ".hea"));
  }

  private static String unknownCommand(Path word) {
    return "there is no command or file '" + word + "'";
  }

  private static int reportUsage(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    String message = problem.getMessage();
    // A mistyped command passes for the recording, and what follows it for the mistake.
    if (problem instanceof UnmatchedArgumentException
        && command.getCommand() instanceof RouseCommand top
        && top.recording != null
        && isMistypedCommand(top.recording)) {
      message = unknownCommand(top.recording);
    }
    command.getErr().println("rouse: " + message);
    command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = RouseCommand.class.getPackage().getImplementationVersion();
      return new String[] {"Rouse " + (version == null ? "(not packaged)" : version)};
    }
  }
}
