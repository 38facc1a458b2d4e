package dev.agentsmd.document;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Source;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/** Parses each distinct content once, however many files and trees hold it. */
public final class Documents {
  private final Map<Blob, Optional<Document>> parsed = new ConcurrentHashMap<>();

  /** Empty if the path leads to no file, or to one that is binary or too large. */
  public Optional<Document> read(Snapshot snapshot, String path) {
    return snapshot.realFile(path).flatMap(snapshot::read).flatMap(this::read);
  }

  @API(status = INTERNAL)
  public Optional<Document> read(Blob text) {
    return parsed.computeIfAbsent(text, bytes -> Source.decode(bytes).map(Document::new));
  }
}
