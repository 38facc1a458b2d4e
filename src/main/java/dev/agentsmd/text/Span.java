package dev.agentsmd.text;

/** A range of a {@link Source}'s text, from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  public boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }

  /** The part between two offsets counted from this span's start. */
  public Span part(int from, int to) {
    return new Span(start + from, start + to);
  }
}
