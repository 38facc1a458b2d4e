package dev.agentsmd.fix;

import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Excerpt;
import dev.agentsmd.rules.analysis.Row;
import java.util.List;
import java.util.concurrent.ForkJoinPool;

/**
 * Reads the files of one relocation on an idle core while the next is planned, so that the check of
 * the result finds them analysed. Nothing waits for it, and that check meets any failure itself.
 */
final class ReadAhead {
  private ReadAhead() {}

  static void start(List<FileChange> changes, Workspace workspace) {
    for (FileChange change : changes) {
      Blob text = change.after();
      if (text != null) {
        var unused =
            ForkJoinPool.commonPool()
                .submit(() -> workspace.document(text).ifPresent(ReadAhead::analyse));
      }
    }
  }

  private static void analyse(Document document) {
    Mentions.in(document);
    Commands.in(document);
    Row.in(document);
    Excerpt.in(document);
  }
}
