package dev.agentsmd.model;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.review.Advice;
import dev.agentsmd.review.Audit;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.review.PlanSource;
import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RulePage;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The model's part in one review or command. No method fails because the model did: each gives what
 * it was given, with whatever could be added, and {@link #notices} says what could not.
 */
@API(status = INTERNAL)
public final class SecondOpinion {
  private final ModelSettings settings;
  private final Memory memory;
  private final Dialogue dialogue;
  private final ModelPlanner planner;
  private UnaryOperator<String> wording = message -> message;
  private int dropped;

  private SecondOpinion(ModelSettings settings, Memory memory, Optional<Account> account) {
    this.settings = settings;
    this.memory = memory;
    dialogue = new Dialogue(settings, account);
    planner = new ModelPlanner(dialogue, memory);
  }

  public static SecondOpinion asking(ModelSettings settings, Memory memory, Account account) {
    return new SecondOpinion(settings, memory, Optional.of(account));
  }

  /** One that uses only what the model has said before, and so never waits. */
  public static SecondOpinion recalling(ModelSettings settings, Memory memory) {
    return new SecondOpinion(settings, memory, Optional.empty());
  }

  /** With findings on any line of the files that are wanted, and in the configured language. */
  public Inspection extend(Inspection inspection, Predicate<String> isWanted) {
    Inspection all = inspection.adding(findings(inspection, isWanted));
    prepareWording(
        all.findings().stream().filter(finding -> isWanted.test(finding.path())).toList(),
        all.workspace());
    return all.rewording(this::reworded).remarking(notices());
  }

  /**
   * With findings on the lines that the change adds, and all new ones in the configured language.
   */
  public Review extend(Review review) {
    List<Finding> more = findingsOn(review.head(), file -> AddedLines.of(file, review));
    List<Finding> added = Stream.concat(review.added().stream(), more.stream()).toList();
    prepareWording(added, review.head().workspace());
    return new Review(
        review.change(),
        review.base(),
        review.head(),
        added.stream().map(this::reworded).toList(),
        review.old(),
        review.fixed());
  }

  /** The model's own findings on any line of the files that are wanted. */
  public List<Finding> findings(Inspection own, Predicate<String> isWanted) {
    return findingsOn(own, file -> line -> isWanted.test(file.path()));
  }

  /** With its findings, its plan and its advice. */
  public Audit audit(
      Inspection own, Linter linter, List<String> branches, Predicate<String> isWanted) {
    Inspection all = extend(own, isWanted);
    List<Advice> advice = new AuditAdviser(own.workspace()).advise(dialogue, memory);
    FixPlan plan = FixRequest.ALL.steer(own, linter).fix(planner, List.of()).result();
    return Audit.of(all.remarking(notices()), plan, branches, advice);
  }

  private List<Finding> findingsOn(
      Inspection own, Function<InstructionFile, IntPredicate> inQuestion) {
    ContentReview review = new ContentReview(own.workspace(), inQuestion, memory);
    dialogue.ask(review.questions());
    dropped += review.dropped();
    Map<String, List<Finding>> known =
        own.withCopies().stream()
            .collect(groupingBy(Finding::path, HashMap::new, toCollection(ArrayList::new)));
    List<Finding> added = new ArrayList<>();
    for (Finding finding : Linter.admit(review.findings(), own.workspace())) {
      List<Finding> inItsFile = known.computeIfAbsent(finding.path(), path -> new ArrayList<>());
      if (inItsFile.stream().noneMatch(other -> repeats(finding, other))) {
        // The configuration may have raised its rule.
        added.add(
            finding.severity() == Severity.ERROR
                ? finding.withSeverity(Severity.WARNING)
                : finding);
        inItsFile.add(finding);
      }
    }
    return added;
  }

  /** One fault gives one finding, whatever each of us calls it. */
  private static boolean repeats(Finding finding, Finding known) {
    boolean overlaps = known.line() <= finding.endLine() && finding.line() <= known.endLine();
    return overlaps
        && (known.rule().equals(finding.rule())
            || (known.span().contains(finding.span())
                && isAboutWording(known)
                && isAboutWording(finding)));
  }

  private static boolean isAboutWording(Finding finding) {
    return Set.of("vague-instruction", "default-behavior", "verbose-wording", "meta-description")
        .contains(finding.rule());
  }

  /** Whether a rule is one of those whose findings the model can add to. */
  public static boolean mayReport(String rule) {
    return ClaimCheck.allows(rule);
  }

  public PlanSource planner() {
    return planner;
  }

  /** Whether some relocation so far is the model's. */
  public boolean hasPlanned() {
    return planner.wasFollowed();
  }

  /** Translates what a rule's page says of a translated finding's consequence. */
  public UnaryOperator<String> wording() {
    return wording;
  }

  private void prepareWording(List<Finding> findings, Workspace workspace) {
    Optional<String> language =
        workspace.config().language().filter(code -> !code.matches("en(-.*)?"));
    if (language.isPresent()) {
      Translator translator = new Translator(language.get(), memory);
      dialogue.ask(translator.prepare(findings.stream().flatMap(SecondOpinion::ourWords)));
      wording = translator::translate;
    }
  }

  /** The model gives its own reasons in that language already. */
  private static Stream<String> ourWords(Finding finding) {
    return Stream.concat(
        Stream.concat(
            Stream.of(RulePage.of(finding.rule()).consequence()),
            finding.fix().map(Fix::summary).stream()),
        finding.byModel() ? Stream.empty() : Stream.of(finding.message()));
  }

  private Finding reworded(Finding finding) {
    return finding.reworded(wording);
  }

  /** Whether asking would add to what was recalled. */
  public boolean hasOpenQuestions() {
    return dialogue.hasOpenQuestions();
  }

  /** One line on what this cost and on what went wrong, if anything did. */
  public String usage() {
    return Quote.fill("The second opinion of {} took ", settings.name())
        + Quote.count(dialogue.tokens(), "token")
        + dialogue.fault().map(reason -> " and is incomplete: " + reason.clause).orElse("")
        + "."
        + (dropped == 0 ? "" : " " + Quote.count(dropped, "claim") + " failed verification.");
  }

  /** Why any of its plans was not used. */
  public List<String> refusals() {
    return planner.refusals();
  }

  public List<String> notices() {
    return Stream.concat(Stream.of(usage()), refusals().stream()).toList();
  }
}
