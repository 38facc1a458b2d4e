package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.analysis.Procedure;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells how many tasks need a section, and what sort of text it is, by weighing its traits. */
final class NeedJudge {
  /** No first page has room for this many lines that only describe. */
  private static final int LONG = 50;

  private final InstructionFile file;
  private final SectionFacts facts;
  private final SectionOdds odds;
  private final Set<Section> occasionalProcedures;

  private final Map<Section, Need> needs = new HashMap<>();
  private final Map<Section, Map<Subject, Double>> subjects = new HashMap<>();

  NeedJudge(InstructionFile file) {
    this(file, SectionOdds.of(file.document()));
  }

  NeedJudge(InstructionFile file, Weights weights) {
    this(file, new SectionOdds(file.document(), weights));
  }

  private NeedJudge(InstructionFile file, SectionOdds odds) {
    this.file = file;
    this.odds = odds;
    facts = odds.facts();
    occasionalProcedures =
        Procedure.in(file.document()).stream()
            .filter(procedure -> !procedure.isRoutine())
            .map(Procedure::section)
            .collect(toSet());
  }

  SectionFacts facts() {
    return facts;
  }

  boolean isProcedure(Section section) {
    return occasionalProcedures.contains(section);
  }

  /** For the section's own text, without its subsections. */
  Need needOf(Section section) {
    return needs.computeIfAbsent(section, this::judge);
  }

  private Need judge(Section section) {
    if (facts.isLog(section)) {
      return Need.CERTAINLY_FEW_TASKS;
    }
    if (isBeyondDoubt(section)) {
      return Need.CERTAINLY_EVERY_TASK;
    }
    if (file.kind().isSkill()) {
      return instructsTheSkill(section) ? Need.CERTAINLY_EVERY_TASK : Need.SOME_TASKS;
    }
    if (isALongDescription(section)) {
      return Need.CERTAINLY_FEW_TASKS;
    }
    return new Need(
        chance(odds.logOdds(Weights.STAYS, section)), chance(odds.logOdds(Weights.GOES, section)));
  }

  /** What relocation promises to keep is not left to the weights. */
  private boolean isBeyondDoubt(Section section) {
    List<HeadingScope> trail =
        Headings.trail(section, file.document()).stream().map(facts::scopeOf).toList();
    return facts.roleOf(section).filter(FirstPage.Role::isEssential).isPresent()
        || trail.stream().anyMatch(HeadingScope::namesEveryTask)
        || laysDownRulesForAllWork(facts.contentOf(facts.ownText(section)), trail);
  }

  /**
   * The headings are innermost first. Below one that names a subject, only firm orders reach far.
   */
  private static boolean laysDownRulesForAllWork(Content own, List<HeadingScope> trail) {
    HeadingScope scope = trail.get(0);
    boolean isNarrowed = trail.stream().anyMatch(outer -> !outer.isGeneral() && !outer.insists());
    return scope.coversAllWork()
        && (scope.insists() || !scope.isAbout(Theme.TESTING))
        && (own.lines() > LONG ? own.isMostlyOrders() : own.orders() > 0)
        && (!isNarrowed || (scope.insists() && (own.firmOrders() > 0 || own.isMostlyOrders())));
  }

  private boolean isALongDescription(Section section) {
    Content own = facts.contentOf(facts.ownText(section));
    return own.lines() > LONG
        && own.orders() == 0
        && section.trail().stream().map(facts::scopeOf).noneMatch(HeadingScope::announcesRules);
  }

  /** A skill is loaded for one task, which needs all of its steps and rules. */
  private boolean instructsTheSkill(Section section) {
    HeadingScope scope = facts.scopeOf(section);
    Content own = facts.contentOf(facts.ownText(section));
    return Procedure.isStage(section)
        || section.trail().stream().anyMatch(this::isProcedure)
        || scope.announcesRules()
        || scope.isAbout(Theme.TASKS)
        || (scope.isGeneral() && own.orders() > 0)
        || own.isMostlyOrders();
  }

  /** The share of some sections, with their subsections, that each sort of text makes up. */
  Subjects subjectsOf(List<Section> sections) {
    Map<Subject, Double> shares = new EnumMap<>(Subject.class);
    List<Section> parts = sections.stream().flatMap(SectionFacts::withDescendants).toList();
    double total = parts.stream().mapToDouble(this::say).sum();
    for (Section part : parts) {
      subjects
          .computeIfAbsent(part, this::chancesOfSubjects)
          .forEach(
              (subject, chance) -> shares.merge(subject, chance * say(part) / total, Double::sum));
    }
    return new Subjects(shares);
  }

  /** A chapter's heading has as much to say about it as half of its parts. */
  private double say(Section section) {
    return Math.sqrt(section.span().length())
        * Math.max(1, Math.sqrt(section.children().size()) / 2);
  }

  private Map<Subject, Double> chancesOfSubjects(Section section) {
    Map<Subject, Double> chances = new EnumMap<>(Subject.class);
    for (Subject subject : Subject.values()) {
      chances.put(subject, chance(odds.logOdds(subject.question(), section)));
    }
    double sum = chances.values().stream().mapToDouble(Double::doubleValue).sum();
    chances.replaceAll((subject, chance) -> chance / sum);
    return chances;
  }

  private static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
