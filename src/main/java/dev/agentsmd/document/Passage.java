package dev.agentsmd.document;

import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run of prose: a paragraph, a list item's text, a heading or a table cell. */
public final class Passage implements Block {
  /** Stands in {@link #prose} for each character of a code span. */
  public static final char CODE = '\uFFFC';

  /** Where the passage stands. */
  public enum Kind {
    PARAGRAPH,
    ITEM,
    HEADING,
    CELL
  }

  /**
   * The surroundings that the parser hands down.
   *
   * @param alone whether nothing else stands in the passage's lines or hangs below it
   * @param row a cell's table row, and {@code column} its column's header; both empty elsewhere
   */
  record Place(
      Kind kind,
      Section section,
      @Nullable Passage lead,
      boolean quoted,
      boolean alone,
      Token row,
      String column) {}

  private final Token text;
  private final String prose;
  private final List<Token> codes;
  private final Place place;
  private @Nullable List<Sentence> sentences;

  Passage(Token text, String prose, List<Token> codes, Place place) {
    this.text = text;
    this.prose = prose;
    this.codes = List.copyOf(codes);
    this.place = place;
  }

  @Override
  public Span span() {
    return text.span();
  }

  @Override
  public Section section() {
    return place.section();
  }

  @Override
  public Optional<Passage> lead() {
    return Optional.ofNullable(place.lead());
  }

  public Kind kind() {
    return place.kind();
  }

  public boolean isQuoted() {
    return place.quoted();
  }

  /** Whether deleting the passage's lines deletes nothing else and leaves the Markdown sound. */
  public boolean standsAlone() {
    return place.alone();
  }

  public Token row() {
    return place.row();
  }

  public String column() {
    return place.column();
  }

  /** The text as it is written. */
  public String text() {
    return text.text();
  }

  /**
   * The text at the same length, with code spans as {@link #CODE} and markup and line breaks as
   * spaces.
   */
  public String prose() {
    return prose;
  }

  /** The contents of the code spans. */
  public List<Token> codes() {
    return codes;
  }

  public List<Sentence> sentences() {
    if (sentences == null) {
      sentences = Sentence.split(this);
    }
    return sentences;
  }

  public Sentence sentenceAt(int offset) {
    List<Sentence> all = sentences();
    return all.get(Math.max(0, Sorted.firstAtOrAfter(all, Sentence::span, offset + 1) - 1));
  }

  /** The prose of the last sentence, which is the one that introduces a list or a block. */
  public String closingProse() {
    return sentenceAt(span().end()).prose();
  }
}
