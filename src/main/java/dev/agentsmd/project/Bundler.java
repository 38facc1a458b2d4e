package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A {@code Gemfile}, for the usual checks of a Ruby project. */
final class Bundler implements Ecosystem {
  @Override
  public String noun() {
    return "gem";
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.equals("Gemfile");
  }

  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    return Manifest.ofTasks(path, Map.of(), false);
  }

  @Override
  public List<Invocation> parse(Command command) {
    return List.of();
  }

  @Override
  public List<String> standardChecks(Manifest manifest, Project project) {
    return Stream.of(
            Map.entry(".rspec", "rspec"),
            Map.entry(".rubocop.yml", "rubocop"),
            Map.entry(".standard.yml", "standardrb"))
        .filter(tool -> project.tree().isFile(RepoPaths.join(manifest.folder(), tool.getKey())))
        .map(tool -> "bundle exec " + tool.getValue())
        .toList();
  }
}
