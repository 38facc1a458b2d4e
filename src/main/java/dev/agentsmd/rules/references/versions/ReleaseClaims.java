package dev.agentsmd.rules.references.versions;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.project.OwnVersion;
import dev.agentsmd.project.PackageNames;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import dev.agentsmd.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Finds where a file gives the project an earlier version than its manifest does. A later one
 * proves nothing, since many manifests keep the version that they were created with.
 */
@API(status = INTERNAL)
public final class ReleaseClaims {
  private static final WordList LABEL = new WordList("release-label");
  private static final WordList CURRENT = new WordList("release-current");
  private static final Pattern VERSION =
      Pattern.compile("(?<![\\w.])v?(\\d{1,4}\\.\\d{1,4}\\.(?:\\d{1,4}|x))(?![\\w+-]|\\.\\d)");
  private static final int MAX_LABEL_WORDS = 2;

  private ReleaseClaims() {}

  public static Stream<Finding> outdated(InstructionFile file, Workspace workspace, RuleInfo rule) {
    return file.kind().isMain()
        ? StackRemark.in(file.document()).stream()
            .filter(remark -> remark.block() instanceof Passage)
            .flatMap(remark -> judge(remark, file, workspace, rule).stream())
        : Stream.empty();
  }

  private static Optional<Finding> judge(
      StackRemark remark, InstructionFile file, Workspace workspace, RuleInfo rule) {
    Token text = remark.text();
    Matcher version = VERSION.matcher(text.text());
    if (!version.find()) {
      return Optional.empty();
    }
    Token stated = text.part(version.start(1), version.end(1));
    String before = text.text().substring(0, version.start());
    List<OwnVersion> own = OwnVersion.above(file.folder(), workspace.project());
    if (own.isEmpty() || !own.stream().allMatch(each -> order(stated.text(), each.version()) < 0)) {
      return Optional.empty();
    }
    Vocabulary vocabulary = remark.block().vocabulary();
    boolean isCurrent = CURRENT.in(vocabulary).occurIn(before);
    boolean isLabelled =
        LABEL.in(vocabulary).closes(before.replaceAll("[:：]", " ").strip())
            && Words.split(before).size() <= (isCurrent ? MAX_LABEL_WORDS : 1);
    boolean isNamed =
        isOfTheProject(before, own)
            || (before.endsWith("(")
                && version.group().startsWith("v")
                && definesTheProject(remark, file));
    if (!isLabelled && (!isNamed || remark.isNoClaim(stated.span()))) {
      return Optional.empty();
    }
    // A bare "Version" may be the document's own, unless it agreed with the manifest until now.
    boolean isSure = (isLabelled && isCurrent) || agreedBefore(stated.text(), file, workspace);
    OwnVersion actual = own.get(0);
    String message =
        Quote.fill(
            "This says version {}, but {} has {}.", stated.text(), actual.path(), actual.version());
    return Optional.of(
        rule.at(file, stated.span(), message)
            .withSeverity(isSure ? Severity.WARNING : Severity.NOTE)
            .withFix(Fix.replace(false, file, stated.span(), actual.version())));
  }

  /**
   * The project's name stands just before the version, or opens a sentence that has it in brackets.
   */
  private static boolean isOfTheProject(String before, List<OwnVersion> own) {
    String[] words = before.replaceAll("[(（@]", " ").strip().split(" +", -1);
    String last = PackageNames.key(RepoPaths.name(words[words.length - 1]));
    String first = before.endsWith("(") ? PackageNames.key(words[0]) : "";
    return own.stream()
        .map(each -> RepoPaths.name(each.name()))
        .filter(name -> !PackageNames.key(name).isEmpty())
        .anyMatch(
            name ->
                PackageNames.key(name).equals(last)
                    || (!first.isEmpty()
                        && Words.split(name.replace('_', ' ')).indexOf(first) == 0));
  }

  /** The first sentence under a title such as "Overview" says what the project is. */
  private static boolean definesTheProject(StackRemark remark, InstructionFile file) {
    Section section = remark.block().section();
    return remark.isUnderAStatement()
        && file.document().passages().stream()
            .filter(passage -> passage.kind() != Passage.Kind.HEADING)
            .limit(2)
            .anyMatch(
                first ->
                    first.section().equals(section)
                        && first.span().start() == remark.text().span().start());
  }

  private static boolean agreedBefore(String stated, InstructionFile file, Workspace workspace) {
    return workspace.past().stream()
        .flatMap(past -> OwnVersion.above(file.folder(), past.workspace().project()).stream())
        .anyMatch(own -> own.version().equals(stated));
  }

  /** Compares as far as both are numbers. */
  private static int order(String one, String other) {
    int[] first = numbers(one);
    int[] second = numbers(other);
    int shared = Math.min(first.length, second.length);
    return Arrays.compare(first, 0, shared, second, 0, shared);
  }

  private static int[] numbers(String version) {
    return Stream.of(version.split("[.+-]"))
        .takeWhile(part -> part.matches("\\d{1,9}"))
        .mapToInt(Integer::parseInt)
        .toArray();
  }
}
