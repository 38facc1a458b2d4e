package dev.agentsmd.repo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.agentsmd.config.Config;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RuleTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every kind of checkout, whether git or JGit reads it. */
abstract class GitContract {
  static final List<String> FILES = List.of("AGENTS.md", "docs/old.md", "src/a.ts", "src/b/c.ts");
  private static final String CODE = "export const a = 1;\n".repeat(20);

  @TempDir Path home;
  TempRepo repo;
  final Map<String, String> environment = new HashMap<>();
  private final List<LocalRepository> opened = new ArrayList<>();

  /** The folders in which git is looked for. */
  abstract String path();

  /** Runs a check of a format that only git reads. */
  abstract void readsOrRefuses(String format, ThrowingCallable check) throws Throwable;

  @BeforeEach
  void createRepository() throws IOException {
    environment.putAll(Map.of("HOME", home.toString(), "PATH", path()));
    repo = filled(new TempRepo(Files.createDirectory(home.resolve("project"))));
  }

  @AfterEach
  void closeRepositories() {
    opened.forEach(LocalRepository::close);
  }

  private static TempRepo filled(TempRepo repo) {
    FILES.forEach(path -> repo.write(path, path));
    return repo.write("src/a.ts", CODE).commit();
  }

  LocalRepository open(Path folder) {
    LocalRepository local = LocalRepository.open(List.of(folder), environment);
    opened.add(local);
    return local;
  }

  LocalRepository open() {
    return open(repo.root());
  }

  @Test
  void searchesSourcesForWholeWordsInTheirCase() {
    repo.write("src/d.ts", "roundFares(); AddVat(); run('--no-dry-run');")
        .write("docs/x.md", "roundFare")
        .commit();
    repo.write("src/new.ts", "addLevy();");
    List<String> words = List.of("roundFare", "roundFares", "addVat", "dry-run", "dry", "addLevy");
    SourceSearch stored = open().at("HEAD").sources();
    SourceSearch onDisk = open().current().sources();
    stored.prefetch(words);
    assertThat(words)
        .filteredOn(word -> stored.find(word).isAbsent())
        .containsExactly("roundFare", "addVat", "addLevy");
    assertThat(words)
        .filteredOn(word -> onDisk.find(word).isAbsent())
        .containsExactly("roundFare", "addVat");
    assertThat(stored.find("dry-run").paths()).containsExactly("src/d.ts");
  }

  @Test
  void historyShowsANameThatTheSourcesLostUnlessItIsCutShort() {
    repo.write("AGENTS.md", "Call `roundFare()`, then `parseFloat()`.\n")
        .write("src/d.ts", "export function roundFare() {}\n")
        .commit();
    repo.write("src/d.ts", "export {};\n").commit().commit();
    assertThat(deadSymbols(open()))
        .singleElement()
        .asString()
        .startsWith("`roundFare` is in no source file now. It was in `src/d.ts` at ");
    assertThat(deadSymbols(open(cloned("--depth=2")))).isEmpty();
  }

  private static List<String> deadSymbols(LocalRepository local) {
    return new Linter(Config.DEFAULT, RuleTester.TODAY)
        .inspect(local.current()).findings().stream()
            .filter(finding -> finding.rule().equals("dead-symbol"))
            .map(Finding::message)
            .toList();
  }

  private static List<String> files(Snapshot snapshot) {
    return snapshot.tree().filesUnder("");
  }

  private Path cloned(String... options) {
    repo.git("config", "uploadpack.allowFilter", "true");
    Path clone = home.resolve("clone");
    repo.git(
        Stream.of(
                List.of("clone", "-q"),
                List.of(options),
                List.of(repo.root().toUri().toString(), clone.toString()))
            .flatMap(List::stream)
            .toArray(String[]::new));
    return clone;
  }

  private static void assertRefused(LocalRepository local, String path, String cause) {
    Snapshot snapshot = local.current();
    List<FileChange> change =
        List.of(new FileChange(path, snapshot.read(path).orElse(null), Blob.of("new")));
    assertThat(snapshot.with(change).obstacleToWriting(path)).get().asString().contains(cause);
    assertThatThrownBy(() -> local.write(change))
        .hasMessageContainingAll(path, cause, "Nothing was changed");
  }

  private static Map<Path, Blob> contents(Path folder) throws IOException {
    Map<Path, Blob> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      files.forEach(file -> FolderSnapshot.read(file).ifPresent(blob -> contents.put(file, blob)));
    }
    return contents;
  }

  @Test
  void theWorkTreeIsWhatGitWouldCommit() throws IOException {
    repo.write(".gitignore", "dist/\n").write("dist/kept.js", "").git("add", "-f", "dist/kept.js");
    repo.write("dist/built.js", "").write("né w.md", "").write("node_modules/x/AGENTS.md", "");
    Files.delete(repo.root().resolve("src/a.ts"));
    Files.move(repo.root().resolve("docs"), home.resolve("elsewhere"));
    Files.createSymbolicLink(repo.root().resolve("docs"), home.resolve("elsewhere"));
    Snapshot snapshot = open().current();
    assertThat(files(snapshot))
        .containsExactly(
            ".gitignore", "AGENTS.md", "dist/kept.js", "docs", "né w.md", "src/b/c.ts");
    assertThat(snapshot.obstacleToWriting("dist/kept.js")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--cone src/b", "--no-cone /*.md /src/b/ /src/*.ts"})
  void aSparseCheckoutIsWholeAndWrittenOnlyInside(String patterns) {
    repo.git(("sparse-checkout set " + patterns).split(" "));
    Snapshot snapshot = open().current();
    assertThat(repo.root().resolve("docs")).doesNotExist();
    assertThat(files(snapshot)).isEqualTo(FILES);
    assertThat(snapshot.read("docs/old.md")).contains(Blob.of("docs/old.md"));
    for (String outside : List.of("docs/old.md", "docs/agents/new.md", "src/other/new.md")) {
      assertRefused(open(), outside, "outside the sparse checkout");
    }
    for (String inside : List.of("AGENTS.md", "NEW.md", "src/new.ts", "src/b/deep/new.md")) {
      assertThat(snapshot.obstacleToWriting(inside)).isEmpty();
    }
    repo.git("sparse-checkout", "disable");
    assertThat(open().current().obstacleToWriting("docs/new.md")).isEmpty();
  }

  @Test
  void aSparseIndexIsExpandedWithoutATrace() throws Throwable {
    repo.git("sparse-checkout", "set", "--sparse-index", "src");
    repo.write("src/a.ts", "staged").git("add", "src/a.ts");
    Map<Path, Blob> before = contents(repo.root());
    readsOrRefuses(
        "sparse index",
        () -> {
          assertThat(open().current().read("docs/old.md")).contains(Blob.of("docs/old.md"));
          assertThat(files(open().staged("HEAD").head())).isEqualTo(FILES);
          assertRefused(open(), "docs/new.md", "outside the sparse checkout");
        });
    assertThat(contents(repo.root())).isEqualTo(before);
  }

  @Test
  void aSplitIndexTracksIgnoredFiles() throws Throwable {
    repo.write(".git/info/exclude", "AGENTS.md\n").git("update-index", "--split-index");
    readsOrRefuses("split", () -> assertThat(files(open().current())).isEqualTo(FILES));
  }

  @Test
  void sha256() throws Throwable {
    TempRepo modern =
        filled(new TempRepo(Files.createDirectory(home.resolve("new")), "--object-format=sha256"));
    Files.move(modern.root().resolve("src/a.ts"), modern.root().resolve("src/z.ts"));
    readsOrRefuses(
        "SHA-256",
        () -> {
          LocalRepository local = open(modern.root());
          assertThat(local.change("main", null).renames()).containsEntry("src/a.ts", "src/z.ts");
          assertThat(local.staged("HEAD").head().read("src/a.ts")).contains(Blob.of(CODE));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"--skip-worktree", "--assume-unchanged"})
  void aFileThatGitDoesNotWatchIsReadAndNeverWritten(String flag) throws IOException {
    repo.git("update-index", flag, "AGENTS.md", "src/a.ts");
    Files.delete(repo.write("AGENTS.md", "mine").root().resolve("src/a.ts"));
    Snapshot snapshot = open().current();
    assertThat(snapshot.tree().isComplete()).isTrue();
    assertThat(snapshot.read("AGENTS.md")).contains(Blob.of("mine"));
    assertThat(snapshot.read("src/a.ts")).contains(Blob.of(CODE));
    assertRefused(open(), "AGENTS.md", "git would miss");
  }

  @ParameterizedTest
  @ValueSource(strings = {"project/.git/info/exclude", ".config/git/ignore", "named"})
  void everyIgnoreFileCounts(String file) {
    repo.write("../" + file, "notes/\n*.local.md\n");
    if (file.equals("named")) {
      repo.write("../.gitconfig", "[core]\nexcludesFile = ~/named\n");
    }
    repo.write("CLAUDE.local.md", "").write("src/.gitignore", "!*.local.md\n");
    Snapshot snapshot = open().current();
    assertThat(snapshot.tree().exists("CLAUDE.local.md")).isFalse();
    assertThat(snapshot.obstacleToWriting("src/a.local.md")).isEmpty();
    assertThat(snapshot.obstacleToWriting(":odd/notes")).isEmpty();
    assertRefused(open(), "notes/agents/new.md", "ignored by git");
  }

  @Test
  void anIgnoredFolderIsAPlainOne() {
    repo.write(".gitignore", "scratch/\n").write("scratch/AGENTS.md", "");
    assertThat(files(open(repo.root().resolve("scratch")).current())).containsExactly("AGENTS.md");
  }

  @Test
  void aPartialCloneFailsOnlyForWhatIsReadAndFetchesNothing() throws IOException {
    repo.git("mv", "src/a.ts", "src/z.ts");
    repo.git("rm", "-q", "docs/old.md");
    repo.write("AGENTS.md", "later").write("new.md", "new").commit();
    Path clone = cloned("--filter=blob:none", "-c", "protocol.file.allow=always");
    Map<Path, Blob> before = contents(clone);
    Change change = open(clone).change("HEAD~", null);
    change.base().prefetch(FILES);
    assertThatThrownBy(() -> change.base().read("AGENTS.md"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("AGENTS.md", "partial clone");
    assertThat(change.base().read("src/a.ts")).contains(Blob.of(CODE));
    assertThat(change.renames()).isEqualTo(Map.of("src/a.ts", "src/z.ts"));
    assertThat(contents(clone)).isEqualTo(before);
  }

  @Test
  void aCloneWithoutTreesSaysSo() {
    repo.write("AGENTS.md", "later").commit();
    LocalRepository local = open(cloned("--filter=tree:0"));
    assertThatThrownBy(() -> local.at("HEAD~")).hasMessageContaining("partial clone");
  }

  @Test
  void aLinkCheckedOutAsTextIsALink() throws IOException {
    Path link = Files.createSymbolicLink(repo.root().resolve("CLAUDE.md"), Path.of("AGENTS.md"));
    repo.commit();
    LocalRepository local = open(cloned("-c", "core.symlinks=false"));
    assertThat(local.current().realFile("CLAUDE.md")).contains("AGENTS.md");
    assertRefused(local, "CLAUDE.md", "symbolic link");

    Files.delete(link);
    repo.write("CLAUDE.md", "Where links work, this replaces one.");
    assertThat(open().current().realFile("CLAUDE.md")).contains("CLAUDE.md");
  }

  @Test
  void aLinkedWorkTreeHasItsOwnIndexAndSparseSet() {
    Path linked = home.resolve("linked");
    repo.write(".git/info/exclude", "*.tmp\n").git("worktree", "add", "-q", linked.toString());
    repo.git("-C", linked.toString(), "sparse-checkout", "set", "src");
    environment.put("GIT_DIR", repo.root().resolve(".git").toString());
    assertThat(files(open(linked).current())).isEqualTo(FILES);
    assertRefused(open(linked), "docs/new.md", "sparse");
    assertRefused(open(linked), "a.tmp", "ignored");
    assertThat(open().current().obstacleToWriting("docs/new.md")).isEmpty();
  }

  @Test
  void submodulesAndNestedRepositoriesAreLeaves() throws IOException {
    String origin = cloned().toString();
    repo.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", origin, "lib");
    filled(new TempRepo(Files.createDirectory(repo.root().resolve("nested"))));
    FileTree tree = open().current().tree();
    assertThat(List.of("lib", "nested")).allMatch(path -> tree.hasMode(path, Entry.Mode.SUBMODULE));
    assertThat(tree.named("AGENTS.md")).containsExactly("AGENTS.md");
    assertRefused(open(), "lib/new.md", "submodule");
    assertThat(files(open(repo.root().resolve("lib")).current())).isEqualTo(FILES);
  }

  @Test
  void stagedIsWhatTheCommitWouldHold() throws IOException {
    Files.copy(repo.root().resolve(".git/index"), repo.root().resolve(".git/next-index"));
    repo.git("mv", "src/a.ts", "src/z.ts");
    repo.write("AGENTS.md", "unstaged").write("announced.md", "").git("add", "-N", "announced.md");
    Change change = open().staged("HEAD");
    assertThat(change.renames()).isEqualTo(Map.of("src/a.ts", "src/z.ts"));
    assertThat(change.head().read("AGENTS.md")).contains(Blob.of("AGENTS.md"));
    assertThat(change.head().tree().exists("announced.md")).isFalse();

    environment.put("GIT_INDEX_FILE", ".git/next-index");
    assertThat(files(open(repo.root().resolve("src")).staged("HEAD").head())).isEqualTo(FILES);
  }

  @Test
  void aFileThatWasMovedAndEditedIsARename() throws IOException {
    Files.delete(repo.write("lib/z.ts", CODE + "// more\n").root().resolve("src/a.ts"));
    assertThat(open().change("main", null).renames()).isEqualTo(Map.of("src/a.ts", "lib/z.ts"));
  }

  @Test
  void aVastFileIsPassedOver() {
    Snapshot head =
        open(repo.write("big", new byte[Blob.MAX_BYTES + 1]).commit().root()).at("HEAD");
    assertThat(head.read("big")).contains(Blob.TOO_LARGE);
    assertThat(head.read("src/a.ts")).contains(Blob.of(CODE));
  }

  @Test
  void theMainBranchIsTheRemotesOrACustomaryOne() {
    repo.git("branch", "-m", "master");
    assertThat(open().mainBranch()).contains("master");
    repo.git("branch", "-m", "stable");
    assertThat(open().mainBranch()).isEmpty();
    assertThat(open(cloned()).mainBranch()).contains("origin/stable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nope", "--all", "HEAD~9", "HEAD:src", "HEAD..HEAD", "^HEAD"})
  void anUnknownRevisionIsNamed(String revision) {
    assertThatThrownBy(() -> open().at(revision)).hasMessage("Unknown revision: " + revision);
  }

  @Test
  void aDamagedIndexIsNamed() {
    repo.write(".git/index", "DIRC");
    assertThatThrownBy(() -> open().current()).hasMessageContaining("index is damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs", "docs/old.md"})
  void whatMayNotBeReadIsNamed(String path) {
    Path locked = repo.root().resolve(path);
    locked.toFile().setReadable(false, false);
    assumeFalse(Files.isReadable(locked), "The superuser reads everything.");
    assertThatThrownBy(() -> open().current().read("docs/old.md"))
        .hasMessageContainingAll(path, "Permission denied");
  }

  @Test
  void aRepositoryCanRunNothing() throws IOException {
    repo.write(".gitattributes", "* filter=own diff=own\n").commit();
    repo.write("AGENTS.md", "later").commit();
    Path clone = cloned("--filter=blob:none");
    Path marker = home.resolve("ran");
    Path script = Files.writeString(home.resolve("script"), "#!/bin/sh\n: > '" + marker + "'\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    Files.createDirectories(clone.resolve(".git/hooks"));
    for (String hook : List.of("post-index-change", "reference-transaction")) {
      Files.createSymbolicLink(clone.resolve(".git/hooks").resolve(hook), script);
    }
    for (String key :
        List.of(
            "core.fsmonitor",
            "core.pager",
            "diff.external",
            "diff.own.command",
            "diff.own.textconv",
            "filter.own.clean",
            "filter.own.smudge",
            "filter.own.process",
            "remote.origin.uploadpack")) {
      repo.git("-C", clone.toString(), "config", key, script.toString());
    }
    repo.git("-C", clone.toString(), "config", "protocol.file.allow", "always");
    Files.move(clone.resolve("src/a.ts"), clone.resolve("src/z.ts"));
    Files.writeString(clone.resolve("AGENTS.md"), "newer");
    Map<Path, Blob> before = contents(clone);

    LocalRepository local = open(clone);
    assertThat(local.change("HEAD", null).renames()).containsKey("src/a.ts");
    assertThat(local.staged("HEAD").head().read("AGENTS.md")).contains(Blob.of("later"));
    assertThat(local.current().obstacleToWriting("new.md")).isEmpty();
    assertThatThrownBy(() -> local.at("HEAD~").read("AGENTS.md")).hasMessageContaining("partial");

    assertThat(marker).doesNotExist();
    assertThat(contents(clone)).isEqualTo(before);
    repo.git("-C", clone.toString(), "ls-files");
    assertThat(marker).as("git left to itself runs the script").exists();
  }

  private static History lookUp(Snapshot snapshot, String... paths) {
    snapshot.history().lookUp(List.of(paths));
    return snapshot.history();
  }

  private History.Removal removalByHead(String successor) {
    return new History.Removal(
        Optional.of(repo.git("rev-parse", "HEAD").strip()), Optional.ofNullable(successor));
  }

  @Test
  void historyTellsWhatWasDeletedFromWhatNeverWas() {
    repo.write("docs/日 [1].md", "one").commit().git("rm", "-rq", "docs");
    repo.commit();
    History.Removal removal = removalByHead(null);
    repo.write("AGENTS.md", "later").commit();
    History history = lookUp(open().current(), "docs", "docs/日 [1].md", "docs/*.md", "src/z.ts");
    assertThat(history.removalOf("docs")).contains(removal);
    assertThat(history.removalOf("docs/日 [1].md")).contains(removal);
    assertThat(List.of("docs/*.md", "src/z.ts")).allMatch(history::neverHeld);
    assertThat(List.of("docs", "not/asked.ts")).noneMatch(history::neverHeld);
  }

  @Test
  void historyGivesTheNewestSubjectsFirst() {
    repo.git("commit", "--allow-empty", "-m", "Fix the tide\n\nIt was late.");
    repo.git("commit", "--allow-empty", "-m", "Revert the anchor");
    assertThat(open().current().history().subjects())
        .startsWith("Revert the anchor", "Fix the tide");
  }

  @Test
  void historyFollowsRenamesOfFilesAndFolders() {
    repo.git("mv", "src", "lib");
    repo.write("lib/a.ts", CODE + "// moved\n").commit();
    History.Removal file = removalByHead("lib/z.ts");
    History.Removal folder = removalByHead("lib/b");
    repo.git("mv", "lib/a.ts", "lib/z.ts");
    repo.commit();
    History history = lookUp(open().at("HEAD"), "src/a.ts", "src/b");
    assertThat(history.removalOf("src/a.ts")).contains(file);
    assertThat(history.removalOf("src/b")).contains(folder);
  }

  @Test
  void aDeletionThatIsNotCommittedHasNoCommit() {
    repo.commit().git("rm", "-q", "docs/old.md");
    assertThat(lookUp(open().current(), "docs/old.md").removalOf("docs/old.md"))
        .contains(new History.Removal(Optional.empty(), Optional.empty()));
  }

  @Test
  void oneCommitAndTheTreesOfAReviewProveNothing() {
    assertThat(lookUp(open().current(), "z.ts").neverHeld("z.ts")).isFalse();
    repo.commit().commit();
    Change change = open().change("HEAD~", "HEAD");
    assertThat(List.of(change.base(), change.head())).noneMatch(tree -> tree.history().isAtHand());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--depth=2", "--filter=tree:0"})
  void aCloneWithoutItsPastProvesNothing(String option) {
    repo.write("AGENTS.md", "later").commit().write("AGENTS.md", "last").commit();
    assertThat(lookUp(open(cloned(option)).current(), "z.ts").neverHeld("z.ts")).isFalse();
  }

  @Test
  void aCloneWithoutOldContentsStillKnowsWhatWent() {
    repo.git("rm", "-q", "src/a.ts");
    repo.write("src/z.ts", CODE + "// moved\n").commit();
    assertThat(
            lookUp(open(cloned("--filter=blob:none")).current(), "src/a.ts").removalOf("src/a.ts"))
        .contains(removalByHead(null));
  }
}
