package dev.agentsmd.document;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * What a document's HTML comments say to tools: inline ignores, managed blocks, and that it is
 * generated.
 */
public final class Markers {
  private static final Pattern IGNORE =
      Pattern.compile("<!--\\s{0,9}agentsmd-ignore\\s([\\w\\s,-]{1,300})");
  private static final Pattern KEEP = Pattern.compile("<!--\\s{0,9}agentsmd-keep(?!\\w|-\\w)");
  private static final Pattern HAND_KEPT =
      Pattern.compile(
          "(?i)<!--\\W{0,9}(?:(?:begin|start)\\W{1,3})?(?:manual|custom|hand-?written|user)(?![a-z])");
  private static final Pattern BEGIN = Pattern.compile("(?i)(?<![a-z])(begin|start)(?![a-z])");
  private static final Pattern END =
      Pattern.compile("(?i)(?<![a-z])(end|stop)(?![a-z])|^<!--\\s?/");
  private static final Pattern GENERATED =
      Pattern.compile(
          "(?im)^[\\W_]{0,12}(?:(?:warning|note|important)\\W{1,6})?"
              + "(?:(?:this (?:file|document)|code)(?: is| was| has been)? |file )?"
              + "(?:auto-?|automatically )?generated"
              + "(?: file| automatically)?"
              + "(?: (?:by|from|with|using|via)\\b|\\W{1,6}(?:do not|don't)|\\W{0,6}$)"
              + "|^[\\W_]{0,12}(?:do not|don't) (?:edit|modify)"
              + "(?: this file| directly| manually| by hand|\\W{0,6}$"
              + "|\\s?[^\\w\\s]\\W{0,5}(?:auto-?)?generated)|@generated\\b|^[\\W_]{0,12}auto-?gen[.:]");
  private static final Pattern MANAGED_TAG =
      Pattern.compile("(?m)^<([a-z][a-z-]{2,40}-(?:guidelines|instructions|context))>$");
  private static final int HEADER_LENGTH = 600;
  private static final int MAX_BLOCKS = 200;

  private final Map<String, List<Span>> ignored = new HashMap<>();
  private final List<Token> comments = new ArrayList<>();
  private final List<Span> managed = new ArrayList<>();
  private final List<Span> handKept = new ArrayList<>();
  private final List<Span> keepMarkers = new ArrayList<>();
  private final boolean generated;

  Markers(Source source, List<Token> html, List<Span> topLevel, List<Block> blocks) {
    html.forEach(this::collectComments);
    Token opening = null;
    Map<String, Span> byText = new HashMap<>();
    for (Token comment : comments) {
      Matcher ignore = IGNORE.matcher(comment.text());
      if (ignore.lookingAt()) {
        Span target = silencedBy(comment.span(), source, topLevel, blocks);
        for (String rule : ignore.group(1).split("--", 2)[0].split("[\\s,]")) {
          ignored.computeIfAbsent(rule, id -> new ArrayList<>()).add(target);
        }
      } else if (KEEP.matcher(comment.text()).lookingAt()) {
        keepMarkers.add(comment.span());
      } else if (comment.text().startsWith("<!-- /")
          && byText.containsKey(comment.text().replaceFirst("/", ""))
          && opening == null) {
        managed.add(
            source.wholeLines(
                new Span(
                    requireNonNull(byText.remove(comment.text().replaceFirst("/", ""))).start(),
                    comment.span().end())));
      } else if (opening != null && END.matcher(comment.text()).find()) {
        managed.add(source.wholeLines(new Span(opening.span().start(), comment.span().end())));
        int from = source.wholeLines(opening.span()).end();
        int to = source.wholeLines(comment.span()).start();
        if (from < to && HAND_KEPT.matcher(opening.text()).lookingAt()) {
          handKept.add(new Span(from, to));
        }
        opening = null;
      } else if (opening == null
          && comment.span().length() < 200
          && BEGIN.matcher(comment.text()).find()) {
        opening = comment;
      } else {
        byText.put(comment.text(), comment.span());
      }
    }
    MANAGED_TAG
        .matcher(source.text())
        .results()
        .limit(8)
        .forEach(
            tag -> {
              int close = source.text().indexOf("</" + tag.group(1) + ">", tag.end());
              if (close >= 0) {
                managed.add(source.wholeLines(new Span(tag.start(), close + 1)));
              }
            });
    int headerEnd = managed.stream().mapToInt(Span::start).min().orElse(source.text().length());
    generated =
        managed.size() > MAX_BLOCKS
            || GENERATED
                .matcher(source.text())
                .region(0, Math.min(headerEnd, HEADER_LENGTH))
                .useAnchoringBounds(false)
                .find();
  }

  private void collectComments(Token html) {
    for (int start = html.text().indexOf("<!--"); start >= 0; ) {
      int close = html.text().indexOf("-->", start + 2);
      int end = close < 0 ? html.text().length() : close + "-->".length();
      comments.add(html.part(start, end));
      start = html.text().indexOf("<!--", end);
    }
  }

  /**
   * A comment in a line of prose silences that passage; one on its own line, the block after it.
   */
  private static Span silencedBy(
      Span comment, Source source, List<Span> topLevel, List<Block> blocks) {
    Span rest = new Span(comment.end(), source.text().length());
    Optional<Span> enclosing = Sorted.at(blocks, Block::span, comment.start()).map(Block::span);
    boolean isTopLevel =
        Sorted.at(topLevel, span -> span, comment.start())
            .filter(span -> span.start() == comment.start())
            .isPresent();
    Optional<Span> next =
        isTopLevel
            ? Sorted.within(topLevel, span -> span, rest).stream().findFirst()
            : Sorted.within(blocks, Block::span, rest).stream().findFirst().map(Block::span);
    return source.wholeLines(
        enclosing.orElseGet(() -> new Span(comment.start(), next.orElse(comment).end())));
  }

  public List<Token> comments() {
    return Collections.unmodifiableList(comments);
  }

  public boolean silences(String rule, int offset) {
    return Sorted.at(ignored.getOrDefault(rule, List.of()), span -> span, offset).isPresent();
  }

  /** Whether an inline ignore names this rule anywhere. */
  public boolean mentions(String rule) {
    return ignored.containsKey(rule);
  }

  /**
   * The ranges that a tool rewrites, from the line of its opening marker to that of its closing
   * one.
   */
  public List<Span> managedBlocks() {
    return Collections.unmodifiableList(managed);
  }

  /** The lines between markers that a tool leaves to people, such as "MANUAL ADDITIONS START". */
  @API(status = INTERNAL)
  public List<Span> handKeptBlocks() {
    return Collections.unmodifiableList(handKept);
  }

  /** The {@code agentsmd-keep} comments, in the order of the text. */
  @API(status = INTERNAL)
  public List<Span> keepMarkers() {
    return Collections.unmodifiableList(keepMarkers);
  }

  /** Whether the file opens by saying that a tool writes it. */
  public boolean isGenerated() {
    return generated;
  }

  /** Whether an edit here would be lost when a tool next runs. */
  public boolean protects(Span span) {
    return generated || isManaged(span);
  }

  /** Whether some of a span is a tool's text, written for any repository. */
  public boolean isManaged(Span span) {
    return managed.stream().limit(MAX_BLOCKS).anyMatch(block -> block.overlaps(span));
  }
}
