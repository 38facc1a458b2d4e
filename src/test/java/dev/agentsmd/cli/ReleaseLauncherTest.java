package dev.agentsmd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.repo.TempRepo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import okio.Buffer;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code bin/agentsmd-release} in a clone whose origin is on loopback. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class ReleaseLauncherTest {
  private static final String NAME = "agentsmd-1.2.3-linux-x64";

  @TempDir Path clone;
  @TempDir Path home;
  private final MockWebServer host = new MockWebServer();
  private TempRepo repo;

  @BeforeEach
  void cloneFromTheHost() throws IOException {
    host.start(InetAddress.getLoopbackAddress(), 0);
    repo = new TempRepo(clone);
    repo.git("remote", "add", "origin", "http://127.0.0.1:" + host.getPort() + "/a/b.git");
    repo.write("pom.xml", "  <version>1.2.3</version>\n");
    repo.write("bin/agentsmd", "#!/bin/sh\necho built \"$@\"\n");
    assertThat(clone.resolve("bin/agentsmd").toFile().setExecutable(true)).isTrue();
    Files.copy(
        Path.of("bin/agentsmd-release"), clone.resolve("bin/agentsmd-release"), COPY_ATTRIBUTES);
  }

  @AfterEach
  void stop() {
    host.close();
  }

  private static byte[] release() throws IOException {
    byte[] launcher = "#!/bin/sh\necho released \"$@\"\nexit 1\n".getBytes(UTF_8);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      TarArchiveEntry entry = new TarArchiveEntry(NAME + "/bin/agentsmd");
      entry.setSize(launcher.length);
      entry.setMode(0755);
      tar.putArchiveEntry(entry);
      tar.write(launcher);
      tar.closeArchiveEntry();
    }
    return bytes.toByteArray();
  }

  private void publish(byte[] archive, byte[] summed) throws Exception {
    String sum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(summed));
    host.enqueue(new MockResponse.Builder().body(sum + "  " + NAME + ".tar.gz\n").build());
    host.enqueue(new MockResponse.Builder().body(new Buffer().write(archive)).build());
  }

  private Run run() throws Exception {
    ProcessBuilder hook =
        new ProcessBuilder(clone.resolve("bin/agentsmd-release").toString(), "review", "--staged");
    hook.environment().keySet().removeIf(name -> !name.equals("PATH"));
    hook.environment().put("HOME", home.toString());
    Process process = hook.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  @Test
  void theReleaseIsDownloadedOnce() throws Exception {
    publish(release(), release());
    assertThat(run()).isEqualTo(new Run(1, "released review --staged\n", ""));
    assertThat(run()).isEqualTo(new Run(1, "released review --staged\n", ""));
    assertThat(host.getRequestCount()).isEqualTo(2);
    assertThat(host.takeRequest().getTarget())
        .isEqualTo("/a/b/releases/download/v1.2.3/" + NAME + ".tar.gz.sha256");
  }

  @Test
  void anArchiveThatFailsItsChecksumIsNeitherRunNorKept() throws Exception {
    publish(release(), new byte[0]);
    Run run = run();
    assertThat(run.out()).isEqualTo("built review --staged\n");
    assertThat(run.err()).contains("does not match its checksum");
    try (Stream<Path> kept = Files.walk(home)) {
      assertThat(kept.filter(Files::isRegularFile)).isEmpty();
    }
  }

  @Test
  void withoutAReleaseTheCheckoutIsBuiltAndThenUsed() throws Exception {
    host.enqueue(new MockResponse.Builder().code(404).build());
    Run first = run();
    assertThat(first.out()).isEqualTo("built review --staged\n");
    assertThat(first.err()).contains("could not be downloaded");

    repo.write("target/agentsmd.jar", "");
    assertThat(run()).isEqualTo(new Run(0, "built review --staged\n", ""));
    assertThat(host.getRequestCount()).isEqualTo(1);
  }

  @Test
  void aSnapshotAsksForNoRelease() throws Exception {
    repo.write("pom.xml", "  <version>1.2.4-SNAPSHOT</version>\n");
    assertThat(run().out()).isEqualTo("built review --staged\n");
    assertThat(host.getRequestCount()).isZero();
  }
}
