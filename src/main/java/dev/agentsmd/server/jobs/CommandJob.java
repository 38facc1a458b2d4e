package dev.agentsmd.server.jobs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import dev.agentsmd.fix.Scaffold;
import dev.agentsmd.github.Committer;
import dev.agentsmd.github.Conversation;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.github.RemoteRepository;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.AuditReport;
import dev.agentsmd.report.FixReport;
import dev.agentsmd.review.Audit;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RulePage;
import dev.agentsmd.server.queue.Job;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Carries out one slash command, and answers it once. */
final class CommandJob {
  private static final List<String> VERBS =
      List.of("review", "fix", "keep", "audit", "init", "explain", "help");
  private static final String HELP =
      """
      | Comment | What happens |
      |---|---|
      | `/agentsmd review` | Reviews this pull request again |
      | `/agentsmd fix` | Commits the previewed fixes for the new findings |
      | `/agentsmd fix all` | Commits the safe fixes for every finding |
      | `/agentsmd fix RULE...` | Commits those rules' fixes, also the ones that need your choice |
      | `/agentsmd keep HEADING` | Marks a section to stay in its file, and brings it back if it was moved |
      | `/agentsmd audit` | Reports on all instruction files |
      | `/agentsmd init [FOLDER]` | Writes a first `AGENTS.md` |
      | `/agentsmd explain RULE` | Shows a rule's page |

      On an issue, `init`, `keep` and `fix all` open a pull request.
      """;

  private static final String LAST_OF_THE_HOUR =
      "Without write access you get "
          + OutsiderAllowance.PER_HOUR
          + " commands an hour, and this was the last.";

  private final RemoteRepository repository;
  private final ModelAccess model;
  private final Job job;
  private final Job.Request request;
  private final SlashCommand command;
  private final Committer committer;

  CommandJob(RemoteRepository repository, ModelAccess model) {
    this.repository = repository;
    this.model = model;
    job = model.job();
    request = requireNonNull(job.request());
    command = SlashCommand.parse(request.line());
    committer = new Committer(repository, job.id());
  }

  void run(OutsiderAllowance allowance) {
    boolean canWrite = repository.canWrite(request.sender());
    int left = canWrite ? OutsiderAllowance.PER_HOUR : allowance.spend(job, request.sender());
    if (left < 0) {
      return;
    }
    Conversation conversation = new Conversation(repository, job.number(), job.id());
    if (conversation.isAnswered()) {
      return;
    }
    if (!request.comment().isEmpty() && job.type() == Job.Type.COMMAND) {
      conversation.react(request.comment());
    }
    if (canWrite && job.type() == Job.Type.COMMAND && wouldAskTheModel()) {
      model.followUp().accept(job.waitingForTheModel());
      return;
    }
    String answer;
    try {
      answer = refusal(canWrite).orElseGet(() -> carryOut(canWrite));
    } catch (BadInputException e) {
      answer = String.valueOf(e.getMessage());
    }
    conversation.answer(left == 0 ? answer + "\n\n" + LAST_OF_THE_HOUR : answer);
  }

  private Optional<String> refusal(boolean canWrite) {
    boolean allowed = canWrite || (!command.writes() && request.sender().equals(request.author()));
    return allowed
        ? Optional.empty()
        : Optional.of(
            "That command needs write permission on this repository"
                + (command.writes() ? "." : ", or must come from the author."));
  }

  /** A plain fix commits what was previewed, and so asks nothing. */
  private boolean wouldAskTheModel() {
    boolean mayAsk =
        command.verb().equals("audit")
            || (command.verb().equals("fix") && !command.arguments().isEmpty());
    if (!mayAsk || model.hosted().isEmpty()) {
      return false;
    }
    Optional<String> base =
        request.onIssue()
            ? repository.defaultBranch().map(RemoteRepository.Branch::commit)
            : Optional.of(pull().base());
    return base.filter(commit -> ConfiguredLinter.at(repository, commit).linter().config().model())
        .isPresent();
  }

  private String carryOut(boolean canWrite) {
    return switch (command.verb()) {
      case "review" ->
          request.onIssue()
              ? "`/agentsmd review` works on a pull request. Here, try `/agentsmd audit`."
              : new ReviewJob(
                          repository,
                          pull(),
                          canWrite ? ReviewJob.Cause.WRITER : ReviewJob.Cause.AUTHOR,
                          model)
                      .run()
                  + ".";
      case "fix" -> fix();
      case "keep" -> keep();
      case "audit" -> audit();
      case "init" -> propose(this::firstFile);
      case "explain" ->
          command.arguments().isEmpty()
              ? Quote.fill("Name one of these rules: {}.", Catalogue.ids())
              : RulePage.of(command.arguments().get(0)).outsideTheManual();
      case "help" -> HELP;
      default ->
          Quote.fill("Unknown command {}. Did you mean `/agentsmd ", command.verb())
              + Spelling.nearest(command.verb(), VERBS).orElseThrow()
              + "`?\n\n"
              + HELP;
    };
  }

  private String fix() {
    Set<String> rules =
        command.arguments().stream()
            .filter(word -> !word.equals("all"))
            .map(rule -> Catalogue.require(rule).id())
            .collect(toCollection(TreeSet::new));
    FixRequest wanted = new FixRequest(rules, command.arguments().isEmpty(), "");
    String local =
        "agentsmd fix" + rules.stream().map(rule -> " --rule " + rule).collect(joining());
    FixProposals fixes = new FixProposals(model);
    if (request.onIssue()) {
      return wanted.onlyNew()
          ? "An issue has no new findings. `/agentsmd fix all` opens a pull request with every"
              + " safe fix."
          : onDefaultBranch(
              rules,
              (snapshot, linter) ->
                  fixes.asRequested(wanted.steer(linter.inspect(snapshot), linter), rules, local));
    }
    boolean all = rules.isEmpty() && !wanted.onlyNew();
    return onHead(
        pull -> {
          Examination examination = Examination.forAFix(repository, pull, model, rules, all);
          String same = local + (all ? "" : " --base " + pull.base().substring(0, 12));
          return wanted.onlyNew()
              ? FixProposals.asPreviewed(examination, pull, same)
              : fixes.asRequested(examination.steer(wanted), rules, same);
        });
  }

  private String keep() {
    String heading = SlashCommand.textAfterVerb(request.line());
    if (heading.isEmpty()) {
      return "Name the section's heading, as in `/agentsmd keep Commit policy`.";
    }
    return propose(
        (snapshot, linter) ->
            Proposal.of(
                FixRequest.ALL
                    .steer(linter.inspect(snapshot), linter)
                    .keep(List.of(heading))
                    .result(),
                "agentsmd fix --keep '" + heading.replace("'", "'\\''") + "'"));
  }

  private String audit() {
    PullRequest pull = request.onIssue() ? null : pull();
    String head = pull == null ? defaultBranch().commit() : pull.head().commit();
    Linter linter = ConfiguredLinter.at(repository, pull == null ? head : pull.base()).linter();
    Inspection own = linter.inspect(repository.snapshotWithHistory(head));
    return AuditReport.markdown(
        model
            .opinion(linter.config())
            .filter(opinion -> job.type() == Job.Type.OPINION)
            .map(opinion -> opinion.audit(own, linter, repository.branches(), path -> true))
            .orElseGet(() -> Audit.of(own, linter, repository.branches())));
  }

  /** Commits to the pull request, or opens one for an issue. */
  private String propose(BiFunction<Snapshot, Linter, Proposal> proposal) {
    if (request.onIssue()) {
      return onDefaultBranch(Set.of(), proposal);
    }
    return onHead(
        pull ->
            proposal.apply(
                repository.snapshot(pull.head().commit()),
                ConfiguredLinter.at(repository, pull.base()).linter()));
  }

  private Proposal firstFile(Snapshot snapshot, Linter linter) {
    String written = String.join(" ", command.arguments());
    String folder =
        RepoPaths.resolve("", written)
            .filter(snapshot.tree()::isFolder)
            .orElseThrow(
                () -> new BadInputException(Quote.fill("There is no folder {}.", written)));
    String name = RepoPaths.name(repository.fullName());
    List<FileChange> files = Scaffold.plan(snapshot, linter, folder, name, repository.branches());
    if (snapshot.obstacleToWriting(files).isPresent()) {
      throw new BadInputException(
          "That folder could not be listed, and init never overwrites a file."
              + " Run `agentsmd init` in a checkout.");
    }
    return new Proposal(
        snapshot.tree(),
        files,
        "Add a first AGENTS.md",
        "It holds only facts that were found in the repository.",
        FixReport.created(files),
        ("agentsmd init " + folder).strip());
  }

  private String onHead(Function<PullRequest, Proposal> proposal) {
    PullRequest pull = pull();
    Optional<Committer.Commit> earlier = committer.earlierCommit(pull.head().commit());
    if (earlier.isPresent()) {
      return "Committed "
          + earlier.get().id()
          + ".\n\n"
          + Quote.block("text", earlier.get().body());
    }
    if (!pull.open()) {
      return "This pull request is closed, so nothing was committed."
          + " Comment `/agentsmd fix all` on an issue, or run `agentsmd fix` in a checkout.";
    }
    if (!job.commit().isEmpty() && !job.commit().equals(pull.head().commit())) {
      return "That button is for an older commit, so nothing was committed."
          + " Comment `/agentsmd fix` to fix the newest.";
    }
    return proposal.apply(pull).pushTo(pull, committer);
  }

  private String onDefaultBranch(
      Set<String> rules, BiFunction<Snapshot, Linter, Proposal> proposal) {
    RemoteRepository.Branch branch = defaultBranch();
    Linter linter = ConfiguredLinter.at(repository, branch.commit()).linter().enabling(rules);
    return proposal
        .apply(repository.snapshotWithHistory(branch.commit()), linter)
        .proposeFor(branch, committer);
  }

  private RemoteRepository.Branch defaultBranch() {
    return repository
        .defaultBranch()
        .orElseThrow(() -> new BadInputException("This repository has no commit yet."));
  }

  private PullRequest pull() {
    return PullRequest.read(repository, job.number());
  }
}
