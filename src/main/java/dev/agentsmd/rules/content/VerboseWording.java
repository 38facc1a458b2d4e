package dev.agentsmd.rules.content;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flags hedging and filler, and several examples of one point. */
final class VerboseWording implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("verbose-wording", Severity.NOTE, Question.VERBOSITY);
  private static final int MIN_EXAMPLES = 4;
  private static final Words FILLER =
      Words.of(
          """
          it is important to, its important to, it is very important to, it is worth noting
          its worth noting, it should be noted, please note that, please keep in mind
          please be aware, please make sure, please remember, please be sure
          it is generally recommended, it is a good idea, its a good idea
          it would be a good idea, it would be great if, it would be best if, you might want to
          you may want to, you should probably, it might be worth, if at all possible
          needless to say, as a general rule of thumb, due to the fact that
          at the end of the day, generally speaking, it goes without saying, try your best
          if you dont mind""");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    // An imported manual is often someone else's prose.
    if (file.kind() == Kind.IMPORTED && !file.path().startsWith(".")) {
      return Stream.empty();
    }
    return Stream.concat(padded(file), laboured(file));
  }

  private static Stream<Finding> padded(InstructionFile file) {
    return file.document().passages().stream()
        .filter(passage -> FILLER.occurIn(passage.prose()) && Directives.isAuthorsVoice(passage))
        .flatMap(passage -> passage.sentences().stream())
        .filter(sentence -> !sentence.text().contains("\""))
        .flatMap(sentence -> padding(sentence, file).stream());
  }

  private static Optional<Finding> padding(Sentence sentence, InstructionFile file) {
    return fillerIn(sentence)
        .map(phrase -> Quote.fill("{} adds nothing. Give the order or the fact plainly.", phrase))
        .map(message -> INFO.at(file, sentence.span(), message));
  }

  private static Stream<Finding> laboured(InstructionFile file) {
    Map<Section, Long> examples =
        file.document().codeBlocks().stream()
            .filter(block -> block.lead().filter(VerboseWording::announcesAnExample).isPresent())
            .collect(groupingBy(CodeBlock::section, LinkedHashMap::new, counting()));
    String message = "This section gives {} examples. One or two carry the point.";
    return examples.entrySet().stream()
        .filter(section -> section.getValue() >= MIN_EXAMPLES && section.getKey().level() > 0)
        .map(section -> INFO.at(file, section.getKey(), Quote.fill(message, section.getValue())));
  }

  private static boolean announcesAnExample(Passage lead) {
    return lead.prose().strip().matches("(?i)(another )?example( \\d+)?:?");
  }

  private static Optional<String> fillerIn(Sentence sentence) {
    List<String> words = Words.split(sentence.prose());
    return IntStream.range(0, words.size())
        .filter(at -> FILLER.lengthAt(words, at) > 0)
        .mapToObj(at -> String.join(" ", words.subList(at, at + FILLER.lengthAt(words, at))))
        .findFirst();
  }
}
