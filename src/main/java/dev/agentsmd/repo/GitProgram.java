package dev.agentsmd.repo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the git program. */
final class GitProgram implements Git {
  private static final String UNREADABLE = "warning: could not open directory ";

  private final GitLauncher git;
  private final Path objectFolder;
  private final Path sparsePatterns;
  private @Nullable GitProcess catFile;
  private @Nullable GitProcess checkIgnore;

  private GitProgram(GitLauncher git, Path objectFolder, Path sparsePatterns) {
    this.git = git;
    this.objectFolder = objectFolder;
    this.sparsePatterns = sparsePatterns;
  }

  /** Empty if there is no git, or it will not work in this repository. */
  static Optional<Git> open(Path root, boolean bare, Map<String, String> environment) {
    Optional<GitLauncher> git = GitLauncher.find(root, bare, environment);
    if (git.isEmpty()) {
      return Optional.empty();
    }
    List<Path> paths = new ArrayList<>();
    try {
      git.get().stream(
          '\n',
          line -> paths.add(root.resolve(line)),
          "rev-parse",
          "--git-path",
          "objects",
          "--git-path",
          "info/sparse-checkout");
    } catch (IOException declined) {
      return Optional.empty();
    }
    return Optional.of(new GitProgram(git.get(), paths.get(0), paths.get(1)));
  }

  @Override
  public Listing workTree() throws IOException {
    Map<String, Tracked> tracked = new LinkedHashMap<>();
    List<String> untracked = new ArrayList<>();
    Consumer<String> reader =
        record -> {
          // Either "? path" or "tag mode id stage<TAB>path".
          char tag = record.charAt(0);
          if (tag == '?') {
            untracked.add(record.substring(2));
          } else {
            Entry entry = entry(record, 1, 2);
            tracked.put(entry.path(), new Tracked(entry, tag == 'H' || tag == 'M'));
          }
          FileTree.requireWithinLimit(tracked.size() + untracked.size());
        };
    String warnings =
        readIndex(
            reader,
            "ls-files",
            "-z",
            "-v",
            "--stage",
            "--others",
            "--exclude-standard",
            "--exclude=" + FolderWalk.DEPENDENCIES + "/");
    Optional<String> unreadable =
        warnings.lines().filter(line -> line.startsWith(UNREADABLE)).findFirst();
    if (unreadable.isPresent()) {
      throw new BadInputException(
          "Cannot read the folder " + unreadable.get().substring(UNREADABLE.length()) + ".");
    }
    return new Listing(tracked, untracked);
  }

  /** A diff from nothing, since ls-files does not tell what {@code git add -N} only announced. */
  @Override
  public List<Entry> staged() throws IOException {
    String nothing = git.ask("hash-object", "-t", "tree", "--stdin").orElseThrow();
    List<String> records = new ArrayList<>();
    readIndex(
        record -> {
          records.add(record);
          FileTree.requireWithinLimit(records.size() / 2);
        },
        "diff-index",
        "--cached",
        "-z",
        "--no-renames",
        "--no-ext-diff",
        "--no-textconv",
        "--ignore-submodules=none",
        "--ita-invisible-in-index",
        nothing);
    List<Entry> entries = new ArrayList<>();
    // Each ":mode mode id id status" is followed by its path.
    for (int at = 0; at + 1 < records.size(); at += 2) {
      if (records.get(at).endsWith("U")) {
        throw Unreadable.unmerged(records.get(at + 1));
      }
      entries.add(entry(records.get(at) + "\t" + records.get(at + 1), 1, 3));
    }
    return entries;
  }

  /** Git stores trees as it expands a sparse index, so it gets a scratch folder to put them in. */
  private String readIndex(Consumer<String> reader, String... command) throws IOException {
    if (!Files.exists(sparsePatterns)) {
      return readIndex(git, reader, command);
    }
    Path scratch = Files.createTempDirectory("agentsmd-objects");
    String quoted = '"' + objectFolder.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    try {
      return readIndex(
          git.with(
              Map.of(
                  "GIT_OBJECT_DIRECTORY",
                  scratch.toString(),
                  "GIT_ALTERNATE_OBJECT_DIRECTORIES",
                  quoted)),
          reader,
          command);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static String readIndex(GitLauncher git, Consumer<String> reader, String... command)
      throws IOException {
    try {
      return git.stream('\0', reader, command);
    } catch (IOException e) {
      throw Unreadable.index(e);
    }
  }

  @Override
  public List<Entry> tree(String commit) throws IOException {
    List<Entry> entries = new ArrayList<>();
    git.stream(
        '\0',
        record -> {
          entries.add(entry(record, 0, 2));
          FileTree.requireWithinLimit(entries.size());
        },
        "ls-tree",
        "-r",
        "-z",
        "--full-tree",
        commit);
    return entries;
  }

  /** Reads fields that spaces separate, then a tab and the path. */
  private static Entry entry(String record, int modeField, int idField) {
    int tab = record.indexOf('\t');
    String[] fields = record.substring(0, tab).split(" ", -1);
    return new Entry(record.substring(tab + 1), Entry.Mode.of(fields[modeField]), fields[idField]);
  }

  @Override
  public synchronized Optional<Blob> blob(String id) throws IOException {
    GitProcess objects = catFile != null ? catFile : git.start("cat-file", "--batch");
    catFile = null;
    objects.send(id + "\n");
    String header = objects.next('\n');
    if (header == null) {
      objects.exitCode();
      // Some versions of git give up when they may not fetch an object.
      if (objects.complaints().contains("promisor remote")) {
        return Optional.empty();
      }
      throw objects.failure();
    }
    if (header.endsWith(" missing")) {
      catFile = objects;
      return Optional.empty();
    }
    long size = Long.parseLong(header.substring(header.lastIndexOf(' ') + 1));
    if (size > Blob.MAX_BYTES) {
      objects.close();
      return Optional.of(Blob.TOO_LARGE);
    }
    Blob blob = Blob.of(objects.nextBytes((int) size));
    objects.next('\n');
    catFile = objects;
    return Optional.of(blob);
  }

  @Override
  public Optional<String> commit(String revision) throws IOException {
    return revision.startsWith("-") || revision.startsWith("^")
        ? Optional.empty()
        : git.ask("rev-parse", "--verify", "--quiet", revision + "^{commit}");
  }

  @Override
  public Optional<String> mergeBase(String commit, String other) throws IOException {
    return git.ask("merge-base", commit, other);
  }

  @Override
  public CommitLog log(String tip) {
    return new ProgramLog(git, tip);
  }

  @Override
  public Map<String, String> branches() throws IOException {
    Map<String, String> branches = new LinkedHashMap<>();
    git.stream(
        '\n',
        line -> {
          String[] names = line.split(" ", -1);
          branches.put(names[0], names[1].isEmpty() ? names[0] : names[1]);
        },
        "for-each-ref",
        "--format=%(refname) %(symref)",
        "refs/heads",
        "refs/remotes");
    return branches;
  }

  @Override
  public synchronized boolean ignores(String path) throws IOException {
    GitProcess judge =
        checkIgnore != null
            ? checkIgnore
            : git.start("check-ignore", "--stdin", "-z", "-v", "--non-matching", "--no-index");
    checkIgnore = null;
    // The dot keeps a name that starts with a colon from being read as pathspec magic.
    judge.send("./" + path + "\0");
    List<String> sourceLinePatternPath = new ArrayList<>();
    while (sourceLinePatternPath.size() < 4) {
      String field = judge.next('\0');
      if (field == null) {
        throw judge.failure();
      }
      sourceLinePatternPath.add(field);
    }
    checkIgnore = judge;
    String pattern = sourceLinePatternPath.get(2);
    return !pattern.isEmpty() && !pattern.startsWith("!");
  }

  @Override
  public boolean isOn(String setting, boolean byDefault) throws IOException {
    return git.ask("config", "--bool", "core." + setting).map("true"::equals).orElse(byDefault);
  }

  @Override
  public Path sparsePatterns() {
    return sparsePatterns;
  }

  @Override
  public GitSearch search() {
    return new ProgramSearch(this, git);
  }

  @Override
  public Path objectFolder() {
    return objectFolder;
  }

  @Override
  public synchronized void close() {
    if (catFile != null) {
      catFile.close();
      catFile = null;
    }
    if (checkIgnore != null) {
      checkIgnore.close();
      checkIgnore = null;
    }
  }
}
