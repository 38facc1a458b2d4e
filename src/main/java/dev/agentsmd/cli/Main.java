package dev.agentsmd.cli;

import static java.util.Objects.requireNonNullElse;

import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The entry point. */
@CommandLine.Command(
    name = "agentsmd",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description = "Keeps a repository's agent instruction files true, loaded and small.",
    footer = "%nExit codes: 0 nothing to report, 1 findings, 2 could not run.")
public final class Main {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int FAILED = 2;

  private static final Map<String, Function<Terminal, Object>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("check", terminal -> new CheckCommand(terminal));
    COMMANDS.put("review", terminal -> new ReviewCommand(terminal));
    COMMANDS.put("fix", terminal -> new FixCommand(terminal));
    COMMANDS.put("plan", terminal -> new PlanCommand(terminal));
    COMMANDS.put("audit", terminal -> new AuditCommand(terminal));
    COMMANDS.put("init", terminal -> new InitCommand(terminal));
    COMMANDS.put("context", terminal -> new ContextCommand(terminal));
    COMMANDS.put("explain", terminal -> new ExplainCommand(terminal));
    COMMANDS.put("serve", terminal -> new ServeCommand(terminal));
    COMMANDS.put("completion", terminal -> new CompletionCommand(terminal));
  }

  private Main() {}

  public static void main(String[] arguments) {
    if (arguments.length > 0 && !arguments[0].equals("serve")) {
      QuickStart.begin();
    }
    System.exit(run(Terminal.system(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    try {
      return isPlainCheck(arguments)
          ? check(terminal, arguments)
          : parseAndRun(terminal, arguments);
    } catch (OutOfMemoryError e) {
      return fail(terminal, "Out of memory. Allow more with JAVA_OPTS=-Xmx2g.");
    } finally {
      terminal.flush();
    }
  }

  /** The commonest call has no option to parse, and picocli takes a tenth of a second to start. */
  private static boolean isPlainCheck(String[] arguments) {
    return arguments.length > 0
        && arguments[0].equals("check")
        && Stream.of(arguments).noneMatch(argument -> argument.startsWith("-"));
  }

  private static int check(Terminal terminal, String[] arguments) {
    try {
      CheckCommand command = new CheckCommand(terminal);
      command.paths = Stream.of(arguments).skip(1).map(Path::of).toList();
      return command.call();
    } catch (RuntimeException fault) {
      return fail(terminal, causeOf(fault));
    }
  }

  private static int parseAndRun(Terminal terminal, String[] arguments) {
    // Building a command's model is reflection, so only the one that was asked for is built.
    boolean isNamed = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
    CommandLine line = commandLine(terminal, name -> !isNamed || name.equals(arguments[0]));
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((fault, given) -> fail(terminal, usageFault(fault, given)))
        .setExecutionExceptionHandler((fault, command, parsed) -> fail(terminal, causeOf(fault)));
    boolean wantsHelp = arguments.length == 0 || arguments[0].equals("help");
    return line.execute(wantsHelp ? new String[] {"--help"} : arguments);
  }

  static CommandLine commandLine(Terminal terminal, Predicate<String> isWanted) {
    CommandLine line = new CommandLine(new Main());
    COMMANDS.forEach(
        (name, command) -> {
          if (isWanted.test(name)) {
            line.addSubcommand(name, command.apply(terminal));
          }
        });
    return line;
  }

  private static String causeOf(Exception fault) {
    return fault instanceof BadInputException || fault instanceof InvalidPathException
        ? String.valueOf(fault.getMessage())
        : "Internal error, please report it: " + fault;
  }

  private static String usageFault(CommandLine.ParameterException fault, String[] given) {
    return given[0].startsWith("-") || COMMANDS.containsKey(given[0])
        ? fault.getMessage() + ". See --help."
        : Quote.fill(
            "Unknown command {}. Did you mean {}?",
            given[0],
            Spelling.nearest(given[0], COMMANDS.keySet()).orElseThrow());
  }

  private static int fail(Terminal terminal, String cause) {
    terminal.err().println("agentsmd: " + Quote.plain(cause).replace('\n', ' '));
    return FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "agentsmd "
            + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "development")
      };
    }
  }
}
