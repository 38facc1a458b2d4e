package dev.agentsmd.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.project.Project;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;

/**
 * What the model is told of a project besides its instructions: names from manifests, and no
 * source.
 */
final class ProjectFacts {
  private static final int MAX_MANIFESTS = 6;
  private static final int MAX_NAMES = 40;

  private ProjectFacts() {}

  static String of(Workspace workspace, String folder) {
    ObjectNode facts = Answer.object();
    ArrayNode manifests = facts.putArray("manifests");
    Project.ECOSYSTEMS.stream()
        .flatMap(ecosystem -> workspace.project().manifestsAbove(ecosystem, folder).stream())
        .filter(manifest -> !workspace.config().excludes(manifest.path()))
        .limit(MAX_MANIFESTS)
        .forEach(
            manifest -> {
              ObjectNode entry = manifests.addObject().put("path", manifest.path());
              addNames(entry.putArray("tasks"), manifest.tasks().keySet());
              addNames(entry.putArray("dependencies"), manifest.requirements().keySet());
            });
    ArrayNode formatters = facts.putArray("formatters");
    for (Formatter formatter : Formatter.governing(workspace.project(), folder)) {
      ObjectNode entry = formatters.addObject().put("name", formatter.name());
      new TreeMap<>(formatter.settings())
          .forEach((aspect, value) -> entry.put(aspect.name().toLowerCase(Locale.ROOT), value));
    }
    return "FACTS " + Quote.plain(facts.toString()) + "\n\n";
  }

  private static void addNames(ArrayNode list, Set<String> names) {
    names.stream().sorted().limit(MAX_NAMES).forEach(list::add);
  }
}
