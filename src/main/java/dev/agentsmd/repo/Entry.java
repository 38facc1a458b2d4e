package dev.agentsmd.repo;

/**
 * One leaf of a tree.
 *
 * @param id the git object id, or empty for content that git has not stored
 */
public record Entry(String path, Mode mode, String id) {
  /** What git says the leaf is. */
  public enum Mode {
    FILE,
    EXECUTABLE,
    SYMLINK,
    SUBMODULE;

    /** Reads a mode as git writes it, such as {@code 100644}. */
    public static Mode of(String octal) {
      return switch (octal) {
        case "100755" -> EXECUTABLE;
        case "120000" -> SYMLINK;
        case "160000" -> SUBMODULE;
        default -> FILE;
      };
    }
  }

  public boolean isRegular() {
    return mode == Mode.FILE || mode == Mode.EXECUTABLE;
  }
}
