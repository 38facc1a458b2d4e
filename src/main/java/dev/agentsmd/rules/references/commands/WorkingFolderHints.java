package dev.agentsmd.rules.references.commands;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What the text around a file's commands, rather than a command itself, says of where it runs. */
@API(status = INTERNAL)
public final class WorkingFolderHints {
  private final FileTree tree;

  /** Where each section first changes to a folder outside the repository. */
  private final Map<Section, Integer> departures = new HashMap<>();

  /** The code blocks whose commands name their folders by an option, and never by {@code cd}. */
  private final Set<Span> anchored = new HashSet<>();

  public WorkingFolderHints(Document document, List<CommandUse> uses, FileTree tree) {
    this.tree = tree;
    uses.stream()
        .filter(
            use ->
                use.command().block() instanceof CodeBlock && !use.invocation().folder().isEmpty())
        .forEach(use -> anchored.add(use.command().block().span()));
    for (Command command : Commands.in(document)) {
      if (command.program().equals("cd")) {
        anchored.remove(command.block().span());
        if (command.arguments().stream().map(Token::text).anyMatch(this::isForeign)) {
          departures.putIfAbsent(command.block().section(), command.span().start());
        }
      }
    }
  }

  /** Its section has left the repository, or the text before it names a submodule. */
  public boolean isOutside(CommandUse use) {
    Block block = use.command().block();
    boolean hasLeft =
        departures.getOrDefault(block.section(), Integer.MAX_VALUE) < use.command().span().start();
    return !use.isExplicit() && (hasLeft || namesASubmodule(block));
  }

  /** Among commands that say where they run, one that does not runs where its file is. */
  public boolean isAtHome(CommandUse use) {
    return !use.isExplicit() && anchored.contains(use.command().block().span());
  }

  private boolean namesASubmodule(Block block) {
    return Stream.of(
            block.section().title(),
            block.lead().map(Passage::text).orElse(""),
            block instanceof Passage passage ? passage.text() : "")
        .flatMap(text -> Stream.of(Token.brief(text).split("[^\\w./-]+")))
        .anyMatch(word -> tree.hasMode(word.replaceFirst("/$", ""), Entry.Mode.SUBMODULE));
  }

  private boolean isForeign(String folder) {
    return folder.matches("(~|\\.\\.)/\\w.*")
        && tree.named(RepoPaths.name(folder.replaceFirst("/$", ""))).isEmpty();
  }
}
