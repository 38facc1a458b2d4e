package dev.agentsmd.repo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapshotTest {
  private final Snapshot snapshot =
      MemorySnapshot.of(
          "a/b/c.txt",
          "c",
          "a/b-c",
          "",
          "a/b.md",
          "",
          "a/B/c.txt",
          "",
          "z",
          "",
          "link",
          "->a/b",
          "loop",
          "->loop",
          "out",
          "->../secret",
          "absolute",
          "->/etc/hosts");
  private final FileTree tree = snapshot.tree();

  @Test
  void listsFoldersWhoseNamesShareAPrefix() {
    assertThat(tree.children("a")).containsExactlyInAnyOrder("a/b", "a/B", "a/b-c", "a/b.md");
    assertThat(tree.filesUnder("a/b")).containsExactly("a/b/c.txt");
    assertThat(tree.isFolder("a/b-")).isFalse();
  }

  @Test
  void findsByNameAndByTail() {
    assertThat(tree.named("b")).containsExactly("a/b");
    assertThat(tree.namedIgnoringCase("b")).containsExactlyInAnyOrder("a/b", "a/B");
    assertThat(tree.endingWith("b/c.txt")).containsExactly("a/b/c.txt");
  }

  @Test
  void followsLinksOnlyInsideTheRepository() {
    assertThat(snapshot.realFile("link/c.txt")).contains("a/b/c.txt");
    assertThat(List.of("loop", "out", "absolute"))
        .allSatisfy(link -> assertThat(snapshot.follow(link)).isEmpty());
  }

  @Test
  void laysChangesOverTheTree() {
    Snapshot changed =
        snapshot.with(
            List.of(
                new FileChange("z", Blob.of(""), null),
                new FileChange("n/new", null, Blob.of("n"))));
    assertThat(changed.tree().exists("z")).isFalse();
    assertThat(changed.read("n/new")).contains(Blob.of("n"));
    assertThat(changed.read("a/b/c.txt")).contains(Blob.of("c"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "**/*.{js,css}|a/b.css|true",
        "*.js|a/b.js|false",
        "a|a/b.js|true",
        "app/[id]/*|app/[id]/page.tsx|true",
        "v[0-9].md|v1.md|true",
        "a/**|ab/c|false"
      })
  void matchesGlobs(String glob, String path, boolean matches) {
    assertThat(Glob.parse(glob).orElseThrow().matches(path)).isEqualTo(matches);
  }

  @Test
  void onlyPlainCodeIsPassedOverInASearchForInstructionsAndManifests() {
    FileTree tree =
        MemorySnapshot.of(
                "src/a.ts",
                "",
                "Dockerfile.go",
                "",
                ".clinerules/b.sh",
                "",
                "a/build.gradle.kts",
                "",
                "ts",
                "")
            .tree();
    assertThat(tree.filesBesideTheCode())
        .containsExactly(".clinerules/b.sh", "Dockerfile.go", "a/build.gradle.kts", "ts");
  }
}
