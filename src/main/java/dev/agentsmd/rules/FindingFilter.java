package dev.agentsmd.rules;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Config;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Markers;
import dev.agentsmd.rules.analysis.ThirdParty;
import dev.agentsmd.text.Secrets;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Applies the configuration, inline ignores and masking to what the rules found. */
final class FindingFilter {
  private static final Document.Analysis<List<Token>> SECRETS =
      new Document.Analysis<>(
          document ->
              Secrets.in(document.source().text()).stream()
                  .map(found -> new Token(document.source().text(found.span()), found.span()))
                  .toList());
  private static final int RECOGNISABLE = 12;

  private final Workspace workspace;

  FindingFilter(Workspace workspace) {
    this.workspace = workspace;
  }

  List<Finding> sift(List<Finding> raw) {
    Config config = workspace.config();
    return raw.stream()
        .distinct()
        .filter(finding -> !config.excludes(finding.path()) && !isSilenced(finding))
        .map(this::excusedInACopy)
        .map(
            finding ->
                config
                    .level(finding.rule(), finding.path())
                    .map(finding::withSeverity)
                    .orElse(finding))
        .filter(finding -> finding.severity() != Severity.OFF)
        .flatMap(finding -> masked(finding).stream())
        .map(finding -> finding.withFix(finding.fix().filter(this::outlastsTools)))
        .sorted(Finding.ORDER)
        .toList();
  }

  /** Nobody mends a checkout that was kept as a record, unless what it holds is unsafe. */
  private Finding excusedInACopy(Finding finding) {
    return !isAboutSafety(finding) && ThirdParty.isInAKeptWorkspace(finding.path(), workspace)
        ? ThirdParty.excuse(finding, workspace)
        : finding;
  }

  private static boolean isAboutSafety(Finding finding) {
    return Catalogue.info(finding.rule())
        .filter(info -> info.question() == Question.SAFETY)
        .isPresent();
  }

  private Optional<Document> documentOf(String path) {
    return workspace.fileOrLinked(path).map(InstructionFile::document);
  }

  private boolean isSilenced(Finding finding) {
    boolean ignored =
        documentOf(finding.path())
            .map(Document::markers)
            .filter(
                markers ->
                    // A finding about a whole file has no block to put the comment before.
                    finding.subject().isEmpty()
                        ? markers.mentions(finding.rule())
                        : markers.silences(finding.rule(), finding.span().start()))
            .isPresent();
    if (!ignored || !isAboutSafety(finding)) {
      return ignored;
    }
    return workspace.past().map(past -> wasSilencedBefore(finding, past.workspace())).orElse(true);
  }

  /**
   * A change cannot silence a safety rule for itself: the base must hold the same text under the
   * same ignore.
   */
  private boolean wasSilencedBefore(Finding finding, Workspace base) {
    String text =
        documentOf(finding.path())
            .map(
                document ->
                    document.source().text(document.source().wholeLines(finding.span())).strip())
            .orElse("");
    // The text may have moved here from the file that now points to it.
    Stream<String> origin =
        workspace.linked().at(finding.path()).map(file -> file.origin().path()).stream();
    return Stream.concat(Stream.of(finding.path()), origin)
        .flatMap(path -> base.fileOrLinked(path).stream())
        .map(InstructionFile::document)
        .anyMatch(
            before ->
                finding.subject().isEmpty()
                    ? before.markers().mentions(finding.rule())
                    : before
                        .markers()
                        .silences(finding.rule(), before.source().text().indexOf(text)));
  }

  /**
   * Drops what other rules say of a part of a secret, and hides the secret in what they say of its
   * line.
   */
  private Optional<Finding> masked(Finding finding) {
    List<Token> secrets =
        documentOf(finding.path()).map(document -> document.get(SECRETS)).orElse(List.of());
    Optional<Token> holder =
        Sorted.at(secrets, Token::span, finding.span().start())
            .filter(secret -> secret.span().contains(finding.span()));
    if (holder.isPresent() && !finding.rule().equals("secret")) {
      return Optional.empty();
    }
    List<Token> touched = Sorted.within(secrets, Token::span, finding.span());
    return Optional.of(finding.withTexts(text -> hide(touched, text)));
  }

  /** A quotation may have cut a secret short, or taken it out of the context that shows it. */
  private static String hide(List<Token> secrets, String text) {
    String hidden = Secrets.mask(text);
    for (Token secret : secrets) {
      String start = secret.text().substring(0, Math.min(RECOGNISABLE, secret.text().length()));
      hidden =
          hidden
              .replace(secret.text(), Secrets.MASK)
              .replaceAll(Pattern.quote(start) + "[\\w+/=.-]*", Secrets.MASK);
    }
    return hidden;
  }

  /** An edit to a generated file or a managed block would be lost when its tool next runs. */
  private boolean outlastsTools(Fix fix) {
    return fix.steps().stream()
        .noneMatch(
            step ->
                documentOf(step.path())
                    .filter(document -> isOverwritten(step, document.markers()))
                    .isPresent());
  }

  private static boolean isOverwritten(Step step, Markers markers) {
    if (step instanceof Step.Edit edit) {
      return markers.protects(edit.replacement().span());
    }
    return step instanceof Step.Relocate move
        ? markers.protects(move.span())
        : markers.isGenerated()
            && (!(step instanceof Step.Slim) || markers.handKeptBlocks().isEmpty());
  }
}
