package dev.agentsmd.server.jobs;

import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.github.Committer;
import dev.agentsmd.github.GitHubFault;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.github.RemoteRepository;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.report.FixReport;
import dev.agentsmd.text.Quote;
import java.util.List;

/**
 * Changes that a command wants committed.
 *
 * @param account the commit message's body
 * @param report the same for a comment, where repository text can be quoted safely
 * @param localCommand what does the same on the command line
 */
record Proposal(
    FileTree tree,
    List<FileChange> changes,
    String subject,
    String account,
    String report,
    String localCommand) {
  static Proposal of(FixPlan plan, String localCommand) {
    String report =
        plan.isEmpty()
            ? FixReport.nothingToDo(plan, "/agentsmd fix all", "/agentsmd fix")
            : FixReport.markdown(plan);
    return new Proposal(
        plan.before().workspace().tree(),
        plan.changes(),
        subjectOf(plan),
        FixReport.commitBody(plan),
        report,
        localCommand);
  }

  /** With some lines at the end of its report. */
  Proposal remarking(List<String> notices) {
    return new Proposal(
        tree,
        changes,
        subject,
        account,
        report + "\n" + String.join("\n\n", notices),
        localCommand);
  }

  private static String subjectOf(FixPlan plan) {
    if (!plan.kept().isEmpty()) {
      return "Keep a section of the agent instructions in place";
    }
    return plan.moves().isEmpty()
        ? "Fix agent instructions"
        : "Fix and relocate agent instructions";
  }

  /** Commits to a pull request's branch, or says why not and what to do. */
  String pushTo(PullRequest pull, Committer committer) {
    if (changes.isEmpty()) {
      return report;
    }
    if (pull.fromFork()) {
      return byHand("This branch is in a fork, where the App cannot push.");
    }
    try {
      return "Committed "
          + committer.commit(pull.head(), tree, changes, subject, account)
          + ".\n\n"
          + report;
    } catch (GitHubFault fault) {
      if (fault.reason() == GitHubFault.Reason.STALE) {
        return "The branch moved while the fix was being prepared, so nothing was committed."
            + " Give the command again once the new head is reviewed.";
      }
      return refused(fault);
    }
  }

  /** Opens a pull request against a branch. */
  String proposeFor(RemoteRepository.Branch base, Committer committer) {
    try {
      return changes.isEmpty()
          ? report
          : "Opened #" + committer.propose(base, tree, changes, subject, account, report) + ".";
    } catch (GitHubFault fault) {
      return refused(fault);
    }
  }

  private String refused(GitHubFault fault) {
    if (fault.isWorthRetrying()) {
      throw fault;
    }
    return byHand(
        Quote.fill(
            "GitHub refused the commit: the branch is protected,"
                + " or the App has no permission to write to it ({}).",
            String.valueOf(fault.getMessage())));
  }

  private String byHand(String reason) {
    return reason
        + Quote.fill(
            " Nothing was changed. On the branch, run {}, or apply the patch.\n\n", localCommand)
        + FixReport.patch(changes);
  }
}
