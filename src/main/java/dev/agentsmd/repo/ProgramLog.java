package dev.agentsmd.repo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Asks the git program about past commits, with one process for each question. */
final class ProgramLog implements CommitLog {
  /** With {@code --sparse} git prints every commit that it walks, so the count bounds the walk. */
  private static final String LOG =
      "--literal-pathspecs log --stdin --full-history --sparse --no-merges --no-follow --root"
          + " --no-renames --no-use-mailmap --no-color --format=%H --max-count="
          + MAX_WALK;

  private static final String SUBJECTS =
      "log --stdin -z --no-show-signature --no-color --format=%s --max-count=";
  private static final String DIFF =
      "diff-tree --stdin -r --diff-filter=DR --no-rename-empty -l1000";
  private static final String NAMES = " -z --name-status --no-ext-diff --no-textconv";

  /** A file that a commit changed. Its new path is empty unless it was renamed. */
  private interface Reader {
    void changed(String commit, String path, String newPath);
  }

  private final GitLauncher git;
  private final String tip;

  ProgramLog(GitLauncher git, String tip) {
    this.git = git;
    this.tip = tip;
  }

  @Override
  public LastChanges lastChanges(Collection<String> paths) throws IOException {
    Set<String> wanted = Set.copyOf(paths);
    Map<String, String> commits = new HashMap<>();
    int walked =
        read(
            LOG,
            tip + "\n--\n" + String.join("\n", paths),
            (commit, file, newPath) ->
                RepoPaths.upFrom(file).stream()
                    .filter(wanted::contains)
                    .forEach(path -> commits.putIfAbsent(path, commit)));
    return new LastChanges(commits, walked > 1 && walked < MAX_WALK);
  }

  @Override
  public List<String> subjects(int count) throws IOException {
    List<String> subjects = new ArrayList<>();
    try (GitProcess process = git.start((SUBJECTS + count).split(" "))) {
      process.send(tip + "\n");
      process.endInput();
      for (String subject = process.next('\0'); subject != null; subject = process.next('\0')) {
        subjects.add(subject);
      }
      if (process.exitCode() != 0) {
        throw process.failure();
      }
    }
    return subjects;
  }

  @Override
  public Map<String, Losses> losses(Collection<String> commits) throws IOException {
    try {
      return losses(commits, "-M50%");
    } catch (IOException lacksContents) {
      // A partial clone may not hold the old files, but equal ids need no reading.
      return losses(commits, "-M100%");
    }
  }

  private Map<String, Losses> losses(Collection<String> commits, String similarity)
      throws IOException {
    Map<String, Losses> all = new HashMap<>();
    read(
        DIFF + " " + similarity,
        String.join("\n", commits),
        (commit, file, newPath) -> {
          Losses losses =
              all.computeIfAbsent(commit, key -> new Losses(new ArrayList<>(), new HashMap<>()));
          losses.files().add(file);
          if (!newPath.isEmpty()) {
            losses.renames().put(file, newPath);
          }
        });
    return all;
  }

  /** Reads ids, each followed by the statuses and paths of its files, and counts the ids. */
  private int read(String command, String input, Reader reader) throws IOException {
    int commits = 0;
    try (GitProcess process = git.start((command + NAMES).split(" "))) {
      process.send(input + "\n");
      process.endInput();
      String commit = "";
      for (String record = process.next('\0'); record != null; record = process.next('\0')) {
        String word = record.strip();
        if (word.length() > "R100".length()) {
          commit = word;
          commits++;
        } else {
          reader.changed(commit, path(process), word.startsWith("R") ? path(process) : "");
        }
      }
      if (process.exitCode() != 0) {
        throw process.failure();
      }
    }
    return commits;
  }

  private static String path(GitProcess process) throws IOException {
    String path = process.next('\0');
    if (path == null) {
      throw process.failure();
    }
    return path;
  }
}
