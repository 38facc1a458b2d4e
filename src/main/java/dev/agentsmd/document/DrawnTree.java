package dev.agentsmd.document;

import dev.agentsmd.text.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a directory tree that is drawn in a code block, with box characters or by indentation. */
public final class DrawnTree {
  private static final String LINES = " \t│|├└─-+`\\┣┗┃━┬╰\u00A0";
  private static final Pattern BRANCH = Pattern.compile("[├└┣┗╰][─━]|[|+`\\\\]-- ");
  private static final Pattern REMARK =
      Pattern.compile("\\s{2}|\\s(?:#|//|←|<-|→|->|--|—|–|-\\s|\\(|:)|#|\\t");
  private static final int MAX_DEPTH = 40;

  /**
   * One drawn name.
   *
   * @param parents the names that it hangs under, outermost first
   * @param remark what stands after the name
   */
  public record Node(Token name, List<String> parents, String remark) {}

  private record Level(int indent, String name) {}

  private DrawnTree() {}

  public static boolean isDrawn(CodeBlock block) {
    if (!block.isPlain() && !block.isShell()) {
      return false;
    }
    long branches =
        block.lines().stream().filter(line -> BRANCH.matcher(line.text()).find()).count();
    boolean isDiagram =
        block.lines().stream()
            .anyMatch(line -> line.text().chars().anyMatch(c -> "┌┐┘▼▶►".indexOf(c) >= 0));
    return !isDiagram && (branches >= 2 || (block.isPlain() && isIndented(block)));
  }

  private static boolean isIndented(CodeBlock block) {
    List<String> names =
        block.lines().stream()
            .map(line -> REMARK.split(line.text().strip(), 2)[0].strip())
            .filter(name -> !name.isEmpty())
            .toList();
    return names.size() >= 3
        && names.get(0).endsWith("/")
        && names.stream().filter(name -> name.contains(" ")).count() * 5 <= names.size();
  }

  public static List<Node> nodes(CodeBlock block) {
    List<Node> nodes = new ArrayList<>();
    Deque<Level> open = new ArrayDeque<>();
    for (Token line : block.lines()) {
      String text = line.text();
      int indent = 0;
      while (indent < text.length()
          && (LINES.indexOf(text.charAt(indent)) >= 0 || isPicture(text.charAt(indent)))) {
        indent++;
      }
      String name = REMARK.split(text.substring(indent), 2)[0].strip();
      if (name.isEmpty() || text.startsWith("//", indent)) {
        continue;
      }
      while (!open.isEmpty() && open.peekLast().indent() >= indent) {
        open.removeLast();
      }
      nodes.add(
          new Node(
              line.part(indent, indent + name.length()),
              open.stream().map(Level::name).toList(),
              text.substring(indent + name.length())));
      if (open.size() < MAX_DEPTH) {
        open.add(new Level(indent, name));
      }
    }
    return nodes;
  }

  private static boolean isPicture(char c) {
    return Character.isSurrogate(c)
        || Character.getType(c) == Character.OTHER_SYMBOL
        || c == '\uFE0F';
  }
}
