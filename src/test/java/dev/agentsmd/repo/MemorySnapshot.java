package dev.agentsmd.repo;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A snapshot written out in a test. A text that starts with {@code ->} makes a symlink. */
public final class MemorySnapshot extends Snapshot {
  private static final String LINK = "->";

  private final Map<String, Blob> files;

  public MemorySnapshot(Map<String, Blob> files, boolean complete) {
    super(
        new FileTree(
            files.keySet().stream()
                .map(
                    path ->
                        new Entry(
                            path,
                            isLink(files.get(path)) ? Entry.Mode.SYMLINK : Entry.Mode.FILE,
                            ""))
                .toList(),
            complete));
    this.files = new HashMap<>(files);
  }

  /** Takes paths and texts in turn. */
  public static Snapshot of(String... pathsAndTexts) {
    Map<String, Blob> files = new HashMap<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], Blob.of(pathsAndTexts[i + 1]));
    }
    return new MemorySnapshot(files, true);
  }

  private static boolean isLink(Blob blob) {
    return blob.utf8().startsWith(LINK);
  }

  @Override
  protected Map<String, Blob> load(List<Entry> entries) {
    return entries.stream()
        .collect(
            toMap(
                Entry::path,
                entry -> {
                  Blob blob = files.get(entry.path());
                  return isLink(blob) ? Blob.of(blob.utf8().substring(LINK.length())) : blob;
                }));
  }
}
