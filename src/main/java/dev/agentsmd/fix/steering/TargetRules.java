package dev.agentsmd.fix.steering;

import dev.agentsmd.fix.steering.RelocationPlan.Target;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.WritablePaths;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Secrets;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Where a plan may send text, and what it may write besides the text that moves. */
final class TargetRules {
  private static final int MAX_WORDING = 300;
  private static final int MAX_PATH = 250;
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\p{Cs}]");
  private static final Pattern CODE_SPAN = Pattern.compile("(?<!`)`[^`]+`(?!`)");
  private static final Pattern MARKUP =
      Pattern.compile(
          "[`\\[\\]<>*\\\\]|~~|://|&#?\\w{1,32};|(?<![\\p{L}\\p{N}])[@_]|^([#+=|-]|\\d{1,9}[.)]\\s)");

  /** The name becomes the label of a link, and the folders become its target. */
  private static final Pattern FILE_NAME =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}][\\p{L}\\p{M}\\p{N} ._+-]*\\.md");

  private static final Pattern ODD_IN_PATH = Pattern.compile("[\\\\<>`\"*?|:]|(?i:(^|/)\\.git/)");

  private TargetRules() {}

  /** Throws if the destination or its wording is not allowed. */
  static void check(Target target, Workspace workspace, Predicate<String> isFolderFile) {
    Optional<String> objection =
        objectionToPath(target.path())
            .or(() -> objectionToPlace(target.path(), workspace, isFolderFile))
            .or(
                () ->
                    target.pointer().isBlank()
                        ? Optional.of("its pointer must say when to read it")
                        : Optional.empty())
            .or(() -> objectionToWording(target.pointer()).map(why -> "its pointer " + why))
            .or(() -> objectionToWording(target.title()).map(why -> "its title " + why));
    if (objection.isPresent()) {
      throw new BadInputException(
          Quote.fill("The plan cannot move text to {}: ", target.path()) + objection.get() + ".");
    }
  }

  private static Optional<String> objectionToPath(String path) {
    Optional<String> resolved = RepoPaths.resolve("", path);
    if (resolved.isEmpty() || path.startsWith("/") || path.startsWith("~")) {
      return Optional.of("it is outside the repository");
    }
    if (!resolved.get().equals(path)) {
      return Optional.of(Quote.fill("write it from the root, as {}", resolved.get()));
    }
    boolean isPlain =
        path.length() <= MAX_PATH
            && FILE_NAME.matcher(RepoPaths.name(path)).matches()
            && !ODD_IN_PATH.matcher(path).find()
            && !UNSEEN.matcher(path).find();
    return isPlain ? Optional.empty() : Optional.of("it must be a plain path that ends in `.md`");
  }

  private static Optional<String> objectionToPlace(
      String path, Workspace workspace, Predicate<String> isFolderFile) {
    if (!WritablePaths.isWritable(path, workspace)) {
      return Optional.of(
          "it is not writable, being ignored, excluded, generated, vendored, served or in the way of another file");
    }
    return workspace.instructions().at(path).isPresent() && !isFolderFile.test(path)
        ? Optional.of(
            "agents load that file already; name a document, or the instruction file of a folder below")
        : Optional.empty();
  }

  private static Optional<String> objectionToWording(String text) {
    if (text.length() > MAX_WORDING) {
      return Optional.of("is longer than " + MAX_WORDING + " characters");
    }
    if (UNSEEN.matcher(text).find()) {
      return Optional.of("holds a line break or an invisible character");
    }
    if (text.contains("<!--")
        || MARKUP.matcher(CODE_SPAN.matcher(text.strip()).replaceAll("code")).find()) {
      return Optional.of("holds markup; only words and code spans are allowed");
    }
    return Secrets.in(text).isEmpty() ? Optional.empty() : Optional.of("holds a secret");
  }
}
