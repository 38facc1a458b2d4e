package dev.agentsmd.repo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Paths inside a repository: slash-separated, relative to the root, which is the empty string. */
public final class RepoPaths {
  private RepoPaths() {}

  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The text after the name's last dot. A name such as {@code .gitignore} has none. */
  public static String extension(String path) {
    String name = name(path);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1);
  }

  public static String join(String folder, String path) {
    return folder.isEmpty() || path.isEmpty() ? folder + path : folder + "/" + path;
  }

  /** Follows {@code relative} from {@code folder}; empty if that leaves the repository. */
  public static Optional<String> resolve(String folder, String relative) {
    Deque<String> kept = new ArrayDeque<>();
    for (String segment : segments(join(folder, relative))) {
      if (segment.equals("..")) {
        if (kept.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!segment.equals(".")) {
        kept.add(segment);
      }
    }
    return Optional.of(String.join("/", kept));
  }

  /** How a file in {@code folder} would write {@code path}. */
  public static String relativize(String folder, String path) {
    String common = commonFolder(folder, path);
    String up = "../".repeat(segments(below(common, folder)).size());
    String relative = up + below(common, path);
    return relative.isEmpty() ? "." : relative;
  }

  /** Whether {@code path} is {@code folder} or lies below it. */
  public static boolean isWithin(String path, String folder) {
    return folder.isEmpty()
        || (path.startsWith(folder)
            && (path.length() == folder.length() || path.charAt(folder.length()) == '/'));
  }

  /** The part of {@code path} below {@code folder}, which must hold it. */
  public static String below(String folder, String path) {
    return folder.isEmpty() ? path : path.substring(Math.min(path.length(), folder.length() + 1));
  }

  /** Whether the last segments of {@code path} are {@code tail}. */
  public static boolean endsWith(String path, String tail) {
    return path.endsWith(tail)
        && (path.length() == tail.length()
            || path.charAt(path.length() - tail.length() - 1) == '/');
  }

  public static String commonFolder(String one, String other) {
    String common = one;
    while (!isWithin(other, common)) {
      common = parent(common);
    }
    return common;
  }

  /** The folder itself, then each one above it, ending with the root. */
  public static List<String> upFrom(String folder) {
    List<String> folders = new ArrayList<>();
    for (String at = folder; !at.isEmpty(); at = parent(at)) {
      folders.add(at);
    }
    folders.add("");
    return folders;
  }

  /** The root, then each folder on the way down, ending with the folder itself. */
  public static List<String> downTo(String folder) {
    List<String> folders = upFrom(folder);
    Collections.reverse(folders);
    return folders;
  }

  public static List<String> segments(String path) {
    List<String> segments = new ArrayList<>();
    for (String segment : path.split("/")) {
      if (!segment.isEmpty()) {
        segments.add(segment);
      }
    }
    return segments;
  }
}
