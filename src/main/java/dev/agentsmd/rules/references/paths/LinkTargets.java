package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.document.Link;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.prose.Stance;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The places in the repository to which a link may lead. */
@API(status = INTERNAL)
public final class LinkTargets {
  private static final int MAX_LINKS = 10_000;

  private LinkTargets() {}

  public static Stream<Link> localLinks(InstructionFile file) {
    return file.document().links().stream().filter(link -> !link.isExternal()).limit(MAX_LINKS);
  }

  /** The places at which history may know the target of a link that leads nowhere. */
  static Stream<String> missing(InstructionFile file, Workspace workspace) {
    return localLinks(file)
        .filter(
            link ->
                of(link, file).noneMatch(path -> PathResolver.exists(workspace.snapshot(), path)))
        .filter(link -> Stance.of(link) == Stance.PLAIN)
        .flatMap(link -> of(link, file));
  }

  /** An agent tries a link from the root too, and from wherever a symlink shows it the file. */
  public static Stream<String> of(Link link, InstructionFile file) {
    Stream<String> from =
        Stream.of(
                Stream.of(file.path()),
                file.slots().stream().map(Slot::path),
                RepoPaths.upFrom(file.folder()).stream()
                    .map(folder -> RepoPaths.join(folder, "AGENTS.md")))
            .flatMap(paths -> paths);
    Stream<String> cursorStyle =
        link.destination().text().startsWith("mdc:")
            ? Stream.of(file.folder(), file.directory())
                .flatMap(folder -> RepoPaths.resolve(folder, link.path()).stream())
            : Stream.empty();
    return Stream.concat(from.flatMap(path -> link.targetFrom(path).stream()), cursorStyle)
        .distinct();
  }
}
