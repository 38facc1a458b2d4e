package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import java.util.List;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** What a reader would count or list as the contents of a folder. */
@API(status = INTERNAL)
public final class FolderContents {
  /** Hidden files, tests and the files that only hold a folder together. */
  private static final Pattern INCIDENTAL =
      Pattern.compile(
          "[._].*|(index|mod|lib|main|doc|types|shared|conftest|package-info|README|AGENTS|CLAUDE|GEMINI)\\..*"
              + "|tests?|testdata|fixtures|examples|assets|test_.*|.*[._-](test|spec|stories|d|g)\\.\\w+");

  private FolderContents() {}

  public static List<String> of(String folder, FileTree tree) {
    return tree.children(folder).stream()
        .filter(path -> !INCIDENTAL.matcher(RepoPaths.name(path)).matches())
        .toList();
  }

  /** Folders are of one kind, and so are the files that share an extension. */
  public static String kindOf(String path, FileTree tree) {
    return tree.isFolder(path) ? "/" : RepoPaths.extension(path);
  }
}
