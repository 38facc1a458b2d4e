package dev.agentsmd.rules.references;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Token;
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
          " ?(?:(?:function|class|method|type|interface|struct|trait|enum|constant|helper"
              + "|hook|macro) )?\\(?(?:(?:is )?"
              + "(?:defined|declared|implemented|located|lives) )?in ");

  /** "Use `x` in `y`" is an order, and no claim. */
  private static final Pattern ORDER =
      Pattern.compile(
          "(?i)\\b(?:use|using|call|set|add|put|register|implement|define|import|declare"
              + "|export|wrap)\\W{1,4}(?:(?:a|an|the) \\W)?$");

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
    return claims.stream().filter(claim -> isFalse(claim, workspace)).map(DeadSymbol::finding);
  }

  private static boolean isFalse(Claim claim, Workspace workspace) {
    String text = Source.read(workspace.snapshot(), claim.path()).map(Source::text).orElse("");
    return !text.isBlank()
        && !text.contains(claim.symbol().text())
        && !PASSES_ON.matcher(text).find();
  }

  private static Finding finding(Claim claim) {
    Token symbol = claim.symbol();
    return INFO.at(
        claim.file(),
        symbol.span(),
        Quote.fill("{} does not occur in {}.", symbol.text(), claim.path()));
  }

  private static Stream<Claim> claims(InstructionFile file, Workspace workspace) {
    Resolver resolver = new Resolver(workspace, file);
    return Mentions.in(file.document()).stream()
        .filter(mention -> mention.origin() == Mention.Origin.CODE_SPAN && !mention.isBare())
        .filter(mention -> PathShape.isSourceCode(mention.path()))
        .flatMap(mention -> claimAbout(mention, file, resolver).stream());
  }

  private static Optional<Claim> claimAbout(
      Mention mention, InstructionFile file, Resolver resolver) {
    return symbolBefore(mention)
        .filter(symbol -> Stance.of(symbol.span(), mention.block(), "") == Stance.PLAIN)
        .flatMap(
            symbol ->
                resolver.literally(mention).map(place -> new Claim(file, symbol, place.path())));
  }

  /** As in "`parseFare()` in `src/fares.ts`". */
  private static Optional<Token> symbolBefore(Mention mention) {
    Sentence sentence = mention.sentence().orElseThrow();
    return sentence.codes().stream()
        .filter(code -> code.span().end() < mention.span().start())
        .reduce((first, last) -> last)
        .filter(code -> isSaidToBeIn(code, mention, sentence))
        .flatMap(DeadSymbol::nameIn);
  }

  private static boolean isSaidToBeIn(Token code, Mention mention, Sentence sentence) {
    String between =
        sentence
            .proseBefore(mention.span())
            .substring(code.span().end() - sentence.span().start())
            .replace(String.valueOf(Passage.CODE), "")
            .replaceAll(" +", " ");
    return IN.matcher(between).matches()
        && !ORDER.matcher(sentence.proseBefore(code.span())).find();
  }

  private static Optional<Token> nameIn(Token code) {
    Matcher symbol = SYMBOL.matcher(code.text());
    boolean isName =
        symbol.matches()
            && !PathShape.hasFileExtension(code.text())
            && (symbol.group(2) != null || symbol.group(1).matches(".*(_|[a-z][A-Z]).*"));
    return isName ? Optional.of(code.part(symbol.start(1), symbol.end(1))) : Optional.empty();
  }
}
