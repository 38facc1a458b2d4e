package dev.agentsmd.fix.relocation;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.analysis.StatusList;
import dev.agentsmd.rules.analysis.WorkLog;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One document's sections, with what their headings say and their text holds. */
final class SectionFacts {
  private final Document document;
  private final Map<Section, HeadingScope> scopes = new HashMap<>();
  private final Map<Span, Content> contents = new HashMap<>();
  private final List<StatusList> statusLists;
  private final Map<Section, FirstPage.Role> firstPage;

  SectionFacts(Document document) {
    this.document = document;
    statusLists = StatusList.in(document);
    firstPage = new FirstPage(document, this::scopeOf).roles();
  }

  static Stream<Section> withDescendants(Section section) {
    return Stream.concat(Stream.of(section), section.descendants().stream());
  }

  Optional<FirstPage.Role> roleOf(Section section) {
    return Optional.ofNullable(firstPage.get(section));
  }

  Document document() {
    return document;
  }

  HeadingScope scopeOf(Section section) {
    return scopes.computeIfAbsent(section, HeadingScope::of);
  }

  Content contentOf(Span span) {
    return contents.computeIfAbsent(span, key -> Content.of(key, document));
  }

  /** The heading and what stands before the first subsection. */
  Span ownText(Section section) {
    return new Span(section.span().start(), section.introduction().end());
  }

  boolean hasText(Section section) {
    return !document.source().text(section.introduction()).isBlank();
  }

  boolean isLog(Section section) {
    int tracked =
        Sorted.within(statusLists, StatusList::span, section.span()).stream()
            .mapToInt(list -> list.span().length())
            .sum();
    return WorkLog.holds(document, section.span()) || 2 * tracked > section.span().length();
  }
}
