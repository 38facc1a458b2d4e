package dev.agentsmd.document;

import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Parses each distinct content once, however many files and trees hold it. */
public final class Documents {
  private final Map<Blob, Optional<Document>> parsed = new HashMap<>();

  /** Empty if the path leads to no file, or to one that is binary or too large. */
  public Optional<Document> read(Snapshot snapshot, String path) {
    return snapshot
        .realFile(path)
        .flatMap(snapshot::read)
        .flatMap(
            blob -> parsed.computeIfAbsent(blob, bytes -> Source.decode(bytes).map(Document::new)));
  }
}
