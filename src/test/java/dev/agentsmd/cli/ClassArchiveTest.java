package dev.agentsmd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
  @TempDir Path cache;
  @TempDir Path installed;

  @Test
  void onlyTheArchiveOfAJarThatIsGoneIsDeleted() throws IOException {
    Files.createFile(installed.resolve("here.jar"));
    Path mirror = Files.createDirectories(Path.of(cache.toString() + installed));
    Path used = Files.createFile(mirror.resolve("here.jar.jsa"));
    Path orphan = Files.createFile(mirror.resolve("gone.jar.jsa"));
    Path draft = Files.createFile(mirror.resolve("gone.jar.jsa.12"));

    ClassArchive.deleteOrphans(cache);

    assertThat(used).exists();
    assertThat(draft).exists();
    assertThat(orphan).doesNotExist();
  }
}
