package dev.agentsmd.rules.references;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides whether the repository shows that an unresolved mention was meant as one of its paths.
 */
final class Evidence {
  private static final Words LOCATING =
      Words.of("in, see, from, to, into, read, edit, update, use, via, check, by, at");
  private static final Set<String> AUTHORED =
      Set.of(
          """
          .github .gitlab .circleci .buildkite .husky .devcontainer .devenv .vscode .config \
          .storybook .claude .claude-plugin .cursor .agents .agent .ai .codex .gemini .windsurf \
          .clinerules"""
              .split(" "));
  private static final Pattern WEBSITE =
      Pattern.compile("\\w\\.(?:com|org|io|dev|co|ai)\\b(?!\\.\\w)");
  private static final Pattern TOOL_CONFIGURATION =
      Pattern.compile(
          "[a-z-]+\\.config\\.[cm]?[jt]s|(?:biome|turbo|nx|lerna|tsconfig[\\w.]*)\\.jsonc?"
              + "|(?:docker-)?compose[\\w.-]*\\.ya?ml|requirements[\\w-]*\\.txt"
              + "|(?:pyproject|ruff|rustfmt)\\.toml|(?:pytest|tox|mypy)\\.ini|\\.env\\.example");
  private static final Workspace.Shared<Set<String>> EXTENSIONS =
      new Workspace.Shared<>(
          workspace ->
              workspace.tree().filesUnder("").stream().map(RepoPaths::extension).collect(toSet()));

  private final InstructionFile file;
  private final Workspace workspace;
  private final FileTree tree;
  private final Resolver resolver;
  private final Neighbours neighbours;

  Evidence(InstructionFile file, Workspace workspace, Resolver resolver) {
    this.file = file;
    this.workspace = workspace;
    this.tree = workspace.tree();
    this.resolver = resolver;
    this.neighbours = new Neighbours(file.document(), resolver::resolves);
  }

  /** Where the path would be, if there is reason enough to think that it should be. */
  Optional<Resolver.Place> expectedPlace(Mention mention) {
    List<Resolver.Place> readings = resolver.readings(mention);
    Optional<Resolver.Place> anchored =
        readings.stream()
            .filter(place -> depthFound(place) > 0)
            .max(comparingInt(this::depthFound));
    boolean couldBeRoute =
        mention.written().text().startsWith("/")
            && !mention.isPathLike()
            && anchored.filter(place -> depthFound(place) > 1).isEmpty();
    if (readings.isEmpty() || couldBeRoute || isAToolsState(mention)) {
      return Optional.empty();
    }
    if (file.kind().isSkill()) {
      return anchored.filter(place -> holdsForSkill(mention, place));
    }
    Resolver.Place likeliest = anchored.orElse(readings.get(0));
    if (mention.origin() == Mention.Origin.TREE) {
      return isListed(mention) ? Optional.of(likeliest) : Optional.empty();
    }
    if (anchored.isPresent()) {
      return anchored.filter(
          place ->
              isListed(mention)
                  || (startsInAFolder(mention, place) && !couldBeElsewhere(mention, place)));
    }
    return inShortenedFolder(mention)
        .or(() -> isMeantWithoutAnchor(mention) ? Optional.of(likeliest) : Optional.empty());
  }

  /** Tools fill their dot-folders as they run, so only a file that has moved is missed there. */
  private boolean isAToolsState(Mention mention) {
    String folder = mention.isFolder() ? mention.path() : RepoPaths.parent(mention.path());
    return RepoPaths.segments(RepoPaths.join(mention.folder(), folder)).stream()
            .anyMatch(name -> name.matches("\\.[\\w-]+") && !AUTHORED.contains(name))
        && !PathShape.isSourceCode(mention.path())
        && (mention.isFolder() || tree.named(RepoPaths.name(mention.path())).size() != 1);
  }

  /** Whether it is one of several examples, and the others are real files. */
  boolean isAmongRealExamples(Mention mention) {
    return !mention.isBare()
        && (neighbours.inListing(mention).atLeast(3, 0.75)
            || neighbours.inSentence(mention).atLeast(3, 0.75));
  }

  /**
   * Not even its first folder exists, so the evidence must come from around it, and its language
   * must be one that the repository has.
   */
  private boolean isMeantWithoutAnchor(Mention mention) {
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

  /** How many of the written segments exist. */
  private int depthFound(Resolver.Place place) {
    String found = tree.nearestFolder(RepoPaths.parent(place.path()));
    return RepoPaths.isWithin(found, place.base())
        ? RepoPaths.segments(RepoPaths.below(place.base(), found)).size()
        : 0;
  }

  /** Its first folder exists. Branches, routes and words joined by a slash can start so too. */
  private boolean startsInAFolder(Mention mention, Resolver.Place place) {
    boolean isProse = mention.origin() == Mention.Origin.PROSE;
    if (mention.isPathLike()) {
      return !isProse || PathShape.hasFileExtension(mention.path()) || depthFound(place) > 1;
    }
    return !isProse
        && isNamedLikeItsSiblings(place.path())
        && (depthFound(place) > 1
            || (mention.origin() == Mention.Origin.CODE_SPAN && liesAmongPackages(place.path())));
  }

  /** Among lower-case folders, a name with a capital is a class. */
  private boolean isNamedLikeItsSiblings(String path) {
    String name = RepoPaths.name(path);
    return name.matches("[a-z0-9_-]+")
        || (name.matches("[\\w-]+")
            && foldersBeside(path)
                .anyMatch(folder -> Character.isUpperCase(RepoPaths.name(folder).charAt(0))));
  }

  private boolean liesAmongPackages(String path) {
    return RepoPaths.name(RepoPaths.parent(path))
            .matches("packages|apps|crates|examples|pkg|cmd|internal|libs|services|src")
        && foldersBeside(path).count() > 1;
  }

  private Stream<String> foldersBeside(String path) {
    return tree.children(RepoPaths.parent(path)).stream().filter(tree::isFolder);
  }

  /** It is an entry in a list or drawing whose other entries are mostly there. */
  private boolean isListed(Mention mention) {
    boolean describesLayout =
        mention.isFolder()
            && mention.origin() == Mention.Origin.CODE_SPAN
            && file.folder().isEmpty()
            && file.kind().isMain();
    Neighbours.Tally entries = neighbours.inListing(mention);
    return mention.isPathLike()
        && (entries.atLeast(2, 0.5) || (describesLayout && entries.atLeast(1, 0.25)));
  }

  /** It is one of several source files in a sentence, and the others are there. */
  private boolean isEnumerated(Mention mention) {
    return mention.origin() == Mention.Origin.CODE_SPAN
        && isHandWritten(mention.path())
        && Character.isLetter(mention.path().charAt(0))
        && neighbours.inSentence(mention).atLeast(3, 0.75);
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
    return mention.isBare()
        ? name.matches("(?:\\w+[_-].*|[A-Z]{6,20})\\.md")
            && wordsBefore(mention, 1).matches("see|from|read|follow|consult")
            && !name.matches("(AGENTS|CLAUDE|GEMINI|README).*")
        : name.matches("(AGENTS|CLAUDE)\\.md")
            && !mention.path().startsWith(".")
            && Neighbours.isEntry(mention);
  }

  /** Data that a program writes, or a path of which little exists and that may be a site's. */
  private boolean couldBeElsewhere(Mention mention, Resolver.Place place) {
    if (!tree.named(RepoPaths.name(place.path())).isEmpty()) {
      return false;
    }
    boolean followsAnAddress =
        mention.block() instanceof Passage passage
            && WEBSITE
                .matcher(passage.text())
                .region(0, Math.min(2000, mention.span().start() - passage.span().start()))
                .find();
    return RepoPaths.extension(place.path()).matches("jsonl?|csv|txt|log|lock|db|png")
        || (depthFound(place) == 1
            && (followsAnAddress || RepoPaths.segments(mention.path()).size() > 4));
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
            : wordsBefore(mention, 2)
                .matches("(configured|config|configuration) (in|via)|.*\\b(see|copy)"));
  }

  /** A file in a folder that most repositories have. */
  private boolean startsInACommonFolder(Mention mention) {
    Neighbours.Tally others = neighbours.inFile();
    boolean describesAnotherRepository = others.all() > 2 && !others.atLeast(1, 0.5);
    return mention.origin() == Mention.Origin.CODE_SPAN
        && mention
            .path()
            .matches("(?:src|lib|app|apps|packages|internal|cmd|pkg|scripts|tests?|docs)/.+")
        && isHandWritten(mention.path())
        && !describesAnotherRepository;
  }

  private boolean runsInThisRepository(Mention mention) {
    return neighbours.inFile().atLeast(2, 0.5)
        && (mention.folder().isEmpty() || !resolver.foldersNamed(mention).isEmpty());
  }

  /** Its folder exists somewhere deeper, and holds a file of its name or others of its type. */
  private Optional<Resolver.Place> inShortenedFolder(Mention mention) {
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
                && neighbours.inFile().atLeast(3, 0.5)
                && tree.children(folder).stream()
                    .anyMatch(child -> child.endsWith("." + RepoPaths.extension(name)));
    return tree.endingWith(RepoPaths.parent(mention.path())).stream()
        .limit(20)
        .filter(holdsANamesake.or(holdsItsType))
        .findFirst()
        .map(folder -> Resolver.Place.endingWith(folder + "/" + name, mention));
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
        && LOCATING.has(wordsBefore(mention, 1))
        && neighbours.inFile().atLeast(3, 0.6);
  }

  /** Skills are often written for any repository, so their paths must plainly be this one's. */
  private boolean holdsForSkill(Mention mention, Resolver.Place place) {
    if (!PathShape.hasFileExtension(mention.path()) || mention.origin() == Mention.Origin.TREE) {
      return false;
    }
    if (place.base().equals(file.directory())) {
      return tree.isFolder(RepoPaths.parent(place.path()));
    }
    return file.kind() == Kind.SKILL
        && depthFound(place) > 1
        && neighbours.inFile().atLeast(3, 0.6);
  }

  private static boolean isHandWritten(String path) {
    return PathShape.isSourceCode(path) || RepoPaths.extension(path).matches("sh|css|html|md");
  }

  private static String wordsBefore(Mention mention, int count) {
    List<String> words =
        mention
            .sentence()
            .map(sentence -> Words.split(sentence.proseBefore(mention.span())))
            .orElse(List.of());
    return String.join(" ", words.subList(Math.max(0, words.size() - count), words.size()));
  }
}
