package dev.agentsmd.rules.content.staleness;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.analysis.Dates;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A passage that tells what was checked, mended or left open on some day. */
@API(status = INTERNAL)
public record DatedReport(Passage passage, Span claim) {
  private static final Pattern BOLD = Pattern.compile("\\*\\*[^*]{1,120}\\*\\*");
  private static final Pattern ASIDE = Pattern.compile("[(（][^()（）]{0,200}[)）]");

  public static Stream<DatedReport> in(Document document) {
    return document.passages().stream()
        .filter(passage -> passage.prose().contains("20"))
        .flatMap(
            passage -> claimIn(passage).map(claim -> new DatedReport(passage, claim)).stream());
  }

  /** A date in brackets only vouches for a fact, unless it is part of a heading or a label. */
  private static Optional<Span> claimIn(Passage passage) {
    Vocabulary vocabulary = passage.vocabulary();
    if (passage.kind() == Passage.Kind.HEADING) {
      boolean isStatus =
          isDated(passage.prose(), vocabulary)
              && vocabulary.words("status-title").occurIn(passage.prose());
      return Optional.of(passage.span())
          .filter(span -> isStatus || reports(passage.prose(), vocabulary));
    }
    Stream<Span> labels =
        new Token(passage.text(), passage.span())
            .matches(BOLD).stream()
                .filter(label -> label.text().indexOf('`') < 0 && reports(label.text(), vocabulary))
                .map(Token::span);
    Stream<Span> sentences =
        passage.sentences().stream()
            .filter(sentence -> !vocabulary.words("other-date").occurIn(sentence.prose()))
            .filter(
                sentence -> reports(ASIDE.matcher(sentence.prose()).replaceAll(" "), vocabulary))
            .map(Sentence::span);
    return Stream.concat(labels, sentences)
        .findFirst()
        .filter(claim -> !vocabulary.words("standing-order").occurIn(passage.prose()));
  }

  private static boolean reports(String text, Vocabulary vocabulary) {
    return isDated(text, vocabulary) && vocabulary.words("work-report").occurIn(text);
  }

  private static boolean isDated(String text, Vocabulary vocabulary) {
    return Dates.latestIn(text, vocabulary).isPresent();
  }
}
