package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Link;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.document.Span;
import dev.agentsmd.document.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How the words around a reference mean it. Only a plain reference claims that something is there.
 */
enum Stance {
  PLAIN,
  /**
   * An example, or something to create or that may be absent. It is still wrong if a change took it
   * away.
   */
  SUPPOSED,
  /** Said to be gone, forbidden or in another repository. */
  DENIED;

  private static final int NEAR = 8;
  private static final Words GONE =
      Words.of(
          """
      removed, deleted, no longer, formerly, previously, used to, deprecated, obsolete, retired, renamed, replaces, replaced, superseded, old, former
      does not exist, doesnt exist, do not exist, dont exist, not exist, nonexistent, non existent, moved from, migrated from, extracted from, split from, gone, dropped, was, were
      ❌, 🚫, ✗, ~~, 删除, 移除, 废弃, 不再, 不存在, 旧, 削除, 廃止, 삭제""");
  private static final Words FORBIDDING =
      Words.of(
          "never, not, dont, no, avoid, instead of, rather than, without, neither, nor, wrong, bad, incorrect, forbidden, ban, banned, remove, delete, isnt, 不要, 禁止, 不得, 避免, 而非, 不是");
  private static final Words EDITING =
      Words.of("edit, modify, change, touch, bypass, skip, forget, break");
  private static final Words ELSEWHERE =
      Words.of(
          """
      upstream, that repo, that repository, its own, another repo, other repo, other repos, separate repo, sibling repo, external, their, downstream, consumer, consumers, your project, your repo, your app, users project, users repo
      target project, target repo, user project, user projects, host project, generated project, fork of, the container, inside the, on the server, tarball, archive, s3, bucket, zip""");
  private static final Words EXAMPLE =
      Words.of(
          """
      e g, eg, i e, example, examples, for instance, such as, like, say, suppose, imagine, sample, hypothetical, naming
      例如, 比如, 示例, 如, 例, 예, z b, par exemple, por ejemplo, ejemplo, exemplo, exemple, beispiel, например""");
  private static final Words SPECIMEN =
      Words.of("e g, for example, example, like, such as, format, syntax, template, bad, wrong, ❌");
  private static final Words MAKING =
      Words.of(
          """
      create, creates, created, creating, new, generate, generates, generated, generating, write to, writes, written, save, saves, saved, output, outputs, produce, produces, produced, emit, emits, emitted
      scaffold, scaffolds, copy, copies, copied, store, stores, stored, download, downloads, downloaded, dump, persist, persisted, persists, cached, installs, installed, becomes, append, appends, go in, goes in, go under, goes under, will be, planned, future, proposed, introduce
      gitignored, git ignored, ignored, untracked, uncommitted, runtime, temporary, scratch, 创建, 新建, 生成, 输出, 保存, 新增, 作成, 出力, 생성, crear, créer, criar, erstellen, erstelle""");
  private static final Words ADDING =
      Words.of(
          "add, adding, write, put, place, make, draft, define, record, move, rename, extract, split, maintain, keep");
  private static final Words OPTIONAL =
      Words.of(
          "if, unless, whether, optional, optionally, when present, when available, where present, may, might, could, would, look for, looks for, check for, checks for, detect, detects, either, 如果, 若, 可选, 任意");
  private static final Words DENYING_REMARK =
      Words.of(
          "removed, deleted, no longer, deprecated, wrong, bad, never, dont, do not, avoid, old, ❌, 🚫, ✗");
  private static final Words SUPPOSING_REMARK =
      Words.of(
          "example, e g, generated, created, gitignored, ignored, optional, planned, future, new, todo, if, runtime, auto, output, 生成, 可选, 示例");
  private static final Words NAMING =
      Words.of(
          "pattern, patterns, naming, named, convention, case, format, suffix, prefix, typically, usually, any");
  private static final Words SUPPOSING_TITLE =
      Words.of(
          """
      example, examples, sample, template, templates, naming, output, outputs, generated, planned, future, proposed, proposal, roadmap, target structure, recommended structure, suggested, scenario, scenarios, typical
      expected, artifacts, 示例, 例""");
  private static final Words DENYING_TITLE =
      Words.of(
          """
      removed, deleted, deprecated, anti pattern, anti patterns, antipatterns, bad, wrong, incorrect, dont, donts, avoid, forbidden, never, changelog, history, recent changes, migration, migrated, old, before, ❌, 🚫""");

  /** The stance towards the text at a span. The remark is the comment beside it in a code block. */
  static Stance of(Span span, Block block, String remark) {
    if (block instanceof Passage marked
        && lastWords(marked.sentenceAt(span.start()).proseBefore(span), 1).equals("✅")
        && marked.text().contains("❌")) {
      return PLAIN;
    }
    Stance own =
        block instanceof Passage passage
            ? inSentence(span, passage.sentenceAt(span.start()))
            : inRemark(remark);
    Stance around = ofSurroundings(block);
    return own.compareTo(around) >= 0 ? own : around;
  }

  /** What a command makes is beside the point: only examples, conditions and denials excuse one. */
  static Stance ofCommand(Command command) {
    Stance stance = of(command.span(), command.block(), "");
    String before =
        command.block() instanceof Passage passage
            ? passage.sentenceAt(command.span().start()).proseBefore(command.span())
            : "";
    boolean onlyMakes =
        MAKING.occurIn(before)
            && !EXAMPLE.occurIn(before)
            && !OPTIONAL.occurIn(before)
            && lastWords(before, 1).matches("(?i)runs?|then|with|via");
    return stance == SUPPOSED && onlyMakes && ofSurroundings(command.block()) == PLAIN
        ? PLAIN
        : stance;
  }

  /**
   * Whether the sentence says something of the path itself, which then holds wherever the file
   * names it.
   */
  static boolean isSaidToBeAbsent(Mention mention) {
    String words =
        mention
            .sentence()
            .map(
                sentence ->
                    lastWords(sentence.proseBefore(mention.span()))
                        + " "
                        + firstWords(sentence.proseAfter(mention.span())))
            .orElse(mention.origin() == Mention.Origin.TREE ? mention.remark() : "");
    return GONE.occurIn(words.replace("❌", ""))
        || MAKING.occurIn(words)
        || OPTIONAL.occurIn(words)
        || ELSEWHERE.occurIn(words);
  }

  /** A link is made to be followed, so only a plain sign of a specimen excuses it. */
  static Stance ofLink(Link link) {
    Block block = link.block();
    String before =
        block instanceof Passage passage
            ? lastWords(
                passage
                    .sentenceAt(link.destination().span().start())
                    .proseBefore(link.destination().span()))
            : "";
    String lead =
        block.lead().map(found -> found.sentenceAt(found.span().end()).prose()).orElse("");
    return SPECIMEN.occurIn(before.replace(link.label(), ""))
            || SPECIMEN.occurIn(lead)
            || block.section().title().matches("(?i).*\\b(template|format)\\b.*")
        ? SUPPOSED
        : PLAIN;
  }

  private static Stance inRemark(String remark) {
    // A remark mostly says what a file or command does, so only a few words in it mean anything
    // here.
    if (DENYING_REMARK.occurIn(remark)) {
      return DENIED;
    }
    return SUPPOSING_REMARK.occurIn(remark) ? SUPPOSED : PLAIN;
  }

  private static Stance inSentence(Span span, Sentence sentence) {
    String before = sentence.proseBefore(span);
    String after = sentence.proseAfter(span).split(";", 2)[0];
    String clause =
        before.substring(Math.max(before.lastIndexOf(';'), before.lastIndexOf('✅')) + 1);
    String justAfter = firstWords(after);
    boolean forbidden =
        FORBIDDING.occurIn(lastWords(clause)) && !EDITING.occurIn(lastWords(clause));
    if (forbidden
        || GONE.occurIn(lastWords(clause))
        || GONE.occurIn(justAfter)
        || firstWords(after, 2).matches(".*\\b(breaks|fails)")
        || ELSEWHERE.occurIn(before + " " + justAfter)) {
      return DENIED;
    }
    boolean supposed =
        EXAMPLE.occurIn(clause)
            || NAMING.occurIn(lastWords(clause, 1))
            || MAKING.occurIn(clause)
            || OPTIONAL.occurIn(clause)
            || isObjectOfAdding(clause)
            || isQualified(after);
    return supposed ? SUPPOSED : PLAIN;
  }

  /** "Add `x`" makes x; "add tests to `x`" needs it. */
  private static boolean isObjectOfAdding(String clause) {
    List<String> words = Words.split(clause);
    List<String> last = words.subList(Math.max(0, words.size() - 3), words.size());
    return ADDING.occurIn(last)
        && last.stream().noneMatch(word -> word.matches("to|in|into|under|from"));
  }

  /**
   * As in "`x` (optional)" or "`x` is generated", but not "`x` - creates the index", which says
   * what x does.
   */
  private static boolean isQualified(String after) {
    String rest = after.replace(Passage.CODE, ' ').stripLeading();
    String words = firstWords(rest);
    boolean describes = !rest.isEmpty() && "-–—:|".indexOf(rest.charAt(0)) >= 0;
    return words.matches(
            "(?is).*\\b(if (it |one |they )?(exists?|present|available|any|needed|applicable|missing)|optional|when present|generated|gitignored|git-ignored|created|planned|to be|runtime-only|or similar|or equivalent)\\b.*")
        || (!describes
            && (MAKING.occurIn(firstWords(rest, 3)) || OPTIONAL.occurIn(firstWords(rest, 2))));
  }

  private static Stance ofSurroundings(Block block) {
    String title = block.section().title();
    String column = block instanceof Passage passage ? passage.column() : "";
    List<String> leads =
        block.leads().stream().map(lead -> lead.sentenceAt(lead.span().end()).prose()).toList();
    String nearest = leads.isEmpty() ? "" : leads.get(0);
    if (isDenyingTitle(title)
        || DENYING_TITLE.occurIn(column)
        || GONE.occurIn(nearest)
        || ELSEWHERE.occurIn(nearest)
        || (Words.split(nearest).size() <= 4
            && DENYING_TITLE.occurIn(nearest)
            && !nearest.contains("efore "))) {
      return DENIED;
    }
    boolean supposed =
        block.section().trail().stream()
                .limit(2)
                .filter(section -> section.level() > 1)
                .anyMatch(section -> SUPPOSING_TITLE.occurIn(section.title()))
            || SUPPOSING_TITLE.occurIn(column)
            || EXAMPLE.occurIn(column)
            || leads.stream().anyMatch(lead -> EXAMPLE.occurIn(lead) || MAKING.occurIn(lead))
            || OPTIONAL.occurIn(nearest);
    return supposed ? SUPPOSED : PLAIN;
  }

  /** "Before" alone sets off an old state; "Before you commit" does not. */
  private static boolean isDenyingTitle(String title) {
    return DENYING_TITLE.occurIn(title.replaceAll("(?i)before \\w", ""));
  }

  private static String lastWords(String text) {
    return lastWords(text, NEAR);
  }

  private static String lastWords(String text, int count) {
    String[] words = text.replace(Passage.CODE, ' ').strip().split(" +");
    return String.join(
        " ", Arrays.copyOfRange(words, Math.max(0, words.length - count), words.length));
  }

  private static String firstWords(String text) {
    return firstWords(text, NEAR);
  }

  private static String firstWords(String text, int count) {
    return Stream.of(text.replace(Passage.CODE, ' ').strip().split(" +", count + 1))
        .limit(count)
        .collect(joining(" "));
  }
}
