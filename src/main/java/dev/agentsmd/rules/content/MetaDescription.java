package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags generator boilerplate, and text that explains the agent to itself. */
final class MetaDescription implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("meta-description", Severity.NOTE, Question.META_DESCRIPTION);
  private static final int MAX_WORDS = 26;
  private static final Pattern ABOUT_THE_FILE =
      Pattern.compile(
          "this file is (?:automatically )?(?:loaded|read) (?:automatically )?by "
              + "(?:claude|codex|gemini|copilot|cursor)(?: code)?"
              + "(?: at the start of (?:each|every) \\w+)?|"
              + "this (?:file|document|guide) (?:provides|contains|gives|offers) (?:\\w+ ){0,3}"
              + "(?:guidance|instructions|guidelines|context)(?: and \\w+)? (?:to|for) "
              + "(?:\\w+ ){0,3}(?:claude|codex|gemini|copilot|cursor|agents?|assistants?|ai"
              + "|llms?)\\b.*");
  private static final Pattern ABOUT_THE_AGENT =
      Pattern.compile(
          "you are (?:claude|an? (?:helpful|ai|large language|intelligent|highly skilled"
              + "|world class)\\b|an? (?:expert|senior|experienced) (?:\\w+ ){0,2}"
              + "(?:engineer|developer|programmer|assistant)$).*"
              + "|as an ai\\b(?!.*\\b(?:must|should|never|not)\\b).*"
              + "|claude(?: code)? is an ai\\b.*");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    return file.document().passages().stream()
        .filter(
            passage ->
                Stream.of("This ", "You are ", "As an ", "Claude ")
                        .anyMatch(passage.text()::startsWith)
                    && Directives.isAuthorsVoice(passage))
        .map(passage -> passage.sentences().get(0))
        .flatMap(sentence -> judge(sentence, file).stream());
  }

  private static Optional<Finding> judge(Sentence sentence, InstructionFile file) {
    return faultOf(Words.split(sentence.prose()))
        .map(message -> INFO.at(file, sentence.span(), message))
        .map(finding -> finding.withFix(WordingRule.deleting(file, sentence)));
  }

  private static Optional<String> faultOf(List<String> words) {
    String wording = words.size() <= MAX_WORDS ? String.join(" ", words) : "";
    if (ABOUT_THE_FILE.matcher(wording).matches()) {
      return Optional.of("This tells the agent what the file is, which it knows.");
    }
    return ABOUT_THE_AGENT.matcher(wording).matches()
        ? Optional.of("This explains the agent to itself.")
        : Optional.empty();
  }
}
