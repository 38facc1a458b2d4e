package dev.agentsmd.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads which files a work tree tracks, from versions 2 to 4 of git's index. JGit can do this too,
 * but loading it for that takes a quarter of a whole check.
 */
final class GitIndex {
  private static final int SIGNATURE = 0x44495243;
  private static final int MODE_OFFSET = 24;
  private static final int STAT_BYTES = 40;
  private static final int EXTENDED = 0x4000;
  private static final int SKIP_WORK_TREE = 0x4000;

  private final ByteBuffer bytes;
  private final int idBytes;
  private byte[] path = new byte[0];

  private GitIndex(byte[] file, int idBytes) {
    this.bytes = ByteBuffer.wrap(file);
    this.idBytes = idBytes;
  }

  /** A sparse checkout leaves some files off the disk, which makes the tree incomplete. */
  static FileTree read(Path workTree) throws IOException {
    Path git = workTree.resolve(".git");
    // In a linked work tree or a submodule, .git is a file that names the folder.
    Path folder =
        Files.isDirectory(git)
            ? git
            : workTree.resolve(Files.readString(git).replace("gitdir:", "").strip());
    Path index = folder.resolve("index");
    if (!Files.exists(index)) {
      return new FileTree(List.of(), true);
    }
    Path config =
        Files.exists(folder.resolve("commondir"))
            ? folder
                .resolve(Files.readString(folder.resolve("commondir")).strip())
                .resolve("config")
            : folder.resolve("config");
    boolean sha256 =
        Files.exists(config)
            && Files.readString(config, StandardCharsets.ISO_8859_1)
                .contains("objectformat = sha256");
    try {
      return new GitIndex(Files.readAllBytes(index), sha256 ? 32 : 20).entries();
    } catch (BufferUnderflowException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NegativeArraySizeException e) {
      throw new IOException(index + " is damaged", e);
    }
  }

  private FileTree entries() {
    int version = bytes.getInt() == SIGNATURE ? bytes.getInt() : 0;
    if (version < 2 || version > 4) {
      throw new IllegalArgumentException("Unknown version");
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    boolean sparse = false;
    for (int left = bytes.getInt(); left > 0; left--) {
      int start = bytes.position();
      String mode = Integer.toOctalString(bytes.getInt(start + MODE_OFFSET));
      boolean extended = (bytes.position(start + STAT_BYTES + idBytes).getShort() & EXTENDED) != 0;
      sparse |= extended && (bytes.getShort() & SKIP_WORK_TREE) != 0;
      // Version 4 stores how much of the last path to drop, and pads nothing.
      String name = nextPath(version == 4 ? path.length - varint() : 0);
      if (version < 4) {
        bytes.position(start + (bytes.position() - start + 7) / 8 * 8);
      }
      if (!name.isEmpty()) {
        entries.put(name, new Entry(name, Entry.Mode.of(mode), ""));
      }
    }
    return new FileTree(entries.values(), !sparse);
  }

  private String nextPath(int shared) {
    int length = 0;
    while (bytes.get(bytes.position() + length) != 0) {
      length++;
    }
    path = Arrays.copyOf(path, shared + length);
    bytes.get(path, shared, length).get();
    return new String(path, UTF_8);
  }

  private int varint() {
    int next = bytes.get();
    int value = next & 0x7F;
    while (next < 0) {
      next = bytes.get();
      value = ((value + 1) << 7) | (next & 0x7F);
    }
    return value;
  }
}
