package dev.agentsmd.server.jobs;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.github.RemoteRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A pull request's merge base and head, with the same folders listed in both. */
record BaseAndHead(Snapshot base, Snapshot head) {

  static BaseAndHead of(RemoteRepository repository, PullRequest pull, Supplier<Linter> linter) {
    String tip = pull.head().commit();
    Supplier<String> mergeBase = ParallelReads.start(() -> repository.mergeBase(pull.base(), tip));
    Supplier<Optional<Snapshot>> base =
        ParallelReads.start(() -> repository.snapshotAtOnce(mergeBase.get()));
    Optional<Snapshot> head = repository.snapshotAtOnce(tip);
    // The trees share most blobs, so the head's are read while the base is being listed.
    head.ifPresent(Workspace::prefetch);
    if (base.get().isPresent() && head.isPresent()) {
      return new BaseAndHead(base.get().get(), head.get());
    }
    List<Snapshot> both =
        repository.snapshotsInParts(
            List.of(mergeBase.get(), tip), snapshot -> loadedBy(linter.get().open(snapshot)));
    return new BaseAndHead(both.get(0), both.get(1));
  }

  /** Where imports and symlinks lead an agent, whether or not anything is known to be there. */
  private static Stream<String> loadedBy(Workspace workspace) {
    Stream<String> links =
        workspace.tree().symlinks().stream()
            .filter(link -> Slot.of(link).isPresent() || ("/" + link).contains("/."));
    return Stream.concat(links, workspace.files().stream().flatMap(BaseAndHead::importedBy))
        .flatMap(path -> workspace.snapshot().follow(path).stream());
  }

  private static Stream<String> importedBy(InstructionFile file) {
    return Stream.concat(Stream.of(file.path()), file.slots().stream().map(Slot::path))
        .flatMap(
            from ->
                file.document().imports().stream()
                    .flatMap(written -> written.targetFrom(from).stream()));
  }
}
