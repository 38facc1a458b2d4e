package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Value;
import java.util.List;
import java.util.Map;

/** {@code go.mod}, for the version of Go and the usual checks. */
final class Go implements Ecosystem {
  @Override
  public String noun() {
    return "Go module";
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.equals("go.mod");
  }

  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    return new Manifest(
        path,
        "",
        "",
        Map.of(),
        false,
        text.lines()
            .filter(line -> line.startsWith("go "))
            .findFirst()
            .map(line -> Map.of("go", ">=" + line.substring(3).strip()))
            .orElse(Map.of()),
        Value.MISSING);
  }

  @Override
  public List<Invocation> parse(Command command) {
    return List.of();
  }

  @Override
  public List<String> standardChecks(Manifest manifest, Project project) {
    return List.of("go test ./...", "go vet ./...");
  }
}
