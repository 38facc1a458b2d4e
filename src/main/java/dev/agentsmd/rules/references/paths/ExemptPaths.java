package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Words;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Knows names that stand for any name, and paths that exist only after a build or at run time. */
@API(status = INTERNAL)
public final class ExemptPaths {
  private static final Words INVENTED =
      Words.of(
          """
          foo, bar, baz, qux, xxx, xxxx, xyz, abc, yyy, yyyy, nnn, nnnn, my, your, some
          something, whatever, thing, name, filename, example, sample, dummy, path to, here
          new, old, other, another, specific, mymodule, myfile, myapp, mycommand, myfeature
          myproject, mypackage, myplugin, mytest, yourname,  x, feature name
          test file""");
  private static final Set<String> GENERIC_STEMS =
      Set.of(
          "a",
          "b",
          "c",
          "n",
          "file",
          "file1",
          "file2",
          "file3",
          "script",
          "module",
          "component",
          "feature",
          "topic",
          "folder",
          "dir",
          "input",
          "output",
          "test",
          "path");
  private static final Set<String> TRANSIENT =
      Set.of(
          "node_modules",
          "dist",
          "build",
          "out",
          "output",
          "target",
          "coverage",
          "tmp",
          "temp",
          "logs",
          "cache",
          "venv",
          "vendor",
          "obj",
          "generated",
          "__generated__",
          "__pycache__",
          ".venv",
          ".git",
          ".next",
          ".cache",
          ".tmp",
          ".build",
          ".worktrees",
          "worktrees",
          "htmlcov",
          "artifacts",
          "local",
          "site-packages");

  /** As in {@code 123-title}, {@code issue-1234} or a migration's made-up timestamp. */
  private static final Pattern SPECIMEN_NUMBER =
      Pattern.compile(
          "(?:^|/|[A-Z]{2}-|(?i:issue|pr|pull|ticket|task|bug|fix|feature|gh)[_-]?)1234?5?(?!\\d)"
              + "|(?<!\\d)20\\d{6}(?:00000\\d|120000)_");

  /** As in {@code Map(.web).tsx}. A route group's brackets open its name. */
  private static final Pattern OPTIONAL_PART = Pattern.compile("\\w\\(");

  private ExemptPaths() {}

  /** Whether a part of a path that is not in the tree reads as made up. */
  public static boolean isInvented(String part) {
    String spaced = part.replace(".env.example", "").replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    return part.chars().anyMatch(c -> "[]$<>{}*".indexOf(c) >= 0)
        || OPTIONAL_PART.matcher(part).find()
        || INVENTED.occurIn(spaced)
        || SPECIMEN_NUMBER.matcher(part).find()
        || part.matches(
            ".*(XX|NN|YYYY|(?:tool|module|feature|component|class|package|plugin|service"
                + "|project|test|command)name|[a-z][-_/][XN]\\b).*")
        || RepoPaths.segments(part).stream()
            .anyMatch(
                segment ->
                    GENERIC_STEMS.contains(segment.split("\\.", 2)[0].toLowerCase(Locale.ROOT))
                        && (segment.contains(".") || !segment.equals("test")));
  }

  public static boolean isTransient(String part) {
    return RepoPaths.segments(part).stream()
        .anyMatch(
            segment ->
                TRANSIENT.contains(segment)
                    || (segment.startsWith(".env") && !segment.endsWith(".example"))
                    || segment.matches("\\.?(settings|mcp)\\.json")
                    || segment.contains(".local")
                    || segment.contains(".generated.")
                    || segment.contains(".gen."));
  }
}
