package dev.agentsmd.cli;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.IgnoreRules;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Shortens the start of a command that is not the server. */
final class QuickStart {
  private QuickStart() {}

  static void begin() {
    // Only the server logs, and no option is a date or a connection: neither needs setting up.
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // The rules load on one core while the other parses the arguments and lists the files.
    Thread loader = new Thread(QuickStart::loadRules);
    loader.setDaemon(true);
    loader.start();
  }

  private static void loadRules() {
    // JGit links its string joins on first use.
    new IgnoreRules(path -> Optional.of(Blob.of("/a/b*/\n"))).covers("a/bc/d");
    Blob guide =
        Blob.of("# A\n\n- Never use `a/b.ts` or [c](c.md).\n- Run `npm run d` in `e/f.ts`.\n");
    List<FileChange> sample =
        List.of(
            new FileChange("AGENTS.md", null, guide),
            new FileChange("package.json", null, Blob.of("{}")));
    // The check itself soon starts on the first rule, so this meets it from the other end.
    List<Rule> lastFirst = new ArrayList<>(Catalogue.RULES);
    Collections.reverse(lastFirst);
    new Linter(lastFirst, Config.DEFAULT, LocalDate.EPOCH, rule -> {})
        .inspect(Snapshot.empty().with(sample));
  }
}
