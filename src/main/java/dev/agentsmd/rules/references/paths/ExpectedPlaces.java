package dev.agentsmd.rules.references.paths;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.PromptFolder;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides whether the repository shows that an unresolved mention was meant as one of its paths.
 */
final class ExpectedPlaces {
  private static final Set<String> AUTHORED =
      Set.of(
          """
          .github .gitlab .circleci .buildkite .husky .devcontainer .devenv .vscode .config \
          .storybook .claude .claude-plugin .cursor .agents .agent .ai .codex .gemini .windsurf \
          .clinerules"""
              .split(" "));
  private static final Pattern WEBSITE =
      Pattern.compile("\\w\\.(?:com|org|io|dev|co|ai)\\b(?!\\.\\w)");

  private final InstructionFile file;
  private final FileTree tree;
  private final PathResolver resolver;
  private final NearbyPaths nearby;
  private final SignsOfIntent signs;

  ExpectedPlaces(
      InstructionFile file, Workspace workspace, PathResolver resolver, NearbyPaths nearby) {
    this.file = file;
    this.tree = workspace.tree();
    this.resolver = resolver;
    this.nearby = nearby;
    this.signs = new SignsOfIntent(file, workspace, resolver, nearby);
  }

  /** Where the path would be, if there is reason enough to think that it should be. */
  Optional<PathResolver.Place> of(Mention mention) {
    List<PathResolver.Place> readings = resolver.readings(mention);
    Optional<PathResolver.Place> anchored =
        readings.stream()
            .filter(place -> depthFound(place) > 0)
            .max(comparingInt(this::depthFound));
    if (readings.isEmpty() || hasAnotherRoot(mention, anchored) || isAToolsState(mention)) {
      return Optional.empty();
    }
    if (file.origin().kind().isOnDemand()) {
      return anchored.filter(place -> holdsForSkill(mention, place));
    }
    PathResolver.Place likeliest = anchored.orElse(readings.get(0));
    if (mention.origin() == Mention.Origin.TREE) {
      return signs.isListed(mention) || isAmongDottedFolders(likeliest.path())
          ? Optional.of(likeliest)
          : Optional.empty();
    }
    if (anchored.isPresent()) {
      return anchored.filter(
          place ->
              signs.isListed(mention)
                  || (startsInAFolder(mention, place) && !couldBeElsewhere(mention, place)));
    }
    return signs
        .inShortenedFolder(mention)
        .or(() -> signs.besideItsTwin(mention))
        .or(() -> signs.showItIsMeant(mention) ? Optional.of(likeliest) : Optional.empty());
  }

  /** After a slash, what the tree knows little of is a URL or a path in a container. */
  private boolean hasAnotherRoot(Mention mention, Optional<PathResolver.Place> anchored) {
    boolean isInTheTree =
        mention.origin() == Mention.Origin.TREE
            || anchored.filter(place -> tree.isFolder(RepoPaths.parent(place.path()))).isPresent();
    return mention.written().text().startsWith("/")
        && anchored.filter(place -> depthFound(place) > 1).isEmpty()
        && !(mention.isPathLike() && isInTheTree);
  }

  /** Tools fill their dot-folders as they run, so only a file that has moved is missed there. */
  boolean isAToolsState(Mention mention) {
    String folder = mention.isFolder() ? mention.path() : RepoPaths.parent(mention.path());
    return RepoPaths.segments(RepoPaths.join(mention.folder(), folder)).stream()
            .anyMatch(name -> name.matches("\\.[\\w-]+") && !AUTHORED.contains(name))
        && !PathShape.isSourceCode(mention.path())
        && (mention.isFolder() || tree.named(RepoPaths.name(mention.path())).size() != 1);
  }

  /** Whether it is one of several examples, and the others are real files. */
  boolean isAmongRealExamples(Mention mention) {
    return !mention.isBare()
        && (nearby.inListing(mention).atLeast(3, 0.75)
            || nearby.inSentence(mention).atLeast(3, 0.75));
  }

  /** How many of the written segments exist. */
  private int depthFound(PathResolver.Place place) {
    String found = tree.nearestFolder(RepoPaths.parent(place.path()));
    return RepoPaths.isWithin(found, place.base())
        ? RepoPaths.segments(RepoPaths.below(place.base(), found)).size()
        : 0;
  }

  /** Its first folder exists. Branches, routes and words joined by a slash can start so too. */
  private boolean startsInAFolder(Mention mention, PathResolver.Place place) {
    boolean isProse = mention.origin() == Mention.Origin.PROSE;
    if (mention.isPathLike()) {
      return !isProse || PathShape.hasFileExtension(mention.path()) || depthFound(place) > 1;
    }
    // A compiler names the program after the folder that it was built in.
    boolean isBuilt =
        RepoPaths.name(place.path()).equals(RepoPaths.name(RepoPaths.parent(place.path())));
    return !isProse
        && !isBuilt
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

  /** As {@code Shop.Web} is among {@code Shop.Core} and {@code Shop.Data}. */
  private boolean isAmongDottedFolders(String path) {
    String name = RepoPaths.name(path);
    String family = name.substring(0, name.indexOf('.') + 1);
    return family.length() > 1
        && !PathShape.hasFileExtension(name)
        && foldersBeside(path).anyMatch(folder -> RepoPaths.name(folder).startsWith(family));
  }

  private boolean liesAmongPackages(String path) {
    return RepoPaths.name(RepoPaths.parent(path))
            .matches("packages|apps|crates|examples|pkg|cmd|internal|libs|services|src")
        && foldersBeside(path).count() > 1;
  }

  private Stream<String> foldersBeside(String path) {
    return tree.children(RepoPaths.parent(path)).stream().filter(tree::isFolder);
  }

  /** Data that a program writes, or a path of which little exists and that may be a site's. */
  private boolean couldBeElsewhere(Mention mention, PathResolver.Place place) {
    if (!tree.named(RepoPaths.name(place.path())).isEmpty()) {
      return false;
    }
    boolean followsAnAddress =
        mention.block() instanceof Passage passage
            && WEBSITE
                .matcher(passage.text())
                .region(0, Math.min(2000, mention.span().start() - passage.span().start()))
                .find();
    return (RepoPaths.extension(place.path()).matches("jsonl?|csv|txt|log|lock|db|png")
            && !liesAmongItsType(place.path()))
        || (depthFound(place) == 1
            && (followsAnAddress || RepoPaths.segments(mention.path()).size() > 4));
  }

  /** A folder that holds several files of one type and nothing else is kept by hand. */
  private boolean liesAmongItsType(String path) {
    List<String> others = tree.children(RepoPaths.parent(path));
    return others.size() > 1
        && others.stream()
            .allMatch(other -> RepoPaths.extension(other).equals(RepoPaths.extension(path)));
  }

  /** Skills are often written for any repository, so their paths must plainly be this one's. */
  private boolean holdsForSkill(Mention mention, PathResolver.Place place) {
    if (!PathShape.hasFileExtension(mention.path()) || mention.origin() == Mention.Origin.TREE) {
      return false;
    }
    if (place.base().equals(file.home())) {
      return tree.isFolder(RepoPaths.parent(place.path()));
    }
    // The subagents and commands of the agent's folder come and go with the skills in it.
    String agentFolder = agentFolder();
    boolean isCompanion =
        !agentFolder.isEmpty()
            && place.path().endsWith(".md")
            && RepoPaths.parent(RepoPaths.parent(place.path())).equals(agentFolder);
    return !file.origin().kind().isPublished()
        && depthFound(place) > 1
        && (isCompanion || nearby.inFile().atLeast(3, 0.6));
  }

  /** The folder such as {@code .claude} that a skill, a subagent or a command is kept in. */
  private String agentFolder() {
    return file.origin().kind().isSkill()
        ? RepoPaths.parent(RepoPaths.parent(file.home()))
        : PromptFolder.holding(file.origin().path())
            .map(kept -> RepoPaths.join(file.origin().folder(), RepoPaths.parent(kept.path())))
            .orElse("");
  }
}
