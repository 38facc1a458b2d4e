package dev.agentsmd.document;

import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A fenced or indented block of code.
 *
 * @param fence the opening run of backticks or tildes, or empty for an indented block
 * @param lines the lines between the fences
 */
public record CodeBlock(
    Span span,
    Section section,
    Optional<Passage> lead,
    String language,
    String fence,
    boolean closed,
    List<Token> lines)
    implements Block {
  private static final Set<String> SHELLS =
      Set.of(
          "sh",
          "bash",
          "shell",
          "zsh",
          "console",
          "terminal",
          "fish",
          "shell-session",
          "powershell",
          "ps1",
          "pwsh",
          "cmd",
          "bat");
  private static final Set<String> PLAIN =
      Set.of("", "text", "txt", "plaintext", "plain", "tree", "ascii");

  public boolean isShell() {
    return SHELLS.contains(language);
  }

  /** Whether the block names no programming language. */
  public boolean isPlain() {
    return PLAIN.contains(language);
  }
}
