package dev.agentsmd.bench;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RuleTester;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
 * All rules on one repository, from bytes in memory. No parse or index is kept from one run to the
 * next.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 1, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"})
public class EngineBenchmark {
  @Param(".")
  public String repository;

  private Snapshot snapshot;

  @Setup
  public void read() {
    try (LocalRepository local = LocalRepository.open(Path.of(repository))) {
      snapshot = local.at("HEAD");
      check();
    }
  }

  @Benchmark
  public Inspection check() {
    Snapshot fresh = snapshot.with(List.of(new FileChange("benchmark", null, Blob.of(""))));
    return new Linter(Config.DEFAULT, RuleTester.TODAY).enabling(Catalogue.ids()).inspect(fresh);
  }
}
