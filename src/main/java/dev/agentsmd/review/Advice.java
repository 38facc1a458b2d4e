package dev.agentsmd.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Something that the model adds to an audit, and that belongs to no line.
 *
 * @param text Markdown that is safe to post
 */
@API(status = INTERNAL)
public record Advice(Sort sort, String text) {
  /** The question that it answers. */
  public enum Sort {
    MISSING("What the instructions lack"),
    FROM_HISTORY("Rules that repeated fixes suggest"),
    CONTRADICTED("Where linked documents say otherwise");

    private final String title;

    Sort(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }
}
