package dev.agentsmd.github;

import dev.agentsmd.repo.BadInputException;
import io.jsonwebtoken.JwtException;
import io.jsonwebtoken.Jwts;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The App's private key, which signs the tokens that it identifies itself with. */
final class AppKey {
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN (RSA )?PRIVATE KEY-----([^-]+)-----END");
  private static final byte[] RSA_ALGORITHM =
      HexFormat.of().parseHex("020100300d06092a864886f70d0101010500");

  private final PrivateKey key;

  /**
   * Reads PKCS#1, as GitHub issues it, or PKCS#8. Line breaks may be written {@code \n}, as in a
   * variable.
   */
  AppKey(String pem) {
    Matcher block = PEM.matcher(pem.replace("\\n", "\n"));
    if (!block.find()) {
      throw new BadInputException(
          "The private key is not an RSA key in PEM form, as GitHub's .pem file is.");
    }
    try {
      byte[] der = Base64.getMimeDecoder().decode(block.group(2));
      key =
          KeyFactory.getInstance("RSA")
              .generatePrivate(
                  new PKCS8EncodedKeySpec(block.group(1) == null ? der : inPkcs8Envelope(der)));
      jwt("0");
    } catch (GeneralSecurityException | IllegalArgumentException | JwtException e) {
      throw new BadInputException(
          "The private key is damaged or too short. Generate a new one on the App's settings page.",
          e);
    }
  }

  /**
   * The JDK reads only PKCS#8, which is the PKCS#1 bytes behind a header that names the algorithm.
   */
  private static byte[] inPkcs8Envelope(byte[] pkcs1) {
    int content = RSA_ALGORITHM.length + 4 + pkcs1.length;
    return ByteBuffer.allocate(4 + content)
        .putShort((short) 0x3082)
        .putShort((short) content)
        .put(RSA_ALGORITHM)
        .putShort((short) 0x0482)
        .putShort((short) pkcs1.length)
        .put(pkcs1)
        .array();
  }

  String jwt(String appId) {
    Instant now = Instant.now();
    // GitHub's clock may be behind ours.
    return Jwts.builder()
        .issuer(appId)
        .issuedAt(Date.from(now.minusSeconds(60)))
        .expiration(Date.from(now.plusSeconds(480)))
        .signWith(key, Jwts.SIG.RS256)
        .compact();
  }
}
