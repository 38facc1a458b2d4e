package dev.agentsmd.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.RepoPaths;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** GitHub's answer about a tree. It can run to 25 MB, so only what is needed is kept of it. */
@JsonIgnoreProperties(ignoreUnknown = true)
record TreeResponse(@JsonProperty(required = true) List<Item> tree, boolean truncated) {

  /** A file, link, submodule or folder, by its path below the tree that was listed. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  record Item(String path, int mode, String id, int size) {
    private static final int FOLDER = 0x4000;

    @JsonCreator
    static Item read(
        @JsonProperty("path") String path,
        @JsonProperty("type") String type,
        @JsonProperty("mode") String mode,
        @JsonProperty("sha") String id,
        @JsonProperty("size") long size) {
      return new Item(
          path,
          type.equals("tree") ? FOLDER : Integer.parseInt(mode, 8),
          id,
          (int) Math.min(size, Integer.MAX_VALUE));
    }

    boolean isFolder() {
      return mode == FOLDER;
    }

    Entry entryIn(String folder) {
      return new Entry(
          RepoPaths.join(folder, path), Entry.Mode.of(Integer.toOctalString(mode)), id);
    }

    private Item below(String folder) {
      return new Item(RepoPaths.below(folder, path), mode, id, size);
    }
  }

  static TreeResponse recursive(RemoteRepository repository, String id) {
    return read(repository, id + "?recursive=1");
  }

  static TreeResponse oneLevel(RemoteRepository repository, String id) {
    return read(repository, id);
  }

  private static TreeResponse read(RemoteRepository repository, String tree) {
    Api api = repository.api();
    URI uri = URI.create(api.endpoints().api() + repository.route() + "/git/trees/" + tree);
    byte[] answer = api.send("GET", uri, new byte[0]).body();
    return GitHubFault.unchecked(() -> Transport.JSON.readValue(answer, TreeResponse.class));
  }

  /**
   * The folders that this listing of a tree shows in full, by id. GitHub does not say where it cuts
   * a listing, so there a folder counts only if what was seen of it has the folder's id.
   */
  Map<String, PackedFolder> wholeFolders(String treeId) {
    Map<String, String> ids = new HashMap<>(Map.of("", treeId));
    tree.stream().filter(Item::isFolder).forEach(folder -> ids.put(folder.path(), folder.id()));
    Map<String, List<Item>> contents = new HashMap<>();
    for (Item item : tree) {
      String folder = RepoPaths.parent(item.path());
      while (!ids.containsKey(folder)) {
        folder = RepoPaths.parent(folder);
      }
      contents.computeIfAbsent(folder, path -> new ArrayList<>()).add(item);
    }
    Map<String, PackedFolder> whole = new HashMap<>();
    ids.forEach(
        (path, id) -> {
          List<Item> items =
              contents.getOrDefault(path, List.of()).stream()
                  .map(item -> item.below(path))
                  .toList();
          if (!truncated || idOf(items, id.length()).equals(id)) {
            whole.put(id, PackedFolder.of(items));
          }
        });
    return whole;
  }

  private static String idOf(List<Item> items, int digits) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    for (Item item : items) {
      content.writeBytes(
          (Integer.toOctalString(item.mode()) + " " + item.path() + "\0").getBytes(UTF_8));
      content.writeBytes(HexFormat.of().parseHex(item.id()));
    }
    return Digest.hex(
        digits == 64 ? "SHA-256" : "SHA-1",
        ("tree " + content.size() + "\0").getBytes(UTF_8),
        content.toByteArray());
  }
}
