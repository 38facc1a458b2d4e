package dev.agentsmd.document;

import dev.agentsmd.text.Token;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits an English document into its orders. Quotes, tables, examples and "bad" samples give none.
 */
public final class Directives {
  private static final Document.Analysis<List<Directive>> ANALYSIS =
      new Document.Analysis<>(Directives::extract);
  private static final Words VERBS =
      Words.of(
          """
          add, adhere, aim, allow, annotate, apply, ask, assume, be, break, build, bump, bypass
          call, catch, change, check, choose, clean, comment, commit, confirm, consider
          consult, convert, copy, cover, create, declare, define, delete, deploy, describe
          disable, do, document, duplicate, edit, enable, end, ensure, explain, export, expose
          extend, extract, fix, focus, follow, force, format, generate, give, handle, hardcode
          ignore, implement, import, include, indent, inject, install, introduce, keep, leave
          leverage, limit, lint, log, maintain, make, mark, match, mention, merge, minimize
          mock, modify, move, name, open, optimize, organize, pass, pay, pin, place, prefer
          prefix, preserve, print, prioritize, produce, provide, publish, push, put, raise
          read, rebase, refactor, regenerate, register, rely, remember, remove, rename, replace
          report, require, respect, return, reuse, review, rewrite, run, send, set, share, sign
          skip, sort, specify, split, squash, start, stop, store, strive, stub, take, test
          think, throw, touch, treat, try, understand, update, use, validate, verify, wait
          wrap, write""");
  private static final Words OPENERS =
      Words.of(
          """
          always, please, you, we, also, then, and, but, first, only, just, must, should, shall
          important, critical, note, rule, mandatory, need to, make sure to, be sure to
          remember to, try to, agents, claude""");
  private static final Words NEGATORS =
      Words.of("never, do not, dont, not, avoid, never ever, cannot, mustnt, shouldnt, no");
  private static final Words MODALS = Words.of("must, should, shall, mustnt, shouldnt");
  private static final Words CONDITIONS =
      Words.of(
          """
          when, whenever, if, unless, except, until, while, where, only, before, after, during
          without, once, otherwise, outside""");
  private static final Words LEADING_CONDITIONS =
      Words.of(
          """
          when, whenever, if, unless, before, after, for, in, on, while, during, once, inside
          to""");
  private static final Words FILLER =
      Words.of("a, an, the, any, all, your, our, always, ever, please, every, each");
  private static final Words SAMPLES =
      Words.of(
          """
          example, examples, bad, wrong, incorrect, anti pattern, anti patterns, antipatterns
          sample, instead of, such as, like, e g, phrases, red flags, rationalizations
          template, ❌, 🚫, ✗""");
  private static final Words FORBIDDING_LEAD =
      Words.of(
          """
          never, do not, dont, donts, must not, avoid, forbidden, prohibited, not allowed
          not to do, mistakes, pitfalls""");
  private static final Pattern LABEL =
      Pattern.compile("\\s*(?:\\[[ xX]\\]\\s*)?(?:[\\p{L}/& -]{1,40}:\\s+)?");

  private Directives() {}

  /** In the order of the text; none for a document that is not in English. */
  public static List<Directive> in(Document document) {
    return document.get(ANALYSIS);
  }

  /** Whether the passage speaks for the author, and is no quotation, table cell or specimen. */
  public static boolean isAuthorsVoice(Passage passage) {
    return !passage.isQuoted()
        && (passage.kind() == Passage.Kind.PARAGRAPH || passage.kind() == Passage.Kind.ITEM)
        && !SAMPLES.occurIn(passage.section().title())
        && passage.leads().stream().noneMatch(lead -> SAMPLES.occurIn(lead.closingProse()));
  }

  private static List<Directive> extract(Document document) {
    if (!Language.isEnglish(document)) {
      return List.of();
    }
    return document.passages().stream()
        .filter(Directives::isAuthorsVoice)
        .flatMap(passage -> passage.sentences().stream())
        .flatMap(sentence -> parse(sentence).stream())
        .toList();
  }

  private static Optional<Directive> parse(Sentence sentence) {
    String prose = sentence.prose().strip();
    if (prose.isEmpty() || "\"“'❌✗".indexOf(prose.charAt(0)) >= 0 || prose.endsWith("?")) {
      return Optional.empty();
    }
    Matcher label = LABEL.matcher(sentence.prose());
    int start = label.lookingAt() ? label.end() : 0;
    String labelText = sentence.prose().substring(0, start);
    if (SAMPLES.occurIn(labelText) || sentence.prose().startsWith("\"", start)) {
      return Optional.empty();
    }
    boolean forbidden =
        FORBIDDING_LEAD.occurIn(labelText) || standsUnderAProhibition(sentence.passage());
    return parse(sentence, start, forbidden)
        .or(() -> start == 0 ? Optional.empty() : parse(sentence, 0, forbidden));
  }

  private static boolean standsUnderAProhibition(Passage passage) {
    String lead =
        passage
            .lead()
            .map(Passage::closingProse)
            .filter(prose -> prose.strip().endsWith(":") || prose.length() < 30)
            .orElse(passage.section().title());
    return passage.kind() == Passage.Kind.ITEM
        && FORBIDDING_LEAD.occurIn(lead)
        && !lead.matches("(?i).*\\bdo'?s\\b.*");
  }

  private static Optional<Directive> parse(Sentence sentence, int start, boolean forbidden) {
    List<String> words = words(sentence, start, sentence.prose().length());
    List<String> condition = new ArrayList<>();
    int comma = sentence.prose().indexOf(',', start);
    if (comma > 0 && LEADING_CONDITIONS.lengthAt(words, 0) > 0) {
      condition.addAll(words(sentence, start, comma));
      words = words(sentence, comma, sentence.prose().length());
    }
    int at = 0;
    boolean negated = false;
    while (Math.max(OPENERS.lengthAt(words, at), NEGATORS.lengthAt(words, at)) > 0) {
      negated |= NEGATORS.lengthAt(words, at) > 0;
      at += Math.max(OPENERS.lengthAt(words, at), NEGATORS.lengthAt(words, at));
    }
    List<String> subject = List.of();
    boolean marked =
        negated || words.subList(0, at).contains("always") || MODALS.occurIn(words.subList(0, at));
    if (at < words.size() && !marked && !VERBS.has(words.get(at))) {
      // "Migrations must not drop columns": the subject joins the object.
      int modal =
          IntStream.range(at, words.size())
              .filter(indexIn(words, MODALS))
              .findFirst()
              .orElse(words.size());
      subject = words.subList(at, modal);
      negated =
          modal + 1 < words.size()
              && (words.get(modal).endsWith("nt") || NEGATORS.has(words.get(modal + 1)));
      at =
          modal
              + (modal + 1 < words.size() && words.get(modal + 1).matches("not|never|always")
                  ? 2
                  : 1);
    }
    if (at >= words.size()) {
      return Optional.empty();
    }
    boolean verbless =
        negated && !VERBS.has(words.get(at)) && words.get(at - 1).matches("avoid|no");
    List<String> rest = words.subList(verbless ? at : at + 1, words.size());
    int limit =
        IntStream.range(0, rest.size())
            .filter(indexIn(rest, CONDITIONS))
            .findFirst()
            .orElse(rest.size());
    condition.addAll(rest.subList(limit, rest.size()));
    List<String> object =
        Stream.concat(subject.stream(), rest.subList(0, limit).stream())
            .filter(word -> !FILLER.has(word))
            .toList();
    String action = verbless || words.get(at).equals("using") ? "use" : words.get(at);
    return Optional.of(
        new Directive(
            sentence,
            negated || (forbidden && !marked) ? Directive.Polarity.DO_NOT : Directive.Polarity.DO,
            action,
            object,
            List.copyOf(condition)));
  }

  private static IntPredicate indexIn(List<String> words, Words wanted) {
    return index -> wanted.has(words.get(index));
  }

  /** The words between two offsets of the sentence, with each code span as one word. */
  private static List<String> words(Sentence sentence, int from, int to) {
    List<String> words = new ArrayList<>();
    int at = from;
    for (Token code : sentence.codes()) {
      int start = code.span().start() - sentence.span().start();
      if (start >= at && start < to) {
        words.addAll(Words.split(sentence.prose().substring(at, start)));
        words.add(code.text());
        at = start;
      }
    }
    words.addAll(Words.split(sentence.prose().substring(at, to)));
    return words;
  }
}
