package dev.agentsmd.repo;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** The commits that lead up to one commit. Each question costs at most a few round trips. */
@API(status = INTERNAL)
public interface CommitLog {
  /** How many commits a log on this machine goes back. */
  int MAX_WALK = 5000;

  /**
   * The newest commit that changed each path, or anything below it.
   *
   * @param complete whether a path with no commit was never there. It is not so for a log that was
   *     cut short, nor for one of a single commit.
   */
  record LastChanges(Map<String, String> commits, boolean complete) {}

  /**
   * The files that one commit took from their places.
   *
   * @param renames from old path to new, for those of them that it moved
   */
  record Losses(List<String> files, Map<String, String> renames) {}

  LastChanges lastChanges(Collection<String> paths) throws IOException;

  /** The first lines of the newest commits' messages, newest first. */
  List<String> subjects(int count) throws IOException;

  /** By commit. It may leave some out. */
  Map<String, Losses> losses(Collection<String> commits) throws IOException;
}
