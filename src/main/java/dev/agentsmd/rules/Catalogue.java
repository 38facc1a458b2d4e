package dev.agentsmd.rules;

import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.rules.content.ContentRules;
import dev.agentsmd.rules.loading.LoadingRules;
import dev.agentsmd.rules.placement.PlacementRules;
import dev.agentsmd.rules.references.ReferenceRules;
import dev.agentsmd.rules.safety.SafetyRules;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every rule. Each family lists its own, so that the rule classes stay package-private. */
public final class Catalogue {
  public static final List<Rule> RULES =
      Stream.of(
              ReferenceRules.ALL,
              LoadingRules.ALL,
              SafetyRules.ALL,
              ContentRules.ALL,
              PlacementRules.ALL)
          .flatMap(List::stream)
          .toList();

  private Catalogue() {}

  public static List<String> ids() {
    return RULES.stream().map(rule -> rule.info().id()).toList();
  }

  public static Optional<RuleInfo> info(String id) {
    return RULES.stream().map(Rule::info).filter(info -> info.id().equals(id)).findFirst();
  }

  /** The rule with this id, or an error that names the nearest one. */
  public static RuleInfo require(String id) {
    return info(id)
        .orElseThrow(
            () ->
                new BadInputException(
                    Quote.fill("Unknown rule {}. ", id)
                        + Spelling.meant(id, ids())
                            .map(meant -> Quote.fill("Did you mean {}?", meant))
                            .orElse("The `explain` command lists the rules.")));
  }
}
