package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Import;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.prose.Stance;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells which {@code @} words are imports, and which of those lead nowhere. */
@API(status = INTERNAL)
public final class ImportTargets {
  private ImportTargets() {}

  /** The places at which history may know the target of an import that leads nowhere. */
  static Stream<String> missing(InstructionFile file, Workspace workspace) {
    return file.slots().stream().noneMatch(slot -> slot.kind().hasImports())
        ? Stream.empty()
        : file.document().imports().stream()
            .filter(written -> !written.isPersonal() && isMeantAsImport(written, true))
            .flatMap(
                written -> RepoPaths.resolve(file.directory(), written.intendedPath()).stream())
            .filter(path -> !PathResolver.exists(workspace.snapshot(), path));
  }

  /** Package names, handles and annotations look like imports too. */
  public static boolean isMeantAsImport(Import written, boolean folderExists) {
    String path = written.intendedPath();
    boolean couldBePackage = path.matches("[\\w-]+/[\\w.-]+\\.js|[\\w-]+\\.js");
    boolean standsAlone =
        written.passage().kind() == Passage.Kind.PARAGRAPH
            && written.passage().text().strip().equals("@" + path);
    boolean hasShape =
        PathShape.hasFileExtension(path)
            || (standsAlone && folderExists && path.matches(".*/.*|[A-Z]{4,}"));
    return hasShape
        && !couldBePackage
        && !ExemptPaths.isInvented(path)
        && !ExemptPaths.isTransient(path)
        && Stance.of(written.token().span(), written.passage(), "") == Stance.PLAIN;
  }
}
