package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Anchors;
import dev.agentsmd.document.Link;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.prose.Stance;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Spelling;
import dev.agentsmd.text.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Finds the links of one file that lead to a heading which is not there. */
@API(status = INTERNAL)
public final class DeadAnchors {
  private static final Pattern NO_HEADING =
      Pattern.compile("(?i)top|readme|L\\d.*|user-content-.*|.*[{<$:/].*|");

  private final InstructionFile file;
  private final Workspace workspace;
  private final RuleInfo rule;

  public DeadAnchors(InstructionFile file, Workspace workspace, RuleInfo rule) {
    this.file = file;
    this.workspace = workspace;
    this.rule = rule;
  }

  /** The finding for a link whose target is there, and lacks the heading. */
  public Optional<Finding> judge(Link link, String target) {
    if (NO_HEADING.matcher(link.fragment()).matches()
        || !(target.endsWith(".md") || target.endsWith(".mdc"))) {
      return Optional.empty();
    }
    // A page with no heading is filled in by a site generator, or is no page at all.
    return workspace
        .document(target)
        .map(Anchors::of)
        .filter(
            anchors ->
                !anchors.headings().isEmpty()
                    && !anchors.has(link.fragment())
                    && Stance.of(link) == Stance.PLAIN)
        .map(anchors -> noSuchHeading(link, target, anchors));
  }

  private Finding noSuchHeading(Link link, String target, Anchors anchors) {
    Token destination = link.destination();
    String page = link.path().isEmpty() ? "This file" : Quote.code(target);
    String message = page + Quote.fill(" has no heading for {}.", "#" + link.fragment());
    Optional<String> retitled =
        workspace
            .past()
            .flatMap(past -> past.workspace().document(target))
            .flatMap(before -> retitled(link.fragment(), Anchors.of(before), anchors));
    if (retitled.isPresent()) {
      Span fragment = destination.from(destination.text().indexOf('#') + 1).span();
      return rule.at(
              file,
              destination.span(),
              message + Quote.fill(" It is now {}.", "#" + retitled.get()))
          .withFix(Fix.replace(true, file, fragment, retitled.get()));
    }
    List<String> near = Spelling.near(link.fragment(), anchors.headings().keySet());
    String hint = near.isEmpty() ? "" : Quote.fill(" Nearest: {}.", "#" + near.get(0));
    return rule.at(file, destination.span(), message + hint);
  }

  /** The heading that stands between the same neighbours as the old one did. */
  private static Optional<String> retitled(String fragment, Anchors before, Anchors after) {
    List<String> old = List.copyOf(before.headings().keySet());
    List<String> now = List.copyOf(after.headings().keySet());
    int was = old.indexOf(fragment);
    int is =
        was <= 0 ? was : now.contains(old.get(was - 1)) ? now.indexOf(old.get(was - 1)) + 1 : -1;
    if (is < 0 || is >= now.size() || old.contains(now.get(is))) {
      return Optional.empty();
    }
    return old.subList(was + 1, Math.min(old.size(), was + 2))
            .equals(now.subList(is + 1, Math.min(now.size(), is + 2)))
        ? Optional.of(now.get(is))
        : Optional.empty();
  }
}
