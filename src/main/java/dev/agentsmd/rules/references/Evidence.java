package dev.agentsmd.rules.references;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.document.Words;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Decides whether the repository shows that an unresolved mention was meant as one of its paths.
 */
final class Evidence {
  private static final Set<String> SOURCE =
      Set.of(
          "ts", "tsx", "js", "jsx", "mjs", "py", "go", "rs", "rb", "java", "kt", "cs", "swift",
          "php", "ex", "vue", "cpp", "c", "h", "sh", "css", "html", "md");
  private static final Words LOCATING =
      Words.of("in, see, from, to, into, read, edit, update, use, via, check, by, at");
  private static final Pattern PRODUCT = Pattern.compile("(?i)[a-z0-9-]+\\.(js|cpp|rb|sh|py|rs)");

  private static final Pattern WEBSITE =
      Pattern.compile("\\w\\.(?:com|org|io|dev|co|ai)\\b(?!\\.\\w)");

  private final InstructionFile file;
  private final FileTree tree;
  private final Resolver resolver;
  private final Map<Object, Tally> tallies = new HashMap<>();
  private final Workspace workspace;
  private final Predicate<Mention> resolves;
  private boolean counted;

  /** How many mentions of some group resolve. */
  private static final class Tally {
    int resolved;
    int all;

    boolean atLeast(int count, double share) {
      return resolved >= count && resolved >= share * all;
    }
  }

  private static final Workspace.Shared<Set<String>> EXTENSIONS =
      new Workspace.Shared<>(
          workspace ->
              workspace.tree().filesUnder("").stream().map(RepoPaths::extension).collect(toSet()));

  Evidence(
      InstructionFile file, Workspace workspace, Resolver resolver, Predicate<Mention> resolves) {
    this.file = file;
    this.tree = workspace.tree();
    this.resolver = resolver;
    this.workspace = workspace;
    this.resolves = resolves;
  }

  private void count() {
    for (Mention mention : Mentions.in(file.document())) {
      if (isPathLike(mention) && !StandIns.isTransient(mention.path())) {
        List<Object> groups = new ArrayList<>();
        if (!mention.isBare()) {
          groups.add(file.path());
        }
        listOf(mention).ifPresent(groups::add);
        mention.sentence().ifPresent(groups::add);
        for (Object group : groups) {
          Tally tally = tallies.computeIfAbsent(group, key -> new Tally());
          tally.all++;
          tally.resolved += resolves.test(mention) ? 1 : 0;
        }
      }
    }
  }

  private static boolean isPathLike(Mention mention) {
    return (mention.isFolder() || PathShape.hasFileExtension(mention.path()))
        && (mention.origin() != Mention.Origin.PROSE || !mention.isBare());
  }

  /** The drawing, or the list or table column, in which this mention is an entry. */
  private static Optional<Object> listOf(Mention mention) {
    if (mention.origin() == Mention.Origin.TREE) {
      return Optional.of(mention.block().span());
    }
    if (mention.block() instanceof Passage passage
        && mention.origin() == Mention.Origin.CODE_SPAN
        && (passage.kind() == Passage.Kind.ITEM || passage.kind() == Passage.Kind.CELL)
        && mention.span().start() - passage.span().start() <= 3) {
      return Optional.of(List.of(passage.section(), passage.lead(), passage.column()));
    }
    return Optional.empty();
  }

  private Tally tally(Object group) {
    if (!counted) {
      counted = true;
      count();
    }
    return tallies.getOrDefault(group, new Tally());
  }

  /** Where the path would be, if there is reason enough to think that it should be. */
  Optional<Resolver.Place> expectedPlace(Mention mention) {
    List<Resolver.Place> readings = resolver.readings(mention);
    Optional<Resolver.Place> anchored =
        readings.stream()
            .filter(place -> depthFound(place) > 0)
            .max(comparingInt(this::depthFound));
    if (readings.isEmpty()
        || (mention.written().text().startsWith("/")
            && !isPathLike(mention)
            && anchored.filter(place -> depthFound(place) > 1).isEmpty())) {
      return Optional.empty();
    }
    if (file.kind().isSkill()) {
      return anchored.filter(place -> holdsForSkill(mention, place));
    }
    if (mention.origin() == Mention.Origin.TREE) {
      return anchored.or(() -> Optional.of(readings.get(0))).filter(place -> isListed(mention));
    }
    if (anchored.isPresent()) {
      return anchored.filter(
          place ->
              isListed(mention)
                  || (startsInAFolder(mention, place) && !couldBeElsewhere(mention, place)));
    }
    return inShortenedFolder(mention)
        .or(
            () ->
                Optional.of(readings.get(0))
                    .filter(
                        place ->
                            isListed(mention)
                                || isEnumerated(mention)
                                || isPointer(mention)
                                || isMisrooted(mention)
                                || isRunScript(mention)
                                || isNamedSourceFile(mention)));
  }

  /** How many of the written segments exist. */
  private int depthFound(Resolver.Place place) {
    String found = tree.nearestFolder(RepoPaths.parent(place.path()));
    return RepoPaths.isWithin(found, place.base())
        ? RepoPaths.segments(RepoPaths.below(place.base(), found)).size()
        : 0;
  }

  /**
   * Its first folder exists. Words joined by a slash, branches and routes can start that way too.
   */
  private boolean startsInAFolder(Mention mention, Resolver.Place place) {
    if (isPathLike(mention)) {
      return mention.origin() != Mention.Origin.PROSE
          || PathShape.hasFileExtension(mention.path())
          || depthFound(place) > 1;
    }
    String name = RepoPaths.name(mention.path());
    // Among lower-case names, one with a capital is a class.
    boolean plainName =
        name.matches("[a-z0-9_-]+")
            || (name.matches("[\\w-]+")
                && tree.children(RepoPaths.parent(place.path())).stream()
                    .anyMatch(
                        child ->
                            tree.isFolder(child)
                                && Character.isUpperCase(RepoPaths.name(child).charAt(0))));
    return plainName
        && mention.origin() != Mention.Origin.PROSE
        && (depthFound(place) > 1
            || (mention.origin() == Mention.Origin.CODE_SPAN && holdsOnlyFolders(place)));
  }

  private boolean holdsOnlyFolders(Resolver.Place place) {
    String parent = RepoPaths.parent(place.path());
    return RepoPaths.name(parent)
            .matches("packages|apps|crates|examples|pkg|cmd|internal|libs|services|src")
        && tree.children(parent).stream().filter(tree::isFolder).count() > 1;
  }

  /** It is an entry in a list or drawing whose other entries are mostly there. */
  private boolean isListed(Mention mention) {
    boolean describesLayout =
        mention.isFolder()
            && mention.origin() == Mention.Origin.CODE_SPAN
            && file.folder().isEmpty()
            && file.kind().isMain();
    return isPathLike(mention)
        && listOf(mention)
            .filter(
                list ->
                    tally(list).atLeast(2, 0.5)
                        || (describesLayout && tally(list).atLeast(1, 0.25)))
            .isPresent();
  }

  /** It is one of several source files in a sentence, and the others are there. */
  private boolean isEnumerated(Mention mention) {
    return mention.origin() == Mention.Origin.CODE_SPAN
        && SOURCE.contains(RepoPaths.extension(mention.path()))
        && Character.isLetter(mention.path().charAt(0))
        && mention.sentence().filter(sentence -> tally(sentence).atLeast(3, 0.75)).isPresent();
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
    boolean isNested =
        !mention.isBare()
            && !mention.path().startsWith(".")
            && name.matches("(AGENTS|CLAUDE)\\.md")
            && listOf(mention).isPresent();
    return isNested
        || (mention.isBare()
            && name.matches("\\w+[_-].*\\.md")
            && wordBefore(mention).matches("see|from"));
  }

  /**
   * Data that a program writes, and a path of which little exists or whose passage speaks of
   * another repository or site.
   */
  private boolean couldBeElsewhere(Mention mention, Resolver.Place place) {
    if (!tree.named(RepoPaths.name(place.path())).isEmpty()) {
      return false;
    }
    boolean afterOtherRepository =
        mention.block() instanceof Passage passage
            && WEBSITE
                .matcher(passage.text())
                .region(0, Math.min(2000, mention.span().start() - passage.span().start()))
                .find();
    return RepoPaths.extension(place.path()).matches("jsonl?|csv|txt|log|lock|db|png")
        || (depthFound(place) == 1
            && (afterOtherRepository || RepoPaths.segments(mention.path()).size() > 4));
  }

  private static String wordBefore(Mention mention) {
    return mention
        .sentence()
        .flatMap(
            sentence ->
                Words.split(sentence.proseBefore(mention.span())).stream()
                    .reduce((first, last) -> last))
        .orElse("");
  }

  private boolean isRunScript(Mention mention) {
    boolean isScript =
        mention.written().text().startsWith("./")
            ? mention.path().matches(".*\\.(sh|ps1|bat)")
            : mention.origin() == Mention.Origin.COMMAND
                && mention.path().matches("[a-z]+[_-][\\w-]+\\.(mjs|sh)");
    return isScript
        && tally(file.path()).atLeast(2, 0.5)
        && (mention.folder().isEmpty() || !resolver.foldersNamed(mention).isEmpty());
  }

  /** Its folder exists somewhere deeper, and holds a file of its name or others of its type. */
  private Optional<Resolver.Place> inShortenedFolder(Mention mention) {
    String extension = RepoPaths.extension(mention.path());
    if (mention.origin() != Mention.Origin.CODE_SPAN
        || mention.isBare()
        || !SOURCE.contains(extension)) {
      return Optional.empty();
    }
    List<String> namesakes = tree.named(RepoPaths.name(mention.path()));
    return tree.endingWith(RepoPaths.parent(mention.path())).stream()
        .limit(20)
        .filter(
            folder ->
                namesakes.stream().anyMatch(namesake -> RepoPaths.isWithin(namesake, folder))
                    || (tally(file.path()).atLeast(3, 0.5)
                        && tree.children(folder).stream()
                            .anyMatch(child -> child.endsWith("." + extension))))
        .findFirst()
        .map(
            folder ->
                Resolver.Place.endingWith(folder + "/" + RepoPaths.name(mention.path()), mention));
  }

  /** A source file's name that no file has, in a sentence that sends the reader there. */
  private boolean isNamedSourceFile(Mention mention) {
    String name = mention.path();
    String extension = RepoPaths.extension(name);
    boolean couldBeProduct =
        PRODUCT.matcher(name).matches() && !name.contains("-") && extension.equals("js");
    return mention.origin() == Mention.Origin.CODE_SPAN
        && mention.isBare()
        && SOURCE.contains(extension)
        && !couldBeProduct
        && name.charAt(0) != '.'
        && !name.matches("_[a-z]+\\.go")
        && !extension.equals("md")
        && LOCATING.has(wordBefore(mention))
        && tally(file.path()).atLeast(3, 0.6)
        && workspace.get(EXTENSIONS).contains(extension);
  }

  /**
   * Skills are often written for any repository, so their paths count only when they are plainly
   * this one's.
   */
  private boolean holdsForSkill(Mention mention, Resolver.Place place) {
    if (!PathShape.hasFileExtension(mention.path()) || mention.origin() == Mention.Origin.TREE) {
      return false;
    }
    if (place.base().equals(file.directory())) {
      return tree.isFolder(RepoPaths.parent(place.path()));
    }
    return file.kind() == Kind.SKILL && depthFound(place) > 1 && tally(file.path()).atLeast(3, 0.6);
  }
}
