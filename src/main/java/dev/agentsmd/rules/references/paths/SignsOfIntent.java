package dev.agentsmd.rules.references.paths;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.prose.Clause;
import dev.agentsmd.text.WordList;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The signs around a path that it is meant, for when not even its first folder exists. */
final class SignsOfIntent {
  private static final WordList LOCATING = new WordList("path-locating");
  private static final WordList POINTING = new WordList("path-pointing");
  private static final WordList POINTING_AFTER = new WordList("path-pointing-after");
  private static final WordList CONFIGURING = new WordList("path-configuring");
  private static final Pattern TOOL_CONFIGURATION =
      Pattern.compile(
          "[a-z-]+\\.config\\.[cm]?[jt]s|(?:biome|turbo|nx|lerna|tsconfig[\\w.]*)\\.jsonc?"
              + "|(?:docker-)?compose[\\w.-]*\\.ya?ml|requirements[\\w-]*\\.txt"
              + "|(?:pyproject|ruff|rustfmt)\\.toml|(?:pytest|tox|mypy)\\.ini|\\.env\\.example");
  private static final Workspace.Shared<Set<String>> EXTENSIONS =
      new Workspace.Shared<>(
          workspace ->
              workspace.tree().filesUnder("").stream().map(RepoPaths::extension).collect(toSet()));

  private static final Workspace.Shared<Map<String, List<String>>> BY_STEM =
      new Workspace.Shared<>(
          workspace ->
              workspace.tree().filesUnder("").stream().collect(groupingBy(SignsOfIntent::stem)));

  private final InstructionFile file;
  private final Workspace workspace;
  private final FileTree tree;
  private final PathResolver resolver;
  private final NearbyPaths nearby;

  SignsOfIntent(
      InstructionFile file, Workspace workspace, PathResolver resolver, NearbyPaths nearby) {
    this.file = file;
    this.workspace = workspace;
    this.tree = workspace.tree();
    this.resolver = resolver;
    this.nearby = nearby;
  }

  /** Any one sign is enough, if the path is in a language that the repository has. */
  boolean showItIsMeant(Mention mention) {
    if (isHandWritten(mention.path())
        && !workspace.get(EXTENSIONS).contains(RepoPaths.extension(mention.path()))) {
      return false;
    }
    return isListed(mention)
        || isEnumerated(mention)
        || isPointer(mention)
        || isMisrooted(mention)
        || isRunScript(mention)
        || isOwnConfiguration(mention)
        || startsInACommonFolder(mention)
        || isNamedSourceFile(mention);
  }

  /** Its folder exists somewhere deeper, and holds a file of its name or others of its type. */
  Optional<PathResolver.Place> inShortenedFolder(Mention mention) {
    if (mention.origin() != Mention.Origin.CODE_SPAN
        || mention.isBare()
        || !isHandWritten(mention.path())) {
      return Optional.empty();
    }
    String name = RepoPaths.name(mention.path());
    Predicate<String> holdsANamesake =
        folder -> tree.named(name).stream().anyMatch(path -> RepoPaths.isWithin(path, folder));
    Predicate<String> holdsItsType =
        folder ->
            PathShape.isSourceCode(name)
                && nearby.inFile().atLeast(3, 0.5)
                && tree.children(folder).stream()
                    .anyMatch(child -> child.endsWith("." + RepoPaths.extension(name)));
    return tree.endingWith(RepoPaths.parent(mention.path())).stream()
        .limit(20)
        .filter(holdsANamesake.or(holdsItsType))
        .findFirst()
        .map(folder -> PathResolver.Place.endingWith(folder + "/" + name, mention));
  }

  /** It and another name in its list are in one folder, but with other endings. */
  Optional<PathResolver.Place> besideItsTwin(Mention mention) {
    if (!mention.isBare() || !NearbyPaths.isEntry(mention)) {
      return Optional.empty();
    }
    return folderOfTwin(mention)
        .filter(
            folder ->
                nearby
                    .beside(mention)
                    .filter(
                        other ->
                            !stem(other.path()).equals(stem(mention.path()))
                                && !resolver.resolves(other))
                    .anyMatch(other -> folderOfTwin(other).equals(Optional.of(folder))))
        .map(folder -> new PathResolver.Place(folder, RepoPaths.join(folder, mention.path())));
  }

  private Optional<String> folderOfTwin(Mention mention) {
    List<String> twins = workspace.get(BY_STEM).getOrDefault(stem(mention.path()), List.of());
    return twins.size() == 1
            && PathShape.hasFileExtension(mention.path())
            && RepoPaths.isWithin(twins.get(0), file.folder())
        ? Optional.of(RepoPaths.parent(twins.get(0)))
        : Optional.empty();
  }

  private static String stem(String path) {
    String name = RepoPaths.name(path);
    return name.indexOf('.', 1) < 0 ? name : name.substring(0, name.indexOf('.', 1));
  }

  /** It is an entry in a list or drawing whose other entries are mostly there. */
  boolean isListed(Mention mention) {
    boolean describesLayout =
        mention.isFolder()
            && mention.origin() == Mention.Origin.CODE_SPAN
            && file.folder().isEmpty()
            && file.origin().kind().isMain();
    NearbyPaths.Tally entries = nearby.inListing(mention);
    return mention.isPathLike()
        && (entries.atLeast(2, 0.5) || (describesLayout && entries.atLeast(1, 0.25)));
  }

  /** It is one of several source files in a sentence, and the others are there. */
  private boolean isEnumerated(Mention mention) {
    return mention.origin() == Mention.Origin.CODE_SPAN
        && isHandWritten(mention.path())
        && Character.isLetter(mention.path().charAt(0))
        && nearby.inSentence(mention).atLeast(3, 0.75);
  }

  /** All but its first folder is the end of a real path. */
  private boolean isMisrooted(Mention mention) {
    List<String> segments = RepoPaths.segments(mention.path());
    return segments.size() > 3
        && !segments.get(0).equals("..")
        && PathShape.hasFileExtension(mention.path())
        && Character.isLetter(segments.get(1).charAt(0))
        && tree.endingWith(RepoPaths.below(segments.get(0), mention.path())).stream()
            .anyMatch(path -> RepoPaths.segments(path).size() >= segments.size());
  }

  /** It sends the reader to a document. */
  private boolean isPointer(Mention mention) {
    String name = RepoPaths.name(mention.path());
    boolean isMain = file.kind().isMain();
    if (!mention.isBare()) {
      return name.matches("(AGENTS|CLAUDE)\\.md")
          && !mention.path().startsWith(".")
          && NearbyPaths.isEntry(mention);
    }
    if (name.matches("(AGENTS|CLAUDE|GEMINI|README).*")) {
      // Elsewhere these stand for any repository's.
      return isMain && name.matches("[A-Z]+\\.md") && isLedToBy(POINTING, mention);
    }
    boolean isATitle =
        name.matches("[A-Z]{2,}_[A-Z_]+\\.md") && mention.origin() == Mention.Origin.CODE_SPAN;
    return (isMain && isATitle)
        || (name.matches("(?:\\w+[_-].*|[A-Z]{6,20})\\.md") && isLedToBy(POINTING, mention));
  }

  private boolean isRunScript(Mention mention) {
    boolean isScript =
        mention.written().text().startsWith("./")
            ? mention.path().matches(".*\\.(sh|ps1|bat)")
            : mention.origin() == Mention.Origin.COMMAND
                && mention.path().matches("[a-z]+[_-][\\w-]+\\.(mjs|sh)");
    return isScript && runsInThisRepository(mention);
  }

  /** A tool's file that a command reads, or that the project is said to be configured in. */
  private boolean isOwnConfiguration(Mention mention) {
    return TOOL_CONFIGURATION.matcher(mention.path()).matches()
        && (mention.origin() == Mention.Origin.COMMAND
            ? mention.path().matches(".*(compose|requirements|env).*")
                && runsInThisRepository(mention)
            : isLedToBy(CONFIGURING, mention));
  }

  /** A file in a folder that most repositories have. */
  private boolean startsInACommonFolder(Mention mention) {
    NearbyPaths.Tally others = nearby.inFile();
    boolean describesAnotherRepository = others.all() > 2 && !others.atLeast(1, 0.5);
    return mention.origin() == Mention.Origin.CODE_SPAN
        && mention
            .path()
            .matches("(?:src|lib|app|apps|packages|internal|cmd|pkg|scripts|tests?|docs)/.+")
        && isHandWritten(mention.path())
        && !describesAnotherRepository;
  }

  private boolean runsInThisRepository(Mention mention) {
    return nearby.inFile().atLeast(2, 0.5)
        && (mention.folder().isEmpty() || !resolver.foldersNamed(mention).isEmpty());
  }

  /** A source file's name that no file has, in a sentence that sends the reader there. */
  private boolean isNamedSourceFile(Mention mention) {
    String name = mention.path();
    // Products are called Three.js, suffixes _test.go, and what dependencies ship is .mjs.
    boolean couldBeNoFileOfOurs = name.matches("(?i)[a-z0-9]+\\.m?js|\\..*|_[a-z]+\\.go|.*\\.md");
    return mention.origin() == Mention.Origin.CODE_SPAN
        && mention.isBare()
        && isHandWritten(name)
        && !couldBeNoFileOfOurs
        && isLedToBy(LOCATING, mention)
        && nearby.inFile().atLeast(3, 0.6);
  }

  private static boolean isHandWritten(String path) {
    return PathShape.isSourceCode(path) || RepoPaths.extension(path).matches("sh|css|html|md");
  }

  /** The words stand directly before the path, or a verb that sends the reader there follows it. */
  private static boolean isLedToBy(WordList list, Mention mention) {
    if (!(mention.block() instanceof Passage passage)) {
      return false;
    }
    Clause clause = Clause.around(mention.span(), passage);
    Words words = list.in(clause.vocabulary());
    return words.closes(String.join(" ", Words.split(clause.before())))
        || words.closes(clause.justBefore())
        || POINTING_AFTER.in(clause.vocabulary()).opens(clause.justAfter());
  }
}
