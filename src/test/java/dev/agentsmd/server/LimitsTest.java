package dev.agentsmd.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.agents.Instructions;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileTree;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each limit of the design gives a clear refusal in a process with a heap of 256 MB. */
class LimitsTest extends ProcessTestBase {
  private static final int FILES_A_FOLDER = 25_000;

  private RunningApp app;

  @BeforeEach
  void serveWithASmallHeap() throws IOException {
    app = serve(Map.of());
  }

  private String review(FakeRepository.Pull pull) {
    open(app, pull);
    RunningApp.await(
        "a check run", () -> !github.repository.checks.isEmpty() || !processes.get(0).isAlive());
    assertThat(app.get("/healthz").statusCode()).isEqualTo(200);
    return github.repository.checks.get(0).path("output").toString();
  }

  @Test
  void tooManyFiles() {
    github.on("GET /git/trees/part", Integer.MAX_VALUE, real -> listing(FILES_A_FOLDER, "blob"));
    github.on(
        "GET /git/trees/\\w+\\?recursive",
        Integer.MAX_VALUE,
        real -> FakeGitHub.json(200, Map.of("truncated", true, "tree", List.of())));
    github.on(
        "GET /git/trees/",
        Integer.MAX_VALUE,
        real -> listing(FileTree.MAX_ENTRIES / FILES_A_FOLDER + 10, "tree"));
    assertThat(review(withADeadPath())).contains("Not reviewed", "more than 500,000 files");
  }

  private static MockResponse listing(int size, String type) {
    String salt = UUID.randomUUID().toString().substring(0, 8);
    List<Map<String, Object>> entries =
        IntStream.range(0, size)
            .mapToObj(
                n ->
                    Map.<String, Object>of(
                        "path",
                        type.equals("tree")
                            ? "area" + n
                            : "src/main/ferries/crossings/Crossing" + n + ".java",
                        "type",
                        type,
                        "mode",
                        "100644",
                        "size",
                        1000 + n,
                        "sha",
                        type.equals("tree") ? "part" + n : salt + "%032x".formatted(n)))
            .toList();
    return FakeGitHub.json(200, Map.of("truncated", false, "tree", entries));
  }

  @Test
  void tooManyInstructionFiles() {
    String[] files =
        IntStream.rangeClosed(0, Instructions.MAX_FILES)
            .boxed()
            .flatMap(n -> Stream.of("p" + n + "/AGENTS.md", "Hello.\n"))
            .toArray(String[]::new);
    github.repository.push("main", files);
    assertThat(review(withADeadPath()))
        .contains("Not reviewed", "more than 5,000 instruction files");
  }

  @Test
  void tooLargeAFileWhileTheOthersAreStillReviewed() {
    FakeRepository.Pull pull =
        github.repository.open(
            "AGENTS.md",
            AppTestBase.GUIDE + AppTestBase.DEAD,
            "api/AGENTS.md",
            "x".repeat(Blob.MAX_BYTES + 1));
    assertThat(review(pull)).contains("over 1 MiB", "src/gone.ts");
  }

  @Test
  void aFileThatGrewTooLargeIsNoSaving() {
    String padded = AppTestBase.GUIDE + "x".repeat(Blob.MAX_BYTES);
    assertThat(review(github.repository.open("AGENTS.md", padded)))
        .contains("over 1 MiB")
        .doesNotContain("tokens");
  }

  @Test
  void manyOfTheLargestWebhooksAtOnceAreEachAnswered() throws Exception {
    String largest = "[" + "{},".repeat(Webhook.MAX_BYTES / 3 - 10) + "{}]";
    Callable<Integer> unsigned = () -> app.sendWholeThenListen(largest);
    ExecutorService senders = Executors.newCachedThreadPool();
    for (Future<Integer> status : senders.invokeAll(Collections.nCopies(12, unsigned))) {
      assertThat(status.get()).isIn(401, 503);
    }
    senders.shutdown();
    assertThat(app.deliver("push", "{\"commits\": " + largest + "}")).isEqualTo(204);
    assertThat(review(withADeadPath())).contains("src/gone.ts");
  }
}
