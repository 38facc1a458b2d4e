package dev.agentsmd.rules.references.versions;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.Instructions;
import dev.agentsmd.project.Stack;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import org.apiguardian.api.API;

/** What the manifests of a workspace say that it is built with, read once for all rules. */
@API(status = INTERNAL)
public final class DeclaredStack {
  private static final Workspace.Shared<Stack> STACK =
      new Workspace.Shared<>(workspace -> new Stack(workspace.project()));

  private DeclaredStack() {}

  public static Stack of(Workspace workspace) {
    return workspace.get(STACK);
  }

  public static boolean isOnlyInSamples(List<Stack.Part> parts) {
    return parts.stream()
        .map(part -> RepoPaths.parent(part.path()))
        .allMatch(
            folder ->
                Instructions.isSkippedByDefault(folder)
                    || folder.matches("(.*/)?(examples?|samples?|docs)(/.*)?"));
  }
}
