package dev.agentsmd.rules.references.symbols;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.paths.PathResolver;
import dev.agentsmd.rules.references.prose.Stance;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Token;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Finds the names that are said to be in a file which does not hold them. Absence alone proves
 * little, so each is a note.
 */
@API(status = INTERNAL)
public final class MisplacedNames {
  private static final Pattern PASSES_ON =
      Pattern.compile("export \\*|import \\*|pub use .{1,200}\\*|__getattr__|#include|include!");
  private static final int MAX_CLAIMS = 400;

  private record Claim(InstructionFile file, Token symbol, String path) {}

  private MisplacedNames() {}

  public static Stream<Finding> in(Workspace workspace, RuleInfo rule) {
    List<Claim> claims =
        LostNames.files(workspace)
            .flatMap(file -> claims(file, workspace))
            .limit(MAX_CLAIMS)
            .toList();
    workspace.snapshot().prefetch(claims.stream().map(Claim::path).toList());
    return claims.stream()
        .filter(claim -> isFalse(claim, workspace))
        .map(claim -> finding(claim, rule));
  }

  private static boolean isFalse(Claim claim, Workspace workspace) {
    String text = Source.read(workspace.snapshot(), claim.path()).map(Source::text).orElse("");
    return !text.isBlank()
        && !text.contains(claim.symbol().text())
        && !PASSES_ON.matcher(text).find();
  }

  private static Finding finding(Claim claim, RuleInfo rule) {
    Token symbol = claim.symbol();
    return rule.at(
            claim.file(),
            symbol.span(),
            Quote.fill("{} does not occur in {}.", symbol.text(), claim.path()))
        .withSeverity(Severity.NOTE);
  }

  private static Stream<Claim> claims(InstructionFile file, Workspace workspace) {
    PathResolver resolver = new PathResolver(workspace, file);
    return Mentions.in(file.document()).stream()
        .filter(mention -> mention.origin() == Mention.Origin.CODE_SPAN && !mention.isBare())
        .filter(mention -> PathShape.isSourceCode(mention.path()))
        .flatMap(mention -> SymbolClaim.about(mention).stream())
        .filter(claim -> Stance.of(claim.symbol().span(), claim.path().block(), "") == Stance.PLAIN)
        .flatMap(
            claim ->
                resolver.literally(claim.path()).stream()
                    .map(place -> new Claim(file, claim.symbol(), place.path())));
  }
}
