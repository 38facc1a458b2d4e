package dev.agentsmd.rules.analysis;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Block;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The commands in one section that the manifests show as well, less the checks and the surprises.
 *
 * @param lines their lines and captions, in the order of the text
 */
@API(status = INTERNAL)
public record CommandDump(Section section, List<String> commands, List<Span> lines) {
  private static final int PAIR = 2;
  private static final int MIN_MIRRORED = 5;
  private static final int MAX_REMARK_WORDS = 8;
  private static final int MAX_NEW_WORDS = 2;
  private static final Pattern PORT_OR_PATH = Pattern.compile("\\d{4}|\\w/\\w+[/.]\\w");

  /** Names of tasks, which are the same in every human language. */
  private static final Words USUAL =
      Words.of("install, dev, build, start, preview, clean, watch, serve, run, help, storybook");

  private static final Words CHECKS =
      Words.of(
          "test, tests, pytest, e2e, lint, eslint, clippy, vet, analyze, ruff, check, typecheck, type, types, tsc, mypy, verify, validate, ci, format, fmt, prettier, black, isort, fix, pre commit, precommit, pre push, prepush, preflight, qa, quality, audit");

  /** These run a check in another way, and check nothing more. */
  private static final Words MODES =
      Words.of("watch, coverage, cov, cover, ui, debug, verbose, headed");

  /** These must be run after certain changes, which their names do not tell. */
  private static final Words DUTIES = Words.of("gen*, codegen, proto*, mock*, migrat*");

  private static final Pattern FIX_OR_CHECK = Pattern.compile("[:_-](?:fix|check)$");

  private enum Worth {
    OBVIOUS,
    INFERRABLE,
    CHECK,
    TELLING
  }

  /** A listed command, and the name of its task if it has a plain one. */
  private record Judged(ListedCommand listed, String task, Worth worth) {
    Command command() {
      return listed.command();
    }

    /** The same for all the ways to run one check. */
    List<String> check() {
      return List.of(
          command().folder(), command().program(), FIX_OR_CHECK.matcher(task).replaceFirst(""));
    }
  }

  public static List<CommandDump> in(InstructionFile file, Workspace workspace) {
    StandardCommands standard = workspace.get(StandardCommands.OF_WORKSPACE);
    return ListedCommand.in(file.document()).stream()
        .collect(
            groupingBy(listed -> listed.command().block().section(), LinkedHashMap::new, toList()))
        .entrySet()
        .stream()
        .filter(section -> section.getValue().size() >= PAIR)
        .flatMap(
            section -> of(section.getKey(), section.getValue(), standard, file.source()).stream())
        .toList();
  }

  private static Optional<CommandDump> of(
      Section section, List<ListedCommand> all, StandardCommands standard, Source source) {
    List<Judged> plain =
        all.stream()
            .map(listed -> judge(listed, standard))
            .filter(each -> each.worth != Worth.TELLING)
            .toList();
    Map<List<String>, Judged> plainest =
        plain.stream()
            .filter(each -> each.worth == Worth.CHECK)
            .collect(
                toMap(
                    Judged::check,
                    each -> each,
                    BinaryOperator.minBy(comparingInt(each -> each.command().text().length()))));
    // A "cd" must not be left with nothing to run.
    Set<String> inUse =
        plainest.values().stream().map(check -> check.command().folder()).collect(toSet());
    List<Judged> spare =
        plain.stream()
            .filter(each -> !each.equals(plainest.get(each.check())))
            .filter(
                each ->
                    each.command().folder().isEmpty() || inUse.contains(each.command().folder()))
            .toList();
    List<String> commands = spare.stream().map(each -> each.command().text()).distinct().toList();
    List<Span> lines = linesOf(spare.stream().map(Judged::listed).toList());
    // Two lines are worth a finding only side by side, and in a list that warns of nothing.
    boolean isIdlePair =
        commands.size() == PAIR
            && Adjacency.of(source, lines, line -> line).size() == 1
            && all.stream().noneMatch(CommandDump::hasACaveat);
    // Among many checks, two spare lines anywhere make a list that mirrors the manifest.
    boolean mirrorsTheManifest = commands.size() == PAIR && plain.size() >= MIN_MIRRORED;
    return commands.size() > PAIR || isIdlePair || mirrorsTheManifest
        ? Optional.of(new CommandDump(section, commands, lines))
        : Optional.empty();
  }

  private static Judged judge(ListedCommand listed, StandardCommands standard) {
    Optional<String> builtIn = standard.builtIn(listed.command());
    String task = builtIn.or(() -> standard.declared(listed.command())).orElse("");
    return new Judged(listed, task, worth(listed, task, builtIn.isPresent()));
  }

  private static Worth worth(ListedCommand listed, String task, boolean isBuiltIn) {
    if (task.isEmpty() || DUTIES.occurIn(task) || isSurprising(listed)) {
      return Worth.TELLING;
    }
    if (CHECKS.occurIn(task)) {
      return MODES.occurIn(task) ? Worth.INFERRABLE : Worth.CHECK;
    }
    if (isBuiltIn || USUAL.has(task)) {
      // "build" that is said to check the types is a check.
      return CHECKS.occurIn(listed.remark()) ? Worth.CHECK : Worth.OBVIOUS;
    }
    return Phrasing.opensWith(USUAL, task) || onlyRepeats(listed, task)
        ? Worth.INFERRABLE
        : Worth.TELLING;
  }

  private static boolean isSurprising(ListedCommand listed) {
    return Math.max(Phrasing.size(listed.remark()), Phrasing.size(listed.captionText()))
            > MAX_REMARK_WORDS
        || PORT_OR_PATH.matcher(listed.remark() + " " + listed.captionText()).find()
        || hasACaveat(listed);
  }

  private static boolean hasACaveat(ListedCommand listed) {
    Block block = listed.command().block();
    String lead = block.lead().map(Passage::closingProse).orElse("");
    return block
        .vocabulary()
        .words("caveat")
        .occurIn(
            String.join(" ", listed.remark(), listed.captionText(), lead, block.section().title()));
  }

  private static boolean onlyRepeats(ListedCommand listed, String task) {
    String remark = listed.remark().isBlank() ? listed.captionText() : listed.remark();
    return RestatedName.newWords(remark, task, listed.command().block().vocabulary())
            <= MAX_NEW_WORDS
        && RestatedName.repeats(remark, task);
  }

  private static List<Span> linesOf(List<ListedCommand> commands) {
    Stream<Span> emptiedCaptions =
        commands.stream()
            .flatMap(listed -> listed.caption().stream())
            .collect(groupingBy(caption -> caption, counting()))
            .entrySet()
            .stream()
            .filter(caption -> caption.getValue() == caption.getKey().lines())
            .map(caption -> caption.getKey().comment().span());
    return Stream.concat(commands.stream().map(ListedCommand::span), emptiedCaptions)
        .sorted(comparingInt(Span::start))
        .toList();
  }
}
