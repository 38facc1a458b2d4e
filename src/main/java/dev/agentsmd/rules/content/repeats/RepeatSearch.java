package dev.agentsmd.rules.content.repeats;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Excerpt;
import dev.agentsmd.rules.analysis.SharedContext;
import dev.agentsmd.rules.analysis.SimilarityIndex;
import dev.agentsmd.rules.content.repeats.Repeat.Occurrence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds for each excerpt the one most like it that its reader already has, or is sent to. */
@API(status = INTERNAL)
public final class RepeatSearch {
  /** The widest file comes first, so that it holds the original. */
  private static final Comparator<InstructionFile> WIDEST_FIRST =
      comparing((InstructionFile each) -> each.kind().isOnDemand())
          .thenComparingInt(InstructionFile::depth)
          .thenComparing(each -> each.kind().isRule())
          .thenComparing(each -> each.activation().mode());

  private final Workspace workspace;
  private final FurtherReading furtherReading;
  private final ParallelEntries parallels = new ParallelEntries();
  private final SimilarityIndex<Occurrence> wider = new SimilarityIndex<>();
  private final List<Repeat> repeats = new ArrayList<>();

  private RepeatSearch(Workspace workspace) {
    this.workspace = workspace;
    this.furtherReading = new FurtherReading(workspace);
  }

  public static List<Repeat> in(Workspace workspace) {
    RepeatSearch search = new RepeatSearch(workspace);
    workspace.files().stream()
        .filter(file -> !file.kind().isPublished())
        .sorted(WIDEST_FIRST)
        .forEach(search::read);
    return ParallelEntries.withoutRefrains(search.repeats);
  }

  private void read(InstructionFile file) {
    SimilarityIndex<Occurrence> own = new SimilarityIndex<>();
    Map<InstructionFile, Boolean> company = new HashMap<>();
    List<Occurrence> all =
        Excerpt.in(file.document()).stream().map(excerpt -> new Occurrence(file, excerpt)).toList();
    for (Occurrence later : all) {
      List<Occurrence> alike =
          Stream.concat(own.near(later.meaning()).stream(), wider.near(later.meaning()).stream())
              .filter(
                  earlier ->
                      company.computeIfAbsent(
                          earlier.file(),
                          other -> SharedContext.loadTogether(other, file, workspace)))
              .toList();
      Stream<Repeat> loaded =
          agreeing(alike, later)
              .filter(repeat -> !parallels.explain(repeat) && !isAboutAnotherPackage(repeat));
      closest(loaded)
          .or(() -> closest(agreeing(furtherReading.near(later), later)))
          .flatMap(RepeatSearch::outsideManagedText)
          .ifPresent(repeats::add);
      // A skill is read by itself and only when needed, so it holds no original.
      if (!file.kind().isOnDemand()) {
        own.add(later.meaning(), later);
      }
    }
    if (!file.kind().isOnDemand()) {
      all.forEach(each -> wider.add(each.meaning(), each));
    }
  }

  private static Stream<Repeat> agreeing(List<Occurrence> candidates, Occurrence later) {
    return candidates.stream().map(earlier -> new Repeat(earlier, later)).filter(Repeat::agrees);
  }

  private static Optional<Repeat> closest(Stream<Repeat> repeats) {
    return repeats.max(comparingDouble(Repeat::likeness).thenComparing(Repeat::isVerbatim));
  }

  /** A command or a path means something else in each package. */
  private boolean isAboutAnotherPackage(Repeat repeat) {
    String folder = repeat.copy().file().folder();
    Excerpt excerpt = repeat.copy().excerpt();
    return !repeat.original().file().folder().equals(folder)
        && (excerpt.isCode() || excerpt.wording().contains("`"))
        && (workspace.project().isPackage(folder) || excerpt.wording().contains("/"));
  }

  /** A tool's text cannot be deleted, so within one file it is the original wherever it stands. */
  private static Optional<Repeat> outsideManagedText(Repeat repeat) {
    if (!repeat.copy().isManaged()) {
      return Optional.of(repeat);
    }
    return repeat.isInOneFile() && !repeat.original().isManaged()
        ? Optional.of(new Repeat(/* original= */ repeat.copy(), /* copy= */ repeat.original()))
        : Optional.empty();
  }
}
