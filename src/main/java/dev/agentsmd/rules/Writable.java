package dev.agentsmd.rules;

import dev.agentsmd.repo.FileTree;
import dev.agentsmd.rules.analysis.WritablePaths;

/**
 * The released name of {@link WritablePaths}.
 *
 * @deprecated Not a part of the framework for rules. It keeps working, and gains nothing new.
 */
@Deprecated
public final class Writable {
  private Writable() {}

  public static boolean isWritable(String path, Workspace workspace) {
    return WritablePaths.isWritable(path, workspace);
  }

  public static boolean isPublishedSite(String docs, FileTree tree) {
    return WritablePaths.isPublishedSite(docs, tree);
  }
}
