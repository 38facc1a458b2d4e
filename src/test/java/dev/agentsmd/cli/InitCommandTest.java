package dev.agentsmd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.repo.TempRepo;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir Path folder;
  private TempRepo repo;

  @BeforeEach
  void createRepository() {
    repo =
        new TempRepo(folder)
            .write("pnpm-lock.yaml", "")
            .write("api/go.mod", "go 1.24\n")
            .write(
                "package.json",
                """
        {"name": "@line/ferries", "description": "Books crossings for @everyone <b>fast</b>.",
         "scripts": {"test": "vitest", "lint": "eslint .", "dev": "vite", "tides": "node tools/pull-harbour-data.js", "wake": "node tools/gone.js"}}""")
            .write("tools/pull-harbour-data.js", "")
            .commit();
  }

  @Test
  void writesOnlyFactsAndPassesItsOwnCheck() {
    Stream.of("feat/a", "feat/b", "feat/c", "fix/d").forEach(branch -> repo.git("branch", branch));
    assertThat(Run.of("init", folder).exit()).isZero();
    assertThat(repo.read("AGENTS.md"))
        .isEqualTo(
            """
        # ferries

        Books crossings for everyone fast.

        - The package manager is pnpm, not npm.
        - Branch names start with a type, such as `feat/`, `fix/`.

        ## Before you finish

        | Changed area | Run there |
        |---|---|
        | Top level | `pnpm run test`, `pnpm run lint` |
        | `api/` | `go test ./...`, `go vet ./...` |

        ## Commands with unusual names

        - `pnpm run tides` runs `node tools/pull-harbour-data.js`.

        ## Adding to this file

        A fact that every task needs belongs in this file.
        One that only a folder needs belongs in an `AGENTS.md` there, and long reference material in a linked document.
        """);
    assertThat(repo.read("CLAUDE.md")).isEqualTo("@AGENTS.md\n");
    assertThat(Run.of("check", folder, "--fail-on", "note").exit()).isZero();
  }

  @Test
  void aPackageGetsAShimOnlyIfTheRootHasAClaudeFile() {
    assertThat(Run.of("init", folder.resolve("api"), "--dry-run").out())
        .contains("+++ b/api/AGENTS.md", "+- `go test ./...`")
        .doesNotContain("CLAUDE.md");
    repo.write("CLAUDE.md", "Use UTC.\n");
    Run.of("init", folder.resolve("api"));
    assertThat(repo.read("api/CLAUDE.md")).isEqualTo("@AGENTS.md\n");
  }

  @Test
  void neverOverwrites() {
    repo.write("CLAUDE.md", "Mine.\n");
    Run.of("init", folder).failedWith("`CLAUDE.md` exists");
    assertThat(repo.git("status", "--porcelain")).isEqualTo("?? CLAUDE.md\n");
  }
}
