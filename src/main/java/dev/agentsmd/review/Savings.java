package dev.agentsmd.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The tokens that a fix takes out of the instructions. They are reckoned from the characters, since
 * loading the tokenizer takes as long as a whole check.
 */
@API(status = INTERNAL)
public final class Savings {
  private static final double ASCII_PER_TOKEN = 4;
  private static final double OTHER_LETTERS_PER_TOKEN = 2;

  private static final Document.Analysis<Double> WHOLE =
      new Document.Analysis<>(document -> in(document.source().text()));

  private Savings() {}

  /** Nothing for a fix that corrects text and does not delete or move it. */
  public static int of(Finding finding, Workspace workspace) {
    double tokens = 0;
    for (Step step : finding.fix().map(Fix::steps).orElse(List.of())) {
      Optional<Document> document =
          workspace.fileOrLinked(step.path()).map(InstructionFile::document);
      if (step instanceof Step.Append append) {
        tokens -= in(append.text());
      } else if (document.isPresent()) {
        tokens += takenBy(step, document.get());
      }
    }
    return (int) Math.max(0, Math.round(tokens));
  }

  public static int of(List<Finding> findings, Workspace workspace) {
    return findings.stream().mapToInt(finding -> of(finding, workspace)).sum();
  }

  private static double takenBy(Step step, Document document) {
    Source source = document.source();
    if (step instanceof Step.Edit edit && edit.replacement().text().isBlank()) {
      return in(source.text(edit.replacement().span()));
    }
    if (step instanceof Step.Slim slim && slim.lines() < source.lineCount()) {
      return document.get(WHOLE) * (source.lineCount() - slim.lines()) / source.lineCount();
    }
    return step instanceof Step.Relocate move ? in(source.text(move.span())) : 0;
  }

  private static double in(String text) {
    double tokens = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      tokens +=
          c < 0x80 ? 1 / ASCII_PER_TOKEN : Words.isUnspaced(c) ? 1 : 1 / OTHER_LETTERS_PER_TOKEN;
    }
    return tokens;
  }
}
