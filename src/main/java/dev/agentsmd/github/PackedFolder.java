package dev.agentsmd.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** What one folder holds, packed into an array. As objects it would take three times the room. */
final class PackedFolder {
  static final PackedFolder EMPTY = of(List.of());

  private final byte[] packed;

  private PackedFolder(byte[] packed) {
    this.packed = packed;
  }

  static PackedFolder of(List<TreeResponse.Item> items) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (TreeResponse.Item item : items) {
      byte[] name = item.path().getBytes(UTF_8);
      byte[] id = item.id().getBytes(UTF_8);
      out.writeBytes(
          ByteBuffer.allocate(3 * Integer.BYTES + 1 + name.length + id.length)
              .putInt(name.length)
              .put(name)
              .putInt(item.mode())
              .put((byte) id.length)
              .put(id)
              .putInt(item.size())
              .array());
    }
    return new PackedFolder(out.toByteArray());
  }

  List<TreeResponse.Item> items() {
    List<TreeResponse.Item> items = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(packed);
    while (in.hasRemaining()) {
      items.add(
          new TreeResponse.Item(
              text(in, in.getInt()), in.getInt(), text(in, in.get()), in.getInt()));
    }
    return items;
  }

  int bytes() {
    return packed.length;
  }

  private static String text(ByteBuffer in, int length) {
    byte[] text = new byte[length];
    in.get(text);
    return new String(text, UTF_8);
  }
}
