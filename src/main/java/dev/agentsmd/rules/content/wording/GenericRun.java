package dev.agentsmd.rules.content.wording;

import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Directive;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PassageRuns;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Specifics;
import dev.agentsmd.rules.content.removal.DeletionFix;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Items in a row, or one paragraph, that could stand in any repository. It gives one finding. */
@API(status = INTERNAL)
public record GenericRun(List<Passage> passages, List<Genericness> verdicts) {
  private static final int MIN_CHECKLIST = 3;
  private static final Workspace.Shared<Map<String, List<GenericRun>>> BY_PATH =
      new Workspace.Shared<>(workspace -> new HashMap<>());

  public static List<GenericRun> in(InstructionFile file, Workspace workspace) {
    return workspace.get(BY_PATH).computeIfAbsent(file.path(), path -> find(file, workspace));
  }

  /** Whether it is more about what agents do anyway than about qualities. */
  public boolean isHabit() {
    return 2 * count(Genericness.HABIT::equals) > count(Genericness::isGeneric);
  }

  /**
   * Nothing but commonplaces, and mostly praise. A step may be there to keep the order of work, and
   * what is introduced may be reasons and no orders.
   */
  public boolean isBeyondDoubt(Document document) {
    return !document.isInStep(passages.get(0).span())
        && passages
            .get(0)
            .lead()
            .filter(lead -> lead.prose().strip().matches("(?s).*[:：]"))
            .isEmpty()
        && count(Genericness::isGeneric) == verdicts.size()
        && 2 * count(Genericness.PRAISE::equals) > verdicts.size();
  }

  /** Takes one message for a passage and one for several, with their number and the first. */
  public Finding finding(RuleInfo info, InstructionFile file, String forOne, String forSeveral) {
    String first = passages.get(0).text();
    String message =
        passages.size() == 1
            ? Quote.fill(forOne, first)
            : Quote.fill(forSeveral, passages.size(), first);
    return info.at(file, PassageRuns.spanOf(passages), message)
        .withFix(DeletionFix.of(file, passages));
  }

  private long count(Predicate<Genericness> wanted) {
    return verdicts.stream().filter(wanted).count();
  }

  private static List<GenericRun> find(InstructionFile file, Workspace workspace) {
    Document document = file.document();
    Specifics specifics = Specifics.of(workspace);
    Set<Passage> orders = Directives.in(document).stream().map(Directive::passage).collect(toSet());
    Function<Passage, Genericness> judge =
        passage -> {
          if (PassageRuns.introducesMore(document, passage)) {
            return Genericness.SPECIFIC;
          }
          return NativeCasing.isAllThatIsSaid(passage.text(), passage, workspace)
              ? Genericness.HABIT
              : Genericness.of(passage, orders.contains(passage), specifics);
        };
    return PassageRuns.in(document).stream()
        .filter(list -> Directives.isAuthorsVoice(list.get(0)))
        .filter(list -> list.stream().anyMatch(GenericRun::isSuspect))
        .filter(
            list ->
                !detailsSomethingSpecific(list.get(0), specifics) && !listsConditions(list.get(0)))
        .flatMap(list -> split(list, inCompany(list.stream().map(judge).toList())).stream())
        .toList();
  }

  /** Spares most lists the full judgement. */
  private static boolean isSuspect(Passage passage) {
    return NativeCasing.isMentionedIn(passage.text()) || Genericness.isSuspect(passage);
  }

  /** "Keep it short" means something under an item that says what "it" is. */
  private static boolean detailsSomethingSpecific(Passage passage, Specifics specifics) {
    return passage
        .lead()
        .filter(
            lead ->
                lead.kind() == Passage.Kind.ITEM
                    || (!lead.codes().isEmpty() && !lead.text().endsWith(".")))
        .filter(specifics::occurIn)
        .isPresent();
  }

  /** The items under "Stop if:" are cases, and no advice. */
  private static boolean listsConditions(Passage item) {
    List<String> lead = Words.split(item.lead().map(Passage::closingProse).orElse(""));
    return !lead.isEmpty()
        && item.vocabulary().words("order-condition").has(lead.get(lead.size() - 1));
  }

  /** Stock items are habits where they make a checklist, and otherwise are left alone. */
  private static List<Genericness> inCompany(List<Genericness> verdicts) {
    long company =
        verdicts.stream().filter(each -> each.isGeneric() || each == Genericness.STOCK).count();
    Genericness stock =
        company >= MIN_CHECKLIST && 2 * company >= verdicts.size()
            ? Genericness.HABIT
            : Genericness.SPECIFIC;
    return verdicts.stream().map(each -> each == Genericness.STOCK ? stock : each).toList();
  }

  /** In a list that is mostly generic, the items that name nothing go with their neighbours. */
  private static List<GenericRun> split(List<Passage> list, List<Genericness> verdicts) {
    long generic = verdicts.stream().filter(Genericness::isGeneric).count();
    boolean isMostlyGeneric = generic >= 2 && 2 * generic >= list.size();
    List<GenericRun> runs = new ArrayList<>();
    int from = 0;
    for (int at = 0; at <= list.size(); at++) {
      boolean goesOn =
          at < list.size()
              && (verdicts.get(at).isGeneric()
                  || (isMostlyGeneric && verdicts.get(at) == Genericness.PLAIN));
      if (!goesOn) {
        runs.add(new GenericRun(list.subList(from, at), verdicts.subList(from, at)));
        from = at + 1;
      }
    }
    runs.removeIf(run -> run.count(Genericness::isGeneric) == 0);
    return runs;
  }
}
