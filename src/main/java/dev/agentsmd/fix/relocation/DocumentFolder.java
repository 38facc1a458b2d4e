package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.WritablePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The folder of documents that takes what leaves one file. They are read only when needed. */
final class DocumentFolder {
  private static final List<String> NAMES = List.of("docs/agents", ".agents/docs", "agent-docs");

  private static final Workspace.Shared<Set<String>> NAMED_TOP_FOLDERS =
      new Workspace.Shared<>(
          workspace ->
              workspace.files().stream()
                  .flatMap(file -> Mentions.in(file.document()).stream())
                  .map(Mention::path)
                  .filter(path -> path.contains("/"))
                  .map(path -> path.substring(0, path.indexOf('/')))
                  .collect(toSet()));

  private final InstructionFile file;
  private final Workspace workspace;
  private final Optional<String> folder;
  private final Map<String, Optional<String>> paths = new HashMap<>();

  DocumentFolder(InstructionFile file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
    folder =
        candidates()
            .filter(each -> WritablePaths.isWritable(each + "/agentsmd-probe.md", workspace))
            .findFirst();
  }

  private Stream<String> candidates() {
    if (file.kind().isSkill()) {
      return Stream.of(file.directory() + "/references");
    }
    Optional<String> configured = workspace.config().relocateTo();
    if (configured.isPresent()) {
      return Stream.of(RepoPaths.join(configured.get(), file.folder().replace('/', '-')));
    }
    // A package keeps its own documents. Any other folder may be source that a build scans.
    String owner = workspace.project().isPackage(file.folder()) ? file.folder() : "";
    return Stream.of(owner, "")
        .distinct()
        .flatMap(
            root ->
                NAMES.stream()
                    .map(name -> RepoPaths.join(root, name))
                    .filter(
                        each ->
                            !wouldBePublished(each)
                                && !isSpokenFor(each)
                                && !("/" + each).contains("/docs/docs/"))
                    .map(each -> RepoPaths.join(each, subfolderBelow(root))));
  }

  private String subfolderBelow(String root) {
    return RepoPaths.below(root, file.folder()).replace('/', '-').replace(".", "");
  }

  Optional<String> path() {
    return folder;
  }

  /**
   * Paths below a folder that is not there pass for another project's, until the folder is made.
   */
  private boolean isSpokenFor(String candidate) {
    String top = RepoPaths.segments(candidate).get(0);
    return !workspace.tree().isFolder(top) && workspace.get(NAMED_TOP_FOLDERS).contains(top);
  }

  private boolean wouldBePublished(String candidate) {
    return candidate.endsWith("docs/agents")
        && WritablePaths.isPublishedSite(RepoPaths.parent(candidate), workspace.tree());
  }

  /** A theme's name is in English, unless it stands for a heading in another script. */
  String nameFor(Theme theme, Section heading) {
    Wording wording = Wording.of(file);
    return nameFor(heading).equals(Headings.asciiName(heading)) || heading.level() == 0
        ? theme.fileName()
        : Headings.fileName(theme.title(wording), wording.vocabulary());
  }

  String nameFor(String subject) {
    return Headings.fileName(subject, file.document().vocabulary());
  }

  /** Empty if the heading gives no name. */
  String nameFor(Section section) {
    if (section.level() == 0) {
      return "notes";
    }
    return file.source().isEncodingCertain()
        ? Headings.fileName(section)
        : Headings.asciiName(section);
  }

  /** A document that is named after a section. Empty if its heading gives no name. */
  Optional<Destination> forSection(Section section, String occasion) {
    return named(nameFor(section), "# " + Wording.of(file).titleOver(section) + "\n\n", occasion);
  }

  Optional<Destination> named(String name, String opening, String occasion) {
    return name.isEmpty()
        ? Optional.empty()
        : paths
            .computeIfAbsent(name, this::pathFor)
            .map(path -> Destination.plain(path, opening, occasion));
  }

  /** Text in a document that is imported would still be loaded. */
  private Optional<String> pathFor(String name) {
    return folder.stream()
        .flatMap(at -> Stream.of(at + "/" + name + ".md", at + "/" + name + "-notes.md"))
        .filter(path -> WritablePaths.isWritable(path, workspace))
        .filter(path -> workspace.instructions().at(path).isEmpty())
        .findFirst();
  }
}
