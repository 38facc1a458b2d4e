package dev.agentsmd.repo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toCollection;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How far one change of an interrupted write has come, judged by what its file holds. */
enum WriteProgress {
  PENDING,
  DONE,
  EDITED_WHILE_PENDING,
  EDITED_WHEN_DONE,
  UNCLEAR;

  /** An edited file descends from the side with which most of the changed lines agree. */
  static WriteProgress of(FileChange change, @Nullable Blob now) {
    if (Objects.equals(now, change.before())) {
      return PENDING;
    }
    if (Objects.equals(now, change.after())) {
      return DONE;
    }
    Set<String> held = lines(now);
    Set<String> added = added(change);
    Set<String> cut = cut(change);
    long arrived = added.stream().filter(held::contains).count();
    long gone = cut.stream().filter(line -> !held.contains(line)).count();
    if (2 * (arrived + gone) > added.size() + cut.size()) {
      return EDITED_WHEN_DONE;
    }
    return arrived == 0 ? EDITED_WHILE_PENDING : UNCLEAR;
  }

  static Set<String> added(FileChange change) {
    return onlyIn(change.after(), change.before());
  }

  static Set<String> cut(FileChange change) {
    return onlyIn(change.before(), change.after());
  }

  private static Set<String> onlyIn(@Nullable Blob one, @Nullable Blob other) {
    Set<String> lines = lines(one);
    lines.removeAll(lines(other));
    return lines;
  }

  private static Set<String> lines(@Nullable Blob file) {
    return (file == null ? "" : new String(file.bytes(), ISO_8859_1))
        .lines()
        .filter(line -> !line.isBlank())
        .collect(toCollection(HashSet::new));
  }

  boolean isEdited() {
    return this != PENDING && this != DONE;
  }
}
