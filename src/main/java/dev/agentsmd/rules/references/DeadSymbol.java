package dev.agentsmd.rules.references;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.document.Quote;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.document.Source;
import dev.agentsmd.document.Token;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a name that is said to be in a file which does not hold it. */
final class DeadSymbol implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("dead-symbol", Severity.WARNING, Question.TRUTH);

  /** A name with an inner capital, an underscore or parentheses, which no ordinary word has. */
  private static final Pattern SYMBOL =
      Pattern.compile("(?:[A-Za-z_]\\w*\\.)?([A-Za-z_]\\w{3,80})(\\(\\))?");

  private static final Pattern IN =
      Pattern.compile(
          " ?(?:(?:function|class|method|type|interface|struct|trait|enum|constant|helper|hook|macro) )?\\(?(?:(?:is )?(?:defined|declared|implemented|located|lives) )?in ");
  private static final Pattern PASSES_ON =
      Pattern.compile("export \\*|import \\*|pub use .{1,200}\\*|__getattr__|#include|include!");
  private static final int MAX_CLAIMS = 400;

  private record Claim(InstructionFile file, Token symbol, String path) {}

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    List<Claim> claims =
        workspace.files().stream()
            .filter(file -> file.kind() != Kind.PLUGIN_SKILL)
            .flatMap(file -> claims(file, workspace))
            .limit(MAX_CLAIMS)
            .toList();
    workspace.snapshot().prefetch(claims.stream().map(Claim::path).toList());
    return claims.stream()
        .filter(
            claim ->
                Source.read(workspace.snapshot(), claim.path())
                    .map(Source::text)
                    .filter(
                        text ->
                            !text.isBlank()
                                && !text.contains(claim.symbol().text())
                                && !PASSES_ON.matcher(text).find())
                    .isPresent())
        .map(
            claim ->
                INFO.at(
                    claim.file(),
                    claim.symbol().span(),
                    Quote.code(claim.symbol().text())
                        + " does not occur in "
                        + Quote.code(claim.path())
                        + "."));
  }

  private static Stream<Claim> claims(InstructionFile file, Workspace workspace) {
    Resolver resolver = new Resolver(workspace, file);
    return Mentions.in(file.document()).stream()
        .filter(
            mention ->
                mention.origin() == Mention.Origin.CODE_SPAN
                    && !mention.isBare()
                    && PathShape.isSourceCode(mention.path()))
        .flatMap(
            mention ->
                symbolBefore(mention)
                    .filter(symbol -> Stance.of(symbol.span(), mention.block(), "") == Stance.PLAIN)
                    .flatMap(
                        symbol ->
                            resolver
                                .literally(mention)
                                .map(place -> new Claim(file, symbol, place.path())))
                    .stream());
  }

  /** As in "`parseFare()` in `src/fares.ts`". */
  private static Optional<Token> symbolBefore(Mention mention) {
    Sentence sentence = mention.sentence().orElseThrow();
    Optional<Token> code =
        sentence.codes().stream()
            .filter(each -> each.span().end() < mention.span().start())
            .reduce((first, last) -> last);
    return code.flatMap(
        found -> {
          String between =
              sentence
                  .proseBefore(mention.span())
                  .substring(found.span().end() - sentence.span().start())
                  .replace("" + Passage.CODE, "")
                  .replaceAll(" +", " ");
          Matcher symbol = SYMBOL.matcher(found.text());
          boolean isName =
              symbol.matches()
                  && !PathShape.hasFileExtension(found.text())
                  && (symbol.group(2) != null || symbol.group(1).matches(".*(_|[a-z][A-Z]).*"));
          // "Use `x` in `y`" is an order, and no claim.
          boolean isOrder =
              sentence
                  .proseBefore(found.span())
                  .matches(
                      "(?is).*\\b(use|using|call|set|add|put|register|implement|define|import|declare|export|wrap)\\W{1,4}(?:(?:a|an|the) \\W)?");
          return isName && !isOrder && IN.matcher(between).matches()
              ? Optional.of(found.part(symbol.start(1), symbol.end(1)))
              : Optional.empty();
        });
  }
}
