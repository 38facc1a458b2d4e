package dev.agentsmd.rules.references;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.project.VersionRange;
import dev.agentsmd.project.Versions;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a stated runtime or framework version that the manifests rule out. */
final class VersionDrift implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("version-drift", Severity.WARNING, Question.TRUTH);

  /** The name in prose, and the name in manifests. */
  private static final Map<String, String> NAMES =
      Stream.of(
              "Node.js=node",
              "Node=node",
              "NodeJS=node",
              "Python=python",
              "Go=go",
              "Java=java",
              "PHP=php",
              "Ruby=ruby",
              "pnpm=pnpm",
              "Yarn=yarn",
              "React=react",
              "Next.js=next",
              "Vue=vue",
              "Nuxt=nuxt",
              "Angular=@angular/core",
              "Svelte=svelte",
              "Astro=astro",
              "Vite=vite",
              "Vitest=vitest",
              "Jest=jest",
              "TypeScript=typescript",
              "Tailwind=tailwindcss",
              "Tailwind CSS=tailwindcss",
              "TailwindCSS=tailwindcss",
              "Express=express",
              "Electron=electron",
              "Expo SDK=expo",
              "Prisma=prisma",
              "ESLint=eslint",
              "Zod=zod",
              "Storybook=storybook",
              "Laravel=laravel/framework",
              "Django=django",
              "Pydantic=pydantic")
          .map(pair -> pair.split("="))
          .collect(toMap(pair -> pair[0], pair -> pair[1]));

  /** For these the second number is the release. */
  private static final Set<String> TWO_NUMBERS = Set.of("python", "go", "php", "ruby");

  private static final Set<String> RUNTIMES =
      Set.of("node", "python", "go", "java", "php", "ruby", "pnpm", "yarn");
  private static final Pattern CLAIM =
      Pattern.compile(
          "(?<![\\w./@-])("
              + NAMES.keySet().stream()
                  .sorted(comparingInt(name -> -name.length()))
                  .map(Pattern::quote)
                  .collect(joining("|"))
              + ")[ :(]{1,6}(?:version )?(>= ?|≥ ?)?[v^]?(\\d{1,3}(?:\\.\\d{1,3}){0,2})"
              + "(?:\\.x)?(\\+| or (?:later|newer|higher|above))?"
              + "(?![\\w%/-]|\\.\\d| ?[-–/,] ?v?\\d| (?:or|and|to|through) v?\\d)");

  /**
   * A sentence with one of these speaks of a feature's version, of history or of other people's.
   */
  private static final Words NOT_A_CLAIM =
      Words.of(
          """
          since, introduced, added, available, before, prior, until, older, earlier, legacy
          upgrade, upgraded, upgrading, migrate, migrated, migrating, migration, from, dropped
          removed, deprecated, not, no, never, dont, avoid, if, when, unless, was, were, e g
          example, like, syntax, feature, features, style, pattern, patterns, idioms, api, apis
          hints, annotations, generics, compatible, compatibility, support, supports, supported
          target, targets, docs, unlike, vs, in, bug, changed, lambda, modern, new""");

  private static final Words STATING =
      Words.of(
          """
          stack, tech, technology, technologies, requirements, prerequisites, requires
          required, require, environment, overview, runtime, language, framework, version
          versions, dependencies, built, uses, using, setup, frontend, backend, 技术栈, 环境""");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (file.kind().isSkill()) {
      return Stream.empty();
    }
    Map<String, List<Versions.Requirement>> known = new HashMap<>();
    Function<MatchResult, List<Versions.Requirement>> requirements =
        claim ->
            known.computeIfAbsent(
                nameIn(claim), name -> Versions.around(workspace.project(), file.folder(), name));
    return file.document().passages().stream()
        .filter(passage -> !passage.isQuoted() && passage.kind() != Passage.Kind.HEADING)
        .flatMap(passage -> passage.sentences().stream())
        .filter(sentence -> sentence.prose().chars().anyMatch(Character::isDigit))
        .flatMap(
            sentence ->
                claimsIn(sentence)
                    .map(claim -> judge(file, sentence, claim, requirements.apply(claim))))
        .flatMap(Optional::stream);
  }

  private static Stream<MatchResult> claimsIn(Sentence sentence) {
    return CLAIM.matcher(sentence.prose()).results().filter(claim -> isClaim(sentence, claim));
  }

  private static String nameIn(MatchResult claim) {
    return requireNonNull(NAMES.get(claim.group(1)));
  }

  private static boolean isClaim(Sentence sentence, MatchResult claim) {
    Passage passage = sentence.passage();
    String prose = sentence.prose();
    String near =
        prose.substring(
            Math.max(0, claim.start() - 40), Math.min(prose.length(), claim.end() + 25));
    boolean stated =
        STATING.occurIn(prose)
            || passage.section().trail().stream()
                .limit(2)
                .anyMatch(section -> STATING.occurIn(section.title()))
            || passage.leads().stream().anyMatch(lead -> STATING.occurIn(lead.prose()));
    boolean isOneOfSeveral =
        CLAIM
                .matcher(prose)
                .results()
                .filter(other -> other.group(1).equals(claim.group(1)))
                .count()
            > 1;
    return stated
        && !isOneOfSeveral
        && !NOT_A_CLAIM.occurIn(near)
        && Stance.of(sentence.span().part(claim.start(), claim.end()), passage, "")
            != Stance.DENIED;
  }

  private static Optional<Finding> judge(
      InstructionFile file,
      Sentence sentence,
      MatchResult claim,
      List<Versions.Requirement> requirements) {
    String name = nameIn(claim);
    List<Integer> stated = Stream.of(claim.group(3).split("\\.")).map(Integer::valueOf).toList();
    boolean orLater = claim.group(2) != null || claim.group(4) != null;
    int significant = TWO_NUMBERS.contains(name) ? 2 : 1;
    // "React 18+" stays true of React 19. "Node 18+" does not, if a manifest demands more, though a
    // pinned version demands nothing.
    boolean areAllPins = requirements.stream().allMatch(each -> each.written().matches("v?\\d.*"));
    boolean isRuledOut =
        requirements.stream()
            .map(each -> VersionRange.parse(each.written()))
            .allMatch(
                range -> range.isPresent() && range.get().rulesOut(stated, significant, orLater));
    if (requirements.isEmpty()
        || !isRuledOut
        || (orLater && (!RUNTIMES.contains(name) || areAllPins))) {
      return Optional.empty();
    }
    Versions.Requirement nearest = requirements.get(0);
    String version =
        VersionRange.parse(nearest.written()).orElseThrow().lowest().stream()
            .limit(Math.max(significant, Math.min(2, stated.size())))
            .map(String::valueOf)
            .collect(joining("."));
    Span span = sentence.span().part(claim.start(), claim.end());
    return Optional.of(
        INFO.at(
                file,
                span,
                Quote.fill(
                    "This says {}, but {} has {}.",
                    claim.group(),
                    nearest.path(),
                    nearest.written()))
            .withFix(
                Fix.replace(
                    false, file, sentence.span().part(claim.start(3), claim.end(3)), version)));
  }
}
