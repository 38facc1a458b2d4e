package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Specifics;
import dev.agentsmd.rules.content.removal.DeletionFix;
import dev.agentsmd.text.Phrases;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags generator boilerplate, and text that explains the agent to itself. */
final class MetaDescription implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("meta-description", Severity.NOTE, Question.META_DESCRIPTION);
  private static final int MAX_LENGTH = 260;
  private static final int OPENING_SENTENCES = 3;

  /** Room for the name of the project, and too little to say what it is. */
  private static final int MAX_OWN_WORDS = 4;

  /** Generators leave their address in the opening line, and translations keep it. */
  private static final Pattern GENERATOR =
      Pattern.compile("[(（](?:claude\\.ai/code|warp\\.dev)[)）]");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    List<Passage> paragraphs =
        file.document().passages().stream()
            .filter(passage -> passage.kind() != Passage.Kind.HEADING)
            .toList();
    return paragraphs.stream()
        .flatMap(
            passage -> {
              boolean opensFile = passage.equals(paragraphs.get(0));
              return passage.sentences().stream()
                  .limit(opensFile ? OPENING_SENTENCES : 1)
                  .flatMap(sentence -> judge(sentence, opensFile, file).stream());
            });
  }

  private static Optional<Finding> judge(
      Sentence sentence, boolean opensFile, InstructionFile file) {
    Passage passage = sentence.passage();
    if (sentence.prose().length() > MAX_LENGTH || sentence.prose().strip().endsWith(":")) {
      return Optional.empty();
    }
    return faultOf(sentence, opensFile)
        .filter(message -> opensFile || Directives.isAuthorsVoice(passage))
        .filter(
            message ->
                isGenerated(sentence.prose(), passage.vocabulary()) || saysLittleElse(sentence))
        .map(message -> INFO.at(file, sentence.span(), message))
        .map(finding -> finding.withFix(deletion(sentence, file)));
  }

  private static Optional<String> faultOf(Sentence sentence, boolean opensFile) {
    Vocabulary vocabulary = sentence.passage().vocabulary();
    String prose = sentence.prose();
    if (describesTheFile(prose, opensFile, vocabulary)
        || (opensFile
            && sentence.equals(sentence.passage().sentences().get(0))
            && isACaption(prose, vocabulary))) {
      return Optional.of("This tells the agent what the file is, which it knows.");
    }
    return vocabulary.words("meta-persona").occurIn(prose)
            && Phrases.open(vocabulary.words("meta-address"), prose)
        ? Optional.of("This explains the agent to itself.")
        : Optional.empty();
  }

  private static boolean describesTheFile(String prose, boolean opensFile, Vocabulary vocabulary) {
    Words guidance = vocabulary.words("meta-guidance");
    Words self = vocabulary.words("meta-file");
    if (isGenerated(prose, vocabulary) || (opensFile && GENERATOR.matcher(prose).find())) {
      return true;
    }
    return self.occurIn(prose)
        && Phrases.open(self, prose)
        && guidance.occurIn(Phrases.blank(prose, self))
        && (opensFile
            || vocabulary.words("meta-reader").occurIn(prose)
            || Specifics.particularWords(Phrases.blank(prose, self, guidance), vocabulary).size()
                <= 1);
  }

  /** An opening line without a subject, such as "Instructions for agents". */
  private static boolean isACaption(String prose, Vocabulary vocabulary) {
    return vocabulary.words("meta-reader").occurIn(prose)
        && (Phrases.open(vocabulary.words("meta-guidance"), prose)
            || vocabulary.words("meta-genre").occurIn(prose))
        && !vocabulary.words("path-pointing").occurIn(prose);
  }

  private static boolean isGenerated(String prose, Vocabulary vocabulary) {
    return vocabulary.words("meta-generator").occurIn(prose);
  }

  /** Who may edit the file, what it overrides and where it applies are all worth saying. */
  private static boolean saysLittleElse(Sentence sentence) {
    Vocabulary vocabulary = sentence.passage().vocabulary();
    String rest =
        Phrases.blank(
            sentence.prose(),
            Stream.of("meta-file", "meta-guidance", "meta-reader", "meta-persona", "meta-address")
                .map(vocabulary::words)
                .toArray(Words[]::new));
    return sentence.codes().isEmpty()
        && !(sentence.text().contains("](") && !sentence.text().contains("](http"))
        && !vocabulary.words("meta-rule").occurIn(rest)
        && (!vocabulary.isKnown()
            || Specifics.particularWords(rest, vocabulary).size() <= MAX_OWN_WORDS);
  }

  /** None where the next sentence would lose its subject. */
  private static Optional<Fix> deletion(Sentence sentence, InstructionFile file) {
    List<Sentence> all = sentence.passage().sentences();
    Words sequels = sentence.passage().vocabulary().words("meta-sequel");
    int next = all.indexOf(sentence) + 1;
    return next < all.size() && Phrases.open(sequels, all.get(next).prose())
        ? Optional.empty()
        : DeletionFix.of(file, sentence);
  }
}
