package dev.agentsmd.bench;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.MemorySnapshot;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RuleTester;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A generated repository, and the same with ten times the tree, the instruction files or the lines
 * of one file.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmn256m"})
public class ScalingBenchmark {
  @Param({"tree", "files", "lines"})
  public String grown;

  @Param({"1", "10"})
  public int times;

  private final Map<String, Blob> files = new LinkedHashMap<>();

  private int size(String dimension, int usual, int grownFrom) {
    return grown.equals(dimension) ? grownFrom * times : usual;
  }

  @Setup
  public void generate() {
    IntStream.range(0, size("tree", 500, 10_000))
        .forEach(n -> files.put("src/m" + n / 20 + "/file" + n + ".ts", Blob.of("")));
    IntStream.range(0, size("files", 0, 50))
        .forEach(n -> files.put("packages/p" + n + "/AGENTS.md", Blob.of(sections(n * 10, 4))));
    files.put("AGENTS.md", Blob.of(sections(0, size("lines", 10, 100))));
    files.put("package.json", Blob.of("{\"scripts\": {\"test\": \"vitest\"}}"));
  }

  /** Ten lines each, with a live and a dead path, a command and two orders. */
  private static String sections(int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(
            n ->
                """
        ## Berth N

        - Always reserve berth N through `src/m1/file21.ts`.
        - Never release berth N before `src/m1/goneN.ts` has run.

        ```sh
        npm run test -- berthN
        ```
        See [the start](#berth-N).

        """
                    .replace("berthN", "berth" + n)
                    .replace("goneN", "gone" + n)
                    .replaceAll("\\bN\\b", "" + n))
        .collect(joining());
  }

  @Benchmark
  public Inspection check() {
    return new Linter(Config.DEFAULT, RuleTester.TODAY)
        .enabling(Catalogue.ids())
        .inspect(new MemorySnapshot(files, true));
  }
}
