package dev.agentsmd.rules.analysis;

import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.PromptFolder;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.rules.Workspace;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells whether one agent has two files in its context at once, and by design. */
@API(status = INTERNAL)
public final class SharedContext {
  private SharedContext() {}

  /** Whether every agent that reads {@code later} has {@code earlier} too. */
  public static boolean alwaysHas(
      InstructionFile earlier, InstructionFile later, Workspace workspace) {
    return earlier.equals(later)
        || (!later.kind().isOnDemand()
            && loadTogether(earlier, later, workspace)
            && readers(later, workspace)
                .allMatch(agent -> workspace.loading().has(agent, later.folder(), earlier)));
  }

  public static boolean loadTogether(
      InstructionFile one, InstructionFile other, Workspace workspace) {
    return one.equals(other)
        || (areForTheSameAgent(one, other, workspace)
            && (comesWith(one, other, workspace) || comesWith(other, one, workspace)));
  }

  private static boolean comesWith(
      InstructionFile present, InstructionFile arriving, Workspace workspace) {
    return readers(arriving, workspace)
        .anyMatch(agent -> workspace.loading().has(agent, arriving.folder(), present));
  }

  private static Stream<Agent> readers(InstructionFile file, Workspace workspace) {
    return workspace.loading().agentsInUse().stream()
        .filter(
            agent ->
                file.slots().stream().anyMatch(slot -> isRuleOrSkillOf(agent, slot))
                    || workspace.loading().has(agent, file.folder(), file));
  }

  private static boolean isRuleOrSkillOf(Agent agent, Slot slot) {
    return agent.readsAsRule(slot)
        || PromptFolder.offers(slot, agent)
        || agent.skillFolders().stream().anyMatch(slot.path()::contains);
  }

  /**
   * Some agents also read the files of others, but a team that keeps one for each vendor repeats
   * itself on purpose.
   */
  private static boolean areForTheSameAgent(
      InstructionFile one, InstructionFile other, Workspace workspace) {
    if (workspace.instructions().withImports(one).contains(other)
        || workspace.instructions().withImports(other).contains(one)) {
      return true;
    }
    Set<String> vendors = Stream.of(one, other).map(SharedContext::vendor).collect(toSet());
    boolean sideBySide =
        one.kind().isMain() && other.kind().isMain() && one.folder().equals(other.folder());
    return vendors.size() == 1
        || (vendors.contains("") && !vendors.contains("copilot") && !sideBySide);
  }

  private static String vendor(InstructionFile file) {
    return switch (file.is(Kind.AGENTS) ? Kind.AGENTS : file.kind()) {
      case CLAUDE, CLAUDE_LOCAL, CLAUDE_RULE -> "claude";
      case COPILOT, COPILOT_RULE -> "copilot";
      case CURSOR_RULE, SINGLE_RULES_FILE -> "cursor";
      case GEMINI, WINDSURF_RULE, CLINE_RULE, VENDOR_FILE, VENDOR_RULE -> file.kind().name();
      default -> "";
    };
  }
}
