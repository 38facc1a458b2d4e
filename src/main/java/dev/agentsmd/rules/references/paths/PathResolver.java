package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.Glob;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Looks a mention up in one tree, in steps from the literal to the generous. */
@API(status = INTERNAL)
public final class PathResolver {
  /**
   * Where a mention leads.
   *
   * @param base the folder that it is written from
   */
  public record Place(String base, String path) {
    /** For a mention that is the end of a longer path. */
    static Place endingWith(String path, Mention mention) {
      return new Place(
          path.substring(0, Math.max(0, path.length() - mention.path().length() - 1)), path);
    }
  }

  private static final int MAX_BASES = 24;

  private final InstructionFile file;
  private final Workspace workspace;
  private final FileTree tree;
  private final List<String> homes;
  private final Map<String, Boolean> resolved = new HashMap<>();

  public PathResolver(Workspace workspace, InstructionFile file) {
    this.file = file;
    this.workspace = workspace;
    this.tree = workspace.tree();
    Stream<String> scopes =
        file.activation().patterns().stream()
            .flatMap(pattern -> Glob.parse(pattern).stream())
            .map(glob -> RepoPaths.join(file.folder(), RepoPaths.parent(glob.prefix())));
    Stream<String> own =
        Stream.concat(
            file.origin().kind().isRule() || file.origin().kind() == Kind.COPILOT
                ? Stream.of(file.folder())
                : Stream.of(file.home()),
            file.slots().stream().map(Slot::folder));
    homes =
        Stream.of(
                own.flatMap(folder -> RepoPaths.upFrom(folder).stream()),
                Stream.of(file.directory()),
                scopes.flatMap(folder -> RepoPaths.upFrom(folder).stream()))
            .flatMap(folders -> folders)
            .distinct()
            .limit(MAX_BASES)
            .toList();
  }

  /** The places that the mention could mean literally, likeliest first. */
  List<Place> readings(Mention mention) {
    Stream<String> led =
        mention.folder().isEmpty() ? Stream.empty() : foldersNamed(mention).stream();
    // A command after a `cd` may still be meant from where the block began; a drawn name is not.
    Stream<String> plain =
        mention.origin() == Mention.Origin.TREE && !mention.folder().isEmpty()
            ? Stream.empty()
            : homes.stream();
    return Stream.concat(led, plain)
        .distinct()
        .flatMap(
            base ->
                RepoPaths.resolve(base, mention.path()).map(path -> new Place(base, path)).stream())
        .toList();
  }

  /** The existing folders that a {@code cd} or the drawn parents could mean. */
  List<String> foldersNamed(Mention mention) {
    List<String> segments = RepoPaths.segments(mention.folder());
    // A drawing often starts with the name of the checkout, which is no folder in it.
    boolean mayStartAtCheckout =
        mention.origin() == Mention.Origin.TREE && !segments.get(0).startsWith(".");
    Stream<String> fromCheckout =
        mayStartAtCheckout
            ? literalFolders(String.join("/", segments.subList(1, segments.size()))).stream()
            : Stream.empty();
    return Stream.concat(folders(mention.folder()).stream(), fromCheckout).distinct().toList();
  }

  private List<String> literalFolders(String written) {
    return homes.stream()
        .flatMap(home -> RepoPaths.resolve(home, written).stream())
        .filter(tree::isFolder)
        .toList();
  }

  public List<String> folders(String written) {
    List<String> literal = literalFolders(written);
    return !literal.isEmpty()
        ? literal
        : tree.endingWith(written).stream().filter(tree::isFolder).limit(MAX_BASES).toList();
  }

  /** Step one: it is there, from the file, a folder above it, a {@code cd} or the drawn parents. */
  public Optional<Place> literally(Mention mention) {
    return readings(mention).stream().filter(place -> exists(place.path())).findFirst();
  }

  /** Step two: it is the end of a longer path, as when a heading or a row names the folder. */
  List<String> asShortened(Mention mention) {
    String tail = mention.path().replaceFirst("^(\\.\\./)+", "");
    List<String> matches = tree.endingWith(tail);
    if (file.kind().isSkill()
        && !mention.isBare()
        && tree.isFolder(RepoPaths.join(file.home(), RepoPaths.parent(tail)))) {
      return matches.stream().filter(match -> !isOfAnUnnamedSkill(match, mention)).toList();
    }
    if (mention.origin() != Mention.Origin.TREE || mention.folder().isEmpty()) {
      return matches;
    }
    // A drawing may skip levels, but it stays below its parent.
    List<String> parents = foldersNamed(mention);
    return matches.stream()
        .filter(
            match ->
                parents.isEmpty()
                    || parents.stream().anyMatch(parent -> RepoPaths.isWithin(match, parent)))
        .toList();
  }

  /** A skill's {@code references/a.md} is its own, unless the text says whose it is. */
  private boolean isOfAnUnnamedSkill(String match, Mention mention) {
    String owner = Place.endingWith(match, mention).base();
    return !owner.equals(file.home())
        && tree.isFile(RepoPaths.join(owner, "SKILL.md"))
        && !file.source().text().contains(RepoPaths.name(owner));
  }

  /** The one path that a mention can mean. */
  Stream<String> soleMatch(Mention mention) {
    List<String> matches = asShortened(mention);
    return matches.size() == 1 ? matches.stream() : Stream.empty();
  }

  /**
   * Step three: it names a module or a symbol, and the file has another extension or none was
   * given.
   */
  boolean asModule(Mention mention) {
    String name = RepoPaths.name(mention.path());
    boolean compiled = name.endsWith(".js") && mention.origin() != Mention.Origin.TREE;
    if (PathShape.hasFileExtension(name) && !compiled) {
      return hasATemplate(mention.path());
    }
    if (mention.origin() == Mention.Origin.TREE && mention.isBare() && name.indexOf('.') > 0) {
      return false;
    }
    String stem =
        name.indexOf('.', 1) < 0
            ? name
            : name.substring(0, compiled ? name.lastIndexOf('.') : name.indexOf('.', 1));
    Stream<String> parents =
        Stream.concat(
            readings(mention).stream().map(place -> RepoPaths.parent(place.path())),
            mention.isBare()
                ? Stream.empty()
                : tree.endingWith(RepoPaths.parent(mention.path())).stream().limit(MAX_BASES));
    return !mention.isFolder()
        && (parents
                .map(parent -> RepoPaths.join(parent, stem))
                .anyMatch(
                    path ->
                        (!compiled && tree.isFolder(path))
                            || tree.startingWith(path + ".").stream()
                                .anyMatch(source -> !compiled || !source.matches(".*\\.[cm]js")))
            || (compiled && !tree.named(stem + ".ts").isEmpty() && mention.isBare()));
  }

  /**
   * Each checkout makes its own {@code a.yml} from {@code a.yml.example} or {@code a.example.yml}.
   */
  private boolean hasATemplate(String path) {
    int dot = path.lastIndexOf('.');
    return Stream.of(".in", ".example", ".template", ".sample", ".dist", ".tmpl", ".j2", ".erb")
        .flatMap(
            mark -> Stream.of(path + mark, path.substring(0, dot) + mark + path.substring(dot)))
        .anyMatch(template -> !tree.endingWith(template).isEmpty());
  }

  /** As in {@code src/fares rates.ts}, which is a folder and then a file somewhere in it. */
  private boolean asFolderAndName(Mention mention) {
    String[] words = mention.path().split(" ", -1);
    return words.length == 2
        && tree.endingWith(words[1]).stream()
            .anyMatch(path -> ("/" + path).contains("/" + words[0] + "/"));
  }

  /** Step four: git would not show it if it were there. */
  boolean isIgnored(Mention mention) {
    return readings(mention).stream().anyMatch(place -> workspace.project().ignores(place.path()));
  }

  boolean resolves(Mention mention) {
    return resolved.computeIfAbsent(
        mention.origin().name() + ":" + mention.folder() + ":" + mention.written().text(),
        key ->
            !asShortened(mention).isEmpty()
                || literally(mention).isPresent()
                || asModule(mention)
                || asFolderAndName(mention));
  }

  private boolean exists(String path) {
    return exists(workspace.snapshot(), path);
  }

  /**
   * What lies in a submodule or behind a link that leaves the repository cannot be seen, and counts
   * as there.
   */
  public static boolean exists(Snapshot snapshot, String path) {
    FileTree tree = snapshot.tree();
    return tree.exists(path)
        || (tree.passesThroughALink(path)
            && snapshot
                .follow(path)
                .map(
                    real ->
                        tree.exists(real)
                            || RepoPaths.upFrom(real).stream()
                                .anyMatch(above -> tree.hasMode(above, Entry.Mode.SUBMODULE)))
                .orElse(true));
  }
}
