package dev.agentsmd.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.apiguardian.api.API;

/**
 * What the model has said, so that no text is asked about twice. An answer quotes its file, and no
 * file's contents may be stored, so each is encrypted with a key made from the text that it is
 * about. Only whoever has that text can find it or read it.
 */
@API(status = INTERNAL)
public final class Memory {
  /** Holds opaque values under opaque ids, both in Base64. */
  public interface Store {
    /** Those of the ids that it has. */
    Map<String, String> get(Collection<String> ids);

    void put(Map<String, String> values);
  }

  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Store store;
  private final String scope;

  /**
   * Nothing that was remembered in one scope, such as a repository and a model, is found in
   * another.
   */
  public Memory(Store store, String scope) {
    this.store = store;
    this.scope = scope;
  }

  /** The answers, by the text that each is about. */
  public Map<String, String> recall(Collection<String> texts) {
    Map<String, String> byId = texts.stream().distinct().collect(toMap(this::idOf, text -> text));
    Map<String, String> answers = new HashMap<>();
    store
        .get(byId.keySet())
        .forEach(
            (id, value) -> {
              String text = requireNonNull(byId.get(id));
              open(text, value).ifPresent(answer -> answers.put(text, answer));
            });
    return answers;
  }

  public Optional<String> recall(String text) {
    return Optional.ofNullable(recall(List.of(text)).get(text));
  }

  public void remember(Map<String, String> answers) {
    store.put(
        answers.entrySet().stream()
            .collect(
                toMap(each -> idOf(each.getKey()), each -> seal(each.getKey(), each.getValue()))));
  }

  private String idOf(String text) {
    return digest("id\n" + scope + "\n" + text);
  }

  private String seal(String text, String answer) {
    byte[] nonce = new byte[NONCE_BYTES];
    RANDOM.nextBytes(nonce);
    try {
      byte[] encrypted = cipher(Cipher.ENCRYPT_MODE, text, nonce).doFinal(answer.getBytes(UTF_8));
      return Base64.getEncoder()
          .encodeToString(
              ByteBuffer.allocate(NONCE_BYTES + encrypted.length)
                  .put(nonce)
                  .put(encrypted)
                  .array());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has AES-GCM", e);
    }
  }

  /** A damaged value is as good as none. */
  private Optional<String> open(String text, String value) {
    try {
      byte[] bytes = Base64.getDecoder().decode(value);
      if (bytes.length < NONCE_BYTES + TAG_BITS / Byte.SIZE) {
        return Optional.empty();
      }
      Cipher cipher = cipher(Cipher.DECRYPT_MODE, text, Arrays.copyOf(bytes, NONCE_BYTES));
      return Optional.of(
          new String(cipher.doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES), UTF_8));
    } catch (GeneralSecurityException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  private Cipher cipher(int mode, String text, byte[] nonce) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(
        mode,
        new SecretKeySpec(sha256("key\n" + scope + "\n" + text), "AES"),
        new GCMParameterSpec(TAG_BITS, nonce));
    return cipher;
  }

  /** A name for a text, which does not give it away. */
  public static String digest(String text) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(sha256(text));
  }

  private static byte[] sha256(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
