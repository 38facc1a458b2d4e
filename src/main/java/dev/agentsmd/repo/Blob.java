package dev.agentsmd.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file's bytes. A file past {@link #MAX_BYTES} is never read, and its blob only says so. */
public final class Blob {
  public static final int MAX_BYTES = 1 << 20;
  public static final Blob TOO_LARGE = new Blob(new byte[0], true);

  private final byte[] bytes;
  private final boolean tooLarge;
  private final int hash;

  private Blob(byte[] bytes, boolean tooLarge) {
    this.bytes = bytes;
    this.tooLarge = tooLarge;
    this.hash = Arrays.hashCode(bytes);
  }

  public static Blob of(byte[] bytes) {
    return bytes.length > MAX_BYTES ? TOO_LARGE : new Blob(bytes.clone(), false);
  }

  public static Blob of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public int size() {
    return bytes.length;
  }

  public boolean isTooLarge() {
    return tooLarge;
  }

  public String utf8() {
    return new String(bytes, UTF_8);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Blob blob
        && tooLarge == blob.tooLarge
        && Arrays.equals(bytes, blob.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
