package dev.agentsmd.fix.steering;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Section;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Which sections leave which files, and where they go. Anyone may have written it, so nothing in it
 * is trusted until {@link PlanRunner} has checked it against the repository.
 */
@API(status = INTERNAL)
public record RelocationPlan(List<FilePlan> files) {
  /**
   * What happens to one instruction file.
   *
   * @param checksum that of the text which the lines refer to
   * @param keep the sections that get a keep marker
   * @param stays the other sections, listed only for whoever edits the plan
   */
  public record FilePlan(
      String path, String checksum, List<Target> destinations, List<Part> keep, List<Part> stays) {
    public static String checksumOf(Source source) {
      try {
        return HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(source.text().getBytes(UTF_8)));
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("Every Java platform has SHA-256", e);
      }
    }

    boolean changesNothing() {
      return keep.isEmpty() && destinations.stream().allMatch(to -> to.sections().isEmpty());
    }
  }

  /**
   * A file that takes some sections.
   *
   * @param title its first heading if it is new; empty for none
   * @param pointer when to read it, as the start of a sentence
   */
  public record Target(String path, String title, String pointer, List<Part> sections) {}

  /**
   * A section, or some lines of its own text. A heading that only one section has needs no lines.
   */
  public record Part(String heading, Optional<LineRange> lines) {
    static Part of(Section section, Span span, Source source) {
      return new Part(Quote.plain(section.title()), Optional.of(LineRange.of(span, source)));
    }
  }

  /** Lines counted from 1, with both ends. */
  public record LineRange(int first, int last) {
    static LineRange of(Span span, Source source) {
      return new LineRange(source.lineAt(span.start()), source.lastLineOf(span));
    }

    public Span in(Source source) {
      return new Span(
          source.line(first).start(),
          Math.min(source.text().length(), source.line(last).end() + 1));
    }

    @Override
    public String toString() {
      return first + "-" + last;
    }
  }

  /**
   * Reads the JSON of {@code docs/plan.schema.json}.
   *
   * @throws BadInputException with the place of the first fault
   */
  public static RelocationPlan parse(String json) {
    return PlanReader.read(json);
  }

  public String render() {
    return PlanWriter.write(this);
  }
}
