package dev.agentsmd.repo;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a set of changes into a folder: all of them or none. Text stands at its destination before
 * it is cut from its source, and a journal lets the next run settle a write that was killed.
 */
final class FolderWriter {
  private static final String UNCHANGED = "Nothing was changed.";

  private final Path root;
  private final Path journalFile;
  private final DurableFiles files;

  FolderWriter(Path root) {
    this(root, () -> {});
  }

  FolderWriter(Path root, Runnable afterStep) {
    this.root = root.toAbsolutePath();
    this.journalFile = this.root.resolve(Journal.NAME);
    this.files = new DurableFiles(afterStep);
  }

  void write(List<FileChange> changes) {
    if (changes.isEmpty()) {
      return;
    }
    changes.forEach(this::requireAsPlanned);
    Journal journal = new Journal(destinationsFirst(changes), missingFolders(changes));
    String path = journal.changes().get(0).path();
    try (FileChannel held = lockJournal(CREATE_NEW)) {
      try {
        files.fill(held, journal.toBytes());
        files.syncName(journalFile);
        for (FileChange change : journal.changes()) {
          path = change.path();
          files.put(root.resolve(path), change.after());
        }
        Files.delete(journalFile);
      } catch (IOException e) {
        throw cannotWrite(path, e, undoAfterFailure(journal));
      }
    } catch (IOException e) {
      throw cannotWrite(path, e, UNCHANGED);
    }
  }

  /** Undoes a write that was killed, or finishes it if a person has built on it since. */
  void settle() {
    if (!Files.exists(journalFile, NOFOLLOW_LINKS)) {
      return;
    }
    try (FileChannel held = lockJournal(READ)) {
      Journal journal = Journal.parse(Channels.newInputStream(held).readAllBytes());
      journal.changes().forEach(change -> requireNoLink(change.path()));
      journal.newFolders().forEach(this::requireNoLink);
      settle(journal);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot settle the interrupted fix in "
              + journalFile
              + ": "
              + DurableFiles.cause(e)
              + ".",
          e);
    }
  }

  private void settle(Journal journal) throws IOException {
    Map<WriteProgress, List<FileChange>> changes =
        journal.changes().stream().collect(groupingBy(this::progressOf));
    Set<WriteProgress> edits =
        changes.keySet().stream().filter(WriteProgress::isEdited).collect(toSet());
    if (edits.size() > 1 || edits.contains(WriteProgress.UNCLEAR)) {
      throw new BadInputException(
          journal.changes().stream()
              .map(FileChange::path)
              .collect(
                  joining(
                      ", ",
                      "A fix was interrupted and its files were edited since, so text may stand twice in ",
                      ". Keep one copy, then delete " + journalFile + ".")));
    }
    if (edits.contains(WriteProgress.EDITED_WHEN_DONE)) {
      for (FileChange change : changes.getOrDefault(WriteProgress.PENDING, List.of())) {
        files.put(root.resolve(change.path()), change.after());
      }
    } else {
      undo(journal);
    }
    clear(journal);
  }

  private FileChannel lockJournal(OpenOption how) throws IOException {
    FileChannel channel = FileChannel.open(journalFile, how, WRITE, NOFOLLOW_LINKS);
    if (channel.tryLock() == null) {
      channel.close();
      throw new BadInputException("Another agentsmd is writing to " + root + ". " + UNCHANGED);
    }
    return channel;
  }

  private List<FileChange> destinationsFirst(List<FileChange> changes) {
    Set<String> cut =
        changes.stream().flatMap(change -> WriteProgress.cut(change).stream()).collect(toSet());
    Map<FileChange, Integer> turns =
        changes.stream().collect(toMap(change -> change, change -> turn(change, changes, cut)));
    return changes.stream().sorted(comparingInt(change -> turns.getOrDefault(change, 0))).toList();
  }

  /** New files, files that only gain, files that gain and give, files that give, deletions. */
  private int turn(FileChange change, List<FileChange> all, Set<String> cut) {
    if (change.after() == null) {
      return all.stream().anyMatch(other -> takesThePlaceOf(other, change)) ? 0 : 5;
    }
    if (change.before() == null) {
      return 1;
    }
    if (WriteProgress.cut(change).isEmpty()) {
      return 2;
    }
    return Collections.disjoint(WriteProgress.added(change), cut) ? 4 : 3;
  }

  /** Where agents.md and AGENTS.md are one file, the old name has to go first. */
  private boolean takesThePlaceOf(FileChange created, FileChange deleted) {
    return created.before() == null
        && created.path().equalsIgnoreCase(deleted.path())
        && Files.exists(root.resolve(created.path()));
  }

  private List<String> missingFolders(List<FileChange> changes) {
    return changes.stream()
        .flatMap(change -> RepoPaths.downTo(RepoPaths.parent(change.path())).stream())
        .distinct()
        .filter(folder -> !Files.exists(root.resolve(folder)))
        .toList();
  }

  private void requireAsPlanned(FileChange change) {
    requireNoLink(change.path());
    if (!Objects.equals(onDisk(change.path()), change.before())) {
      throw new BadInputException(
          change.path() + " is not on disk as the fix expects it. " + UNCHANGED);
    }
  }

  private void requireNoLink(String path) {
    if (!root.resolve(path).startsWith(root)) {
      throw new BadInputException(path + " is outside " + root + ". " + UNCHANGED);
    }
    if (RepoPaths.upFrom(path).stream()
        .anyMatch(each -> !each.isEmpty() && Files.isSymbolicLink(root.resolve(each)))) {
      throw new BadInputException(path + " is behind a symbolic link. " + UNCHANGED);
    }
  }

  private WriteProgress progressOf(FileChange change) {
    return WriteProgress.of(change, onDisk(change.path()));
  }

  /** The file of exactly this name, also where the file system ignores letter case. */
  private @Nullable Blob onDisk(String path) {
    Path file = root.resolve(path);
    String[] siblings = root.resolve(RepoPaths.parent(path)).toFile().list();
    return siblings != null && List.of(siblings).contains(RepoPaths.name(path))
        ? FolderSnapshot.read(file).orElse(null)
        : null;
  }

  /** Backwards, so that a source has its text again before the destination gives it up. */
  private void undo(Journal journal) throws IOException {
    for (int at = journal.changes().size() - 1; at >= 0; at--) {
      FileChange change = journal.changes().get(at);
      if (progressOf(change) == WriteProgress.DONE) {
        files.put(root.resolve(change.path()), change.before());
      }
    }
  }

  /** Removes the drafts, the new folders that hold nothing, and last the journal. */
  private void clear(Journal journal) throws IOException {
    for (FileChange change : journal.changes()) {
      Path draft = DurableFiles.draftOf(root.resolve(change.path()));
      if (Files.exists(draft, NOFOLLOW_LINKS)) {
        Files.delete(draft);
      }
    }
    for (int at = journal.newFolders().size() - 1; at >= 0; at--) {
      Path folder = root.resolve(journal.newFolders().get(at));
      String[] children = folder.toFile().list();
      if (children != null && children.length == 0) {
        Files.delete(folder);
      }
    }
    Files.delete(journalFile);
  }

  private String undoAfterFailure(Journal journal) {
    try {
      undo(journal);
      clear(journal);
      return UNCHANGED;
    } catch (IOException e) {
      return "Undoing the earlier writes failed too ("
          + DurableFiles.cause(e)
          + "). The next fix settles them.";
    }
  }

  private static BadInputException cannotWrite(String path, IOException failure, String outcome) {
    return new BadInputException(
        "Cannot write " + path + ": " + DurableFiles.cause(failure) + ". " + outcome, failure);
  }
}
