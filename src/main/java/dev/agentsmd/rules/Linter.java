package dev.agentsmd.rules;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.config.Config;
import dev.agentsmd.document.Documents;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.Change;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Quote;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Runs the rules with one configuration. It keeps what it parsed, so that a second, similar tree
 * costs little.
 */
public final class Linter {
  private final List<Rule> rules;
  private final Config config;
  private final LocalDate today;
  private final Documents documents = new Documents();
  private final Consumer<String> progress;

  public Linter(Config config, LocalDate today) {
    this(Catalogue.RULES, config, today, rule -> {});
  }

  /** The progress is told the id of each rule as it starts. */
  public Linter(List<Rule> rules, Config config, LocalDate today, Consumer<String> progress) {
    this.rules = rules;
    this.config = config;
    this.today = today;
    this.progress = progress;
  }

  public Config config() {
    return config;
  }

  LocalDate today() {
    return today;
  }

  Documents documents() {
    return documents;
  }

  /**
   * The same linter with these rules on, even if the configuration or their default has them off.
   */
  public Linter enabling(Collection<String> ids) {
    Config widened = config;
    for (Rule rule : rules) {
      if (ids.contains(rule.info().id())
          && !config.enables(rule.info().id(), rule.info().level())) {
        widened = widened.enabling(rule.info().id());
      }
    }
    return new Linter(rules, widened, today, progress);
  }

  /** Applies the configuration, inline ignores and masking to findings that no rule made. */
  @API(status = INTERNAL)
  public static List<Finding> admit(List<Finding> findings, Workspace workspace) {
    return new FindingFilter(workspace).sift(findings);
  }

  /** Reads a snapshot without judging it. */
  public Workspace open(Snapshot snapshot) {
    return new Workspace(snapshot, this, Optional.empty());
  }

  public Inspection inspect(Snapshot snapshot) {
    return inspect(open(snapshot));
  }

  /** The same, for a caller that has work of its own to start on the parsed files. */
  @API(status = INTERNAL)
  public Inspection inspect(Snapshot snapshot, Consumer<Workspace> whenOpen) {
    Workspace workspace = open(snapshot);
    whenOpen.accept(workspace);
    return inspect(workspace);
  }

  /** Inspects the head of a change, with what the base had as further evidence. */
  public Inspection inspect(Change change, Workspace base) {
    return inspect(
        new Workspace(change.head(), this, Optional.of(new Workspace.Past(base, change))));
  }

  private Inspection inspect(Workspace workspace) {
    List<String> gaps = new ArrayList<>();
    if (!workspace.tree().isComplete()) {
      gaps.add("The list of files is incomplete, so nothing was reported as missing.");
    }
    if (!workspace.linked().isComplete()) {
      gaps.add("The instructions point to more than 5,000 documents, and the rest were not read.");
    }
    if (!workspace.attachments().isComplete()) {
      gaps.add("Imports and settings name more than 5,000 files, and the rest were not read.");
    }
    List<Finding> raw = new ArrayList<>();
    for (Rule rule : rules) {
      String id = rule.info().id();
      if (config.enables(id, rule.info().level())
          && (workspace.tree().isComplete() || !rule.needsWholeTree())) {
        progress.accept(id);
        try {
          raw.addAll(rule.check(workspace).toList());
        } catch (UncheckedIOException | BadInputException noFaultOfTheRule) {
          throw noFaultOfTheRule;
        } catch (RuntimeException | StackOverflowError bug) {
          gaps.add(
              Quote.fill(
                  "The rule {} failed with {}. Please report it.",
                  id,
                  bug.getClass().getSimpleName() + " at " + origin(bug)));
        }
      }
    }
    return Inspection.of(workspace, new FindingFilter(workspace).sift(raw), List.copyOf(gaps));
  }

  /**
   * The place in our code. The exception's message is left out, since it may hold repository text.
   */
  private static String origin(Throwable bug) {
    return Stream.of(bug.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("dev.agentsmd"))
        .findFirst()
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .orElse("an unknown place");
  }
}
