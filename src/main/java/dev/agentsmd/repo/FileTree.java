package dev.agentsmd.repo;

import static java.util.Comparator.comparing;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The paths of one snapshot, indexed for the questions that rules ask. */
public final class FileTree {
  public static final int MAX_ENTRIES = 500_000;

  private final List<Entry> entries;
  private final List<String> paths;
  private final Set<String> links = new LinkedHashSet<>();
  private final boolean complete;
  private @Nullable Map<String, List<String>> byName;
  private @Nullable List<String> besideTheCode;

  /** An incomplete tree is one whose listing was cut short: it proves no path absent. */
  public FileTree(Collection<Entry> entries, boolean complete) {
    requireWithinLimit(entries.size());
    this.entries = entries.stream().sorted(comparing(Entry::path)).toList();
    this.paths = this.entries.stream().map(Entry::path).toList();
    this.complete = complete;
    for (Entry entry : this.entries) {
      if (!entry.isRegular()) {
        links.add(entry.path());
      }
    }
  }

  /**
   * Refuses a tree that is too large. Whoever lists one calls this on the way, to refuse it early.
   */
  public static void requireWithinLimit(int entries) {
    if (entries > MAX_ENTRIES) {
      throw new PastALimitException(
          "The repository has more than 500,000 files, which is past the limit.");
    }
  }

  public boolean isComplete() {
    return complete;
  }

  public List<Entry> entries() {
    return entries;
  }

  public Optional<Entry> entry(String path) {
    int index = Collections.binarySearch(paths, path);
    return index < 0 ? Optional.empty() : Optional.of(entries.get(index));
  }

  /** Whether the path is a leaf: a file, a symlink or a submodule. */
  public boolean isFile(String path) {
    return Collections.binarySearch(paths, path) >= 0;
  }

  public boolean isFolder(String path) {
    if (path.isEmpty()) {
      return true;
    }
    int first = position(path + "/");
    return first < paths.size() && RepoPaths.isWithin(paths.get(first), path);
  }

  public boolean exists(String path) {
    return isFile(path) || isFolder(path);
  }

  public boolean hasMode(String path, Entry.Mode mode) {
    return entry(path).filter(entry -> entry.mode() == mode).isPresent();
  }

  /** Whether the path, or a folder on the way to it, is a symlink or a submodule. */
  public boolean passesThroughALink(String path) {
    for (String at = path; !links.isEmpty() && !at.isEmpty(); at = RepoPaths.parent(at)) {
      if (links.contains(at)) {
        return true;
      }
    }
    return false;
  }

  /** In the order of their paths. */
  public List<String> symlinks() {
    return links.stream().filter(path -> hasMode(path, Entry.Mode.SYMLINK)).toList();
  }

  /** Every leaf below a folder, at any depth. */
  public List<String> filesUnder(String folder) {
    // '0' is the character after '/'.
    return folder.isEmpty() ? paths : paths.subList(position(folder + "/"), position(folder + "0"));
  }

  /**
   * Every leaf that could be an instruction file, a manifest or settings. Most of a large tree is
   * code, and each search for such a file would otherwise pass over all of it.
   */
  @API(status = INTERNAL)
  public synchronized List<String> filesBesideTheCode() {
    if (besideTheCode == null) {
      besideTheCode = paths.stream().filter(path -> !SourceFiles.isPlainCode(path)).toList();
    }
    return besideTheCode;
  }

  /** Every leaf whose path begins with these characters. */
  public List<String> startingWith(String prefix) {
    return paths.subList(position(prefix), position(prefix + Character.MAX_VALUE));
  }

  /** The files and folders directly in a folder. */
  public List<String> children(String folder) {
    List<String> children = new ArrayList<>();
    List<String> files = filesUnder(folder);
    int index = 0;
    while (index < files.size()) {
      String file = files.get(index);
      int slash = file.indexOf('/', folder.length() + 1);
      String child = slash < 0 ? file : file.substring(0, slash);
      children.add(child);
      index += slash < 0 ? 1 : filesUnder(child).size();
    }
    return children;
  }

  /** The files and folders with exactly this name, anywhere. */
  public List<String> named(String name) {
    return namedIgnoringCase(name).stream().filter(path -> path.endsWith(name)).toList();
  }

  public List<String> namedIgnoringCase(String name) {
    return byName().getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
  }

  /** The files and folders whose last segments are {@code tail}. */
  public List<String> endingWith(String tail) {
    return namedIgnoringCase(RepoPaths.name(tail)).stream()
        .filter(path -> RepoPaths.endsWith(path, tail))
        .toList();
  }

  /** The nearest folder at or above the path that exists. */
  public String nearestFolder(String path) {
    String folder = path;
    while (!isFolder(folder)) {
      folder = RepoPaths.parent(folder);
    }
    return folder;
  }

  private int position(String path) {
    int index = Collections.binarySearch(paths, path);
    return index < 0 ? -index - 1 : index;
  }

  private synchronized Map<String, List<String>> byName() {
    if (byName == null) {
      Map<String, List<String>> index = new HashMap<>();
      String previous = "";
      for (String path : paths) {
        // A folder's files stand together, so it is new if the last path is outside it.
        for (String at = path; !RepoPaths.isWithin(previous, at); at = RepoPaths.parent(at)) {
          index
              .computeIfAbsent(
                  RepoPaths.name(at).toLowerCase(Locale.ROOT), name -> new ArrayList<>(1))
              .add(at);
        }
        previous = path;
      }
      byName = index;
    }
    return byName;
  }
}
