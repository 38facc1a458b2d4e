package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The packages of a Cargo workspace. */
final class Cargo implements Ecosystem {
  /**
   * For the other commands, such as {@code update} and {@code tree}, the package may be a
   * dependency.
   */
  private static final Set<String> ON_MEMBERS =
      Set.of(
          "build", "test", "run", "check", "clippy", "bench", "fmt", "nextest", "publish", "insta");

  @Override
  public String noun() {
    return "Cargo package";
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.equals("Cargo.toml");
  }

  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    return Value.toml(text)
        .map(
            toml ->
                new Manifest(
                    path,
                    toml.get("package", "name").text(),
                    toml.get("package", "description").text(),
                    Map.of(),
                    false,
                    Manifest.texts(toml.get("dependencies"), toml.get("workspace", "dependencies")),
                    toml))
        .orElseGet(() -> Manifest.unreadable(path));
  }

  @Override
  public List<Invocation> parse(Command command) {
    if (!command.program().equals("cargo")) {
      return List.of();
    }
    Arguments arguments = new Arguments(command, Set.of("-p", "--package"));
    return ON_MEMBERS.contains(arguments.word(arguments.word(0).startsWith("+") ? 1 : 0))
        ? arguments.values("-p", "--package").stream().map(Invocation::ofPackage).toList()
        : List.of();
  }

  @Override
  public List<String> standardChecks(Manifest manifest, Project project) {
    String all = manifest.data().get("workspace").isPresent() ? " --workspace" : "";
    return List.of("cargo test" + all, "cargo clippy" + all);
  }
}
