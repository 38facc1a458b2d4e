package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the code that some text is about, for its pointer to name. */
record NamedPaths(InstructionFile file, Workspace workspace) {
  private static final Pattern PATH = Pattern.compile("\\w[\\w./-]{2,60}");
  private static final int MAX_PATHS = 2;

  /** A path that is named in passing does not say what the text is about. */
  private static final int FEWEST_MENTIONS = 2;

  /** As code spans: a few paths, or else the few folders that hold most of them. */
  List<String> in(List<Span> spans) {
    List<String> named =
        spans.stream()
            .flatMap(span -> file.document().passagesIn(span).stream())
            .flatMap(passage -> passage.codes().stream())
            .map(Token::text)
            .filter(code -> PATH.matcher(code).matches() && code.contains("/"))
            .filter(code -> !code.endsWith(".md"))
            .filter(
                code ->
                    RepoPaths.resolve(file.folder(), code)
                        .filter(workspace.tree()::exists)
                        .isPresent())
            .toList();
    if (named.size() < FEWEST_MENTIONS) {
      return List.of();
    }
    return commonest(named)
        .or(
            () ->
                commonest(
                    named.stream()
                        .map(path -> path.substring(0, path.lastIndexOf('/') + 1))
                        .toList()))
        .orElse(List.of());
  }

  /** Nearly every task involves a folder at the top, such as {@code src/}. */
  private static boolean isSpecific(String path) {
    return path.indexOf('/') < path.length() - 1;
  }

  /** Empty if a few paths would leave out more mentions than they stand for. */
  private static Optional<List<String>> commonest(List<String> paths) {
    List<Map.Entry<String, Long>> top =
        paths.stream()
            .collect(groupingBy(path -> path, LinkedHashMap::new, counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(MAX_PATHS)
            .toList();
    return 3 * top.stream().mapToLong(Map.Entry::getValue).sum() >= 2L * paths.size()
        ? Optional.of(
            top.stream()
                .map(Map.Entry::getKey)
                .filter(NamedPaths::isSpecific)
                .map(Quote::code)
                .toList())
        : Optional.empty();
  }
}
