package dev.agentsmd.model;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Loading;
import dev.agentsmd.config.Severity;
import dev.agentsmd.model.Claim.Citation;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Secrets;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a claim into a finding if the repository bears it out. */
final class ClaimCheck {
  /** The rules that take understanding. Facts about the tree, loading and safety are ours alone. */
  private static final Set<String> OF_ONE_PLACE =
      Set.of(
          "vague-instruction",
          "default-behavior",
          "verbose-wording",
          "meta-description",
          "inferrable-command",
          "linter-job",
          "directory-tree",
          "stale-note",
          "volatile-count",
          "placeholder",
          "emphasis-overuse",
          "misplaced-scope",
          "pattern-convention",
          "inline-workflow");

  private static final Set<String> OF_TWO_PLACES =
      Set.of("duplicate-instruction", "contradiction", "unmarked-override");
  private static final int MAX_REWRITTEN_LINES = 12;

  private final Workspace workspace;
  private final Map<String, Exhibit> exhibits = new HashMap<>();

  ClaimCheck(Workspace workspace) {
    this.workspace = workspace;
  }

  static boolean allows(String rule) {
    return OF_ONE_PLACE.contains(rule) || OF_TWO_PLACES.contains(rule);
  }

  Exhibit exhibit(InstructionFile file) {
    return exhibits.computeIfAbsent(file.path(), path -> Exhibit.of(file));
  }

  Optional<Finding> verify(Claim claim) {
    Optional<InstructionFile> file = workspace.instructions().at(claim.at().path());
    Optional<Span> quoted = find(claim.at());
    boolean hasItsPlaces =
        OF_ONE_PLACE.contains(claim.rule())
            || (OF_TWO_PLACES.contains(claim.rule())
                && claim.other().filter(other -> isBeside(claim, other)).isPresent());
    if (file.isEmpty()
        || quoted.isEmpty()
        || !hasItsPlaces
        || claim.reason().isBlank()
        || claim.length() < 1
        || claim.length() > file.get().lines() - claim.at().line() + 1) {
      return Optional.empty();
    }
    Source source = file.get().source();
    Span lines =
        new Span(source.line(claim.at().line()).start(), source.line(claim.lastLine()).end());
    return Optional.of(
        Catalogue.require(claim.rule())
            .at(file.get(), claim.length() == 1 ? quoted.get() : lines, message(claim))
            // Its opinion is right less often than a warning must be, but a contradiction is worth
            // a comment.
            .withSeverity(claim.rule().equals("contradiction") ? Severity.WARNING : Severity.NOTE)
            .withFix(rewording(claim, file.get(), lines))
            .byTheModel());
  }

  private Optional<Span> find(Citation citation) {
    return workspace
        .instructions()
        .at(citation.path())
        .filter(file -> file.path().equals(citation.path()))
        .flatMap(file -> exhibit(file).find(citation.line(), citation.quote()));
  }

  /**
   * Whether the other line is really there, is another line, and is read together with this one.
   */
  private boolean isBeside(Claim claim, Citation other) {
    if (find(other).isEmpty()) {
      return false;
    }
    if (other.path().equals(claim.at().path())) {
      return other.line() < claim.at().line() || other.line() > claim.lastLine();
    }
    return workspace
        .instructions()
        .at(claim.at().path())
        .filter(file -> loadedWith(file).anyMatch(each -> each.path().equals(other.path())))
        .isPresent();
  }

  /**
   * The other files that every reader of this one has too, so that none loses a line that goes as a
   * repeat.
   */
  Stream<InstructionFile> loadedWith(InstructionFile file) {
    Loading loading = workspace.loading();
    List<Agent> readers =
        loading.agentsInUse().stream()
            .filter(agent -> loading.has(agent, file.folder(), file))
            .toList();
    // A skill or a scoped rule is not loaded for its folder alone, and any agent may be its reader.
    List<List<InstructionFile>> contexts =
        (readers.isEmpty() ? loading.agentsInUse() : readers)
            .stream()
                .map(
                    agent ->
                        loading.context(agent, file.folder()).stream()
                            .flatMap(
                                loaded -> workspace.instructions().at(loaded.target()).stream())
                            .toList())
                .toList();
    return contexts.stream()
        .limit(1)
        .flatMap(List::stream)
        .filter(other -> !other.document().equals(file.document()))
        .filter(other -> contexts.stream().allMatch(context -> context.contains(other)))
        .distinct();
  }

  private static String message(Claim claim) {
    String other =
        claim
            .other()
            .filter(citation -> OF_TWO_PLACES.contains(claim.rule()))
            .map(
                citation ->
                    Quote.fill(
                        " {}: {}", citation.path() + ":" + citation.line(), citation.quote()))
            .orElse("");
    return Quote.code(claim.at().quote()) + ": " + Inert.text(claim.reason()) + other;
  }

  /** A rewording that fails its check is left out, and the finding stands without it. */
  private Optional<Fix> rewording(Claim claim, InstructionFile file, Span lines) {
    String before = file.source().text(lines);
    String after = claim.rewrite().stripTrailing();
    boolean isSound =
        claim.length() <= MAX_REWRITTEN_LINES
            && exhibit(file).showsWhole(claim.at().line(), claim.lastLine())
            // Front matter grants tools and decides what is loaded.
            && file.document().frontMatter().filter(front -> front.span().overlaps(lines)).isEmpty()
            && Secrets.in(before).isEmpty()
            && file.document().codeBlocks().stream()
                .noneMatch(block -> block.span().overlaps(lines))
            && Rewording.isFaithful(
                before, after, file.document().vocabulary(), name -> isKnown(name, file));
    return isSound ? Optional.of(Fix.replace(false, file, lines, after)) : Optional.empty();
  }

  private boolean isKnown(String name, InstructionFile file) {
    return file.source().text().contains(name)
        || RepoPaths.resolve(file.folder(), name).filter(workspace.tree()::exists).isPresent();
  }
}
