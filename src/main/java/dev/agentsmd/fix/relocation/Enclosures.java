package dev.agentsmd.fix.relocation;

import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Document;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The stretches of a file in which a heading is no safe place to cut.
 *
 * @param misfenced from a fence that does not close where its author meant it to, up to the next
 *     sound one. What looks like a heading there may be code, and the other way round.
 * @param wrapped from a tag on a line of its own to the one that closes it
 * @param unfenced a shell comment that reads as a heading for want of a fence, with the line before
 */
record Enclosures(List<Span> misfenced, List<Span> wrapped, List<Span> unfenced) {
  private static final int MAX_STRETCHES = 200;
  private static final Pattern TAG =
      Pattern.compile(
          "(?m)^[^\\p{L}\\d<`\\n]{0,6}<(/?)([A-Za-z][\\w-]{0,60})(?: [^<>\\n]{0,200})?>"
              + "[^\\p{L}\\d<`\\n]{0,6}$");

  static Enclosures in(Document document) {
    return new Enclosures(misfenced(document), wrapped(document), unfenced(document));
  }

  /** A wrapper may leave whole, and a section may leave from inside one. */
  boolean hold(Span span) {
    return Stream.concat(misfenced.stream(), unfenced.stream()).anyMatch(span::overlaps)
        || wrapped.stream()
            .anyMatch(
                wrapper -> span.contains(wrapper.start()) != span.contains(wrapper.end() - 1));
  }

  /** Whether a line has a tag whose partner is outside a span. */
  boolean isHalfAWrapper(Span line, Span span) {
    return wrapped.stream()
        .anyMatch(
            wrapper ->
                !span.contains(wrapper)
                    && (line.contains(wrapper.start()) || line.contains(wrapper.end() - 1)));
  }

  private static List<Span> misfenced(Document document) {
    List<Span> stretches = new ArrayList<>();
    int start = -1;
    for (CodeBlock block : document.codeBlocks()) {
      if (isUnsound(block)) {
        start = start < 0 ? block.span().start() : start;
      } else if (start >= 0 && !block.language().isEmpty()) {
        stretches.add(new Span(start, block.span().start()));
        start = -1;
      }
    }
    if (start >= 0) {
      stretches.add(new Span(start, document.source().text().length()));
    }
    return stretches;
  }

  private static List<Span> unfenced(Document document) {
    return document.root().children().stream()
        .skip(1)
        .filter(section -> section.level() == 1 && section.title().endsWith(":"))
        .limit(MAX_STRETCHES)
        .map(section -> new Span(section.span().start() - 1, section.span().end()))
        .toList();
  }

  private static boolean isUnsound(CodeBlock block) {
    return !block.fence().isEmpty()
        && (!block.closed()
            || block.lines().stream()
                .anyMatch(line -> line.text().strip().startsWith(block.fence())));
  }

  private static List<Span> wrapped(Document document) {
    List<Span> wrappers = new ArrayList<>();
    Map<String, Integer> open = new HashMap<>();
    Matcher tag = TAG.matcher(document.source().text());
    while (wrappers.size() < MAX_STRETCHES && tag.find()) {
      if (Sorted.at(document.codeBlocks(), CodeBlock::span, tag.start(2)).isPresent()) {
        continue;
      }
      if (tag.group(1).isEmpty()) {
        open.putIfAbsent(tag.group(2), tag.start());
      } else {
        Integer start = open.remove(tag.group(2));
        if (start != null) {
          wrappers.add(new Span(start, tag.end()));
        }
      }
    }
    return wrappers;
  }
}
