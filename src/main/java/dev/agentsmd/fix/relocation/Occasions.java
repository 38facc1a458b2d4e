package dev.agentsmd.fix.relocation;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.SectionFolder;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names the situation in which some moved text is worth reading, from what it is and holds. A
 * pointer that is followed once too often costs little, so an occasion is only ever widened.
 */
final class Occasions {

  private static final Pattern BRANCH =
      Pattern.compile("[│|\\s]*+[├└]─++ ?[\\w.@\\[-]++(/|\\s*+$|\\s*+#|(?<=\\.\\w{1,5})\\s)");
  private static final Pattern VARIABLE =
      Pattern.compile("[\\s|*`-]*+(export )?[A-Z][A-Z0-9]*+_[A-Z0-9_]++");
  private static final Pattern LISTED_DOCUMENT =
      Pattern.compile("\\s*+[-*|] (\\[[^\\]]++\\]\\(|.{0,120}\\.md\\b)");
  private static final int MAX_NAMES = 5;

  private final InstructionFile file;
  private final Workspace workspace;
  private final NeedJudge judge;
  private final Wording wording;

  Occasions(InstructionFile file, Workspace workspace, NeedJudge judge) {
    this.file = file;
    this.workspace = workspace;
    this.judge = judge;
    wording = Wording.of(file);
  }

  /** The start of a sentence, for a document that several topics share. */
  String toRead(Theme theme, List<Topic> topics) {
    return widened(theme, topics.stream().flatMap(topic -> topic.sections().stream()).toList());
  }

  /** The start of a sentence, for a document on one subject. */
  String toRead(List<Topic> topics) {
    return Optional.of(topics.get(0))
        .filter(only -> topics.size() == 1)
        .flatMap(this::byKind)
        .or(() -> bySubject(topics))
        .orElseGet(() -> wording.of("untold"));
  }

  private Optional<String> byKind(Topic topic) {
    return byShape(topic)
        .or(() -> byFolder(topic.heading()))
        .or(() -> themeOf(topic).map(theme -> widened(theme, topic.sections())))
        .or(() -> byTask(topic));
  }

  private Optional<String> bySubject(List<Topic> topics) {
    List<String> names =
        topics.stream().flatMap(topic -> namesOf(topic).stream()).distinct().toList();
    List<Span> spans = topics.stream().flatMap(topic -> topic.spans().stream()).toList();
    List<String> withPaths =
        Stream.concat(names.stream(), new NamedPaths(file, workspace).in(spans).stream()).toList();
    return anyOf(withPaths.size() > MAX_NAMES ? names : withPaths)
        .map(subjects -> wording.of("subject", subjects));
  }

  private Optional<String> byShape(Topic topic) {
    List<String> lines = linesOf(topic.spans());
    HeadingScope scope = judge.facts().scopeOf(topic.heading());
    Subjects subjects = judge.subjectsOf(topic.sections());
    if (isATree(lines) || (subjects.areMostly(Subject.LAYOUT) && scope.isGeneral())) {
      String tree =
          name(topic.heading())
              .filter(name -> !scope.isGeneral() && !scope.isAbout(Theme.ARCHITECTURE))
              .map(name -> wording.of("tree-of", name))
              .orElseGet(() -> wording.of("tree"));
      return Optional.of(
          widened(
              tree,
              topic.sections(),
              part -> !part.equals(topic.heading()) && !isATree(linesOf(List.of(part.span())))));
    }
    if (scope.isAbout(Theme.SETUP) && 3 * count(lines, VARIABLE) >= lines.size()) {
      return Optional.of(wording.of("variables"));
    }
    return 2 * count(lines, LISTED_DOCUMENT) >= lines.size() || subjects.areMostly(Subject.LINKS)
        ? Optional.of(widened(wording.of("untold"), topic.sections(), this::isSpecific))
        : Optional.empty();
  }

  private List<String> linesOf(List<Span> spans) {
    return spans.stream()
        .flatMap(span -> file.source().text(span).lines())
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  private static boolean isATree(List<String> lines) {
    return 2 * count(lines, BRANCH) >= lines.size();
  }

  private static long count(List<String> lines, Pattern start) {
    return lines.stream().filter(line -> start.matcher(line).lookingAt()).count();
  }

  private Optional<String> byFolder(Section heading) {
    return SectionFolder.of(heading, file, workspace)
        .map(folder -> wording.of("folder", Quote.code(folder + "/")));
  }

  /** A heading that names its subject says more than a theme does, unless the theme is an event. */
  private Optional<Theme> themeOf(Topic topic) {
    HeadingScope scope = judge.facts().scopeOf(topic.heading());
    Optional<Theme> ofText = judge.subjectsOf(topic.sections()).theme();
    boolean isNamed = !namesOf(topic).isEmpty();
    return scope
        .theme()
        .filter(theme -> theme.isAnEvent() || (scope.isGeneral() && topic.isWhole()))
        .filter(theme -> theme != Theme.TASKS)
        .or(() -> ofText.filter(theme -> !isNamed || theme == Theme.TROUBLESHOOTING));
  }

  private Optional<String> byTask(Topic topic) {
    Section heading = topic.heading();
    String label = Headings.label(heading);
    if (!topic.isWhole() || label.isEmpty()) {
      return Optional.empty();
    }
    if (new TopicName(label).isATask(heading.vocabulary())) {
      return Optional.of(wording.of("doing", inProse(new TopicName(label))));
    }
    return judge.isProcedure(heading) && judge.subjectsOf(topic.sections()).areMostly(Subject.TASKS)
        ? Optional.of(wording.of("procedure", label))
        : Optional.empty();
  }

  private String widened(Theme theme, List<Section> sections) {
    return widened(
        theme.occasion(wording),
        sections,
        section -> isSpecific(section) && !(theme.isAnEvent() && isUnder(theme, section)));
  }

  /** A stock occasion, and the subjects in the text that no reader would expect from it. */
  private String widened(String occasion, List<Section> sections, Predicate<Section> isUnexpected) {
    return anyOf(names(sections, isUnexpected))
        .map(names -> wording.of("widened", names).replace("{when}", occasion))
        .orElse(occasion);
  }

  private boolean isSpecific(Section section) {
    return !judge.facts().scopeOf(section).isGeneral();
  }

  private boolean isUnder(Theme theme, Section section) {
    return judge.facts().isLog(section)
        || section.trail().stream().anyMatch(outer -> judge.facts().scopeOf(outer).isAbout(theme));
  }

  /** The parts of "Billing" are about billing too, but those of "Conventions" only about theirs. */
  private List<String> namesOf(Topic topic) {
    List<String> ofParts = names(topic.sections(), section -> true);
    return name(topic.heading())
        .filter(own -> isSpecific(topic.heading()) || ofParts.isEmpty())
        .map(
            own ->
                Stream.concat(
                        Stream.of(own), ofParts.stream().filter(part -> ofParts.size() < MAX_NAMES))
                    .toList())
        .orElse(ofParts);
  }

  /** A section that has no name, or is not wanted, gives way to its parts. */
  private List<String> names(List<Section> sections, Predicate<Section> isWanted) {
    return sections.stream()
        .flatMap(
            section ->
                name(section)
                    .filter(name -> isWanted.test(section))
                    .map(List::of)
                    .orElseGet(() -> names(section.children(), isWanted))
                    .stream())
        .toList();
  }

  private Optional<String> name(Section section) {
    return TopicName.of(section).map(this::inProse);
  }

  private String inProse(TopicName name) {
    return wording.vocabulary().equals(Vocabulary.ENGLISH)
        ? name.inEnglishProse(file.document())
        : wording.of("name", name.text());
  }

  /** Too many for a sentence are left to the list of headings that follows the link. */
  private Optional<String> anyOf(List<String> names) {
    List<String> distinct = names.stream().distinct().toList();
    return distinct.size() > MAX_NAMES
        ? Optional.of(wording.of("listed"))
        : Optional.of(distinct).filter(each -> !each.isEmpty()).map(wording::anyOf);
  }
}
