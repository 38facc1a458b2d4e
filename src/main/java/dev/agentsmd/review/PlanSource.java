package dev.agentsmd.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.fix.steering.RelocationPlan.FilePlan;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** Someone other than our planner who may say how to slim a file. */
@API(status = INTERNAL)
public interface PlanSource {
  /** Plans for any of some oversized files, each of which comes with its budget of lines. */
  List<FilePlan> plansFor(Map<InstructionFile, Integer> budgets, Workspace workspace);

  /** One of them was carried out. */
  void followed();

  /** One of them could not be, and our own planner takes its file. */
  void refused(String path, String reason);
}
