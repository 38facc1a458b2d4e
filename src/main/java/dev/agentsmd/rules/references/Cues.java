package dev.agentsmd.rules.references;

import dev.agentsmd.text.Words;

/** The words that tell how a reference near them is meant. */
final class Cues {
  static final Words GONE =
      Words.of(
          """
          removed, deleted, no longer, formerly, previously, used to, deprecated, obsolete
          retired, renamed, replaces, replaced, superseded, old, former, gone, dropped, was
          were, does not exist, doesnt exist, do not exist, dont exist, not exist, nonexistent
          non existent, moved from, migrated from, extracted from, split from, ❌, 🚫, ✗, ~~
          删除, 移除, 废弃, 不再, 不存在, 旧, 削除, 廃止, 삭제""");

  static final Words FORBIDDING =
      Words.of(
          """
          never, not, dont, no, avoid, instead of, rather than, without, neither, nor, isnt
          wrong, bad, incorrect, forbidden, ban, banned, remove, delete
          不要, 禁止, 不得, 避免, 而非, 不是""");

  /** What one must not edit is there all the same. */
  static final Words EDITING = Words.of("edit, modify, change, touch, bypass, skip, forget, break");

  static final Words ELSEWHERE =
      Words.of(
          """
          upstream, downstream, that repo, that repository, another repo, other repo
          other repos, separate repo, sibling repo, fork of, external, its own, their, consumer
          consumers, your project, your repo, your app, users project, users repo, user project
          user projects, target project, target repo, host project, generated project
          the container, inside the, on the server, tarball, archive, s3, bucket, zip""");

  static final Words EXAMPLE =
      Words.of(
          """
          e g, eg, i e, example, examples, for instance, such as, like
          例如, 比如, 示例, 如, 例, 예, z b, par exemple, por ejemplo, ejemplo, exemplo, exemple
          beispiel, например""");

  static final Words IMAGINING =
      Words.of("say, suppose, imagine, sample, hypothetical, naming, 命名");

  /** The few signs of an example that are plain enough to excuse a link. */
  static final Words SPECIMEN =
      Words.of("e g, for example, example, like, such as, format, syntax, template, bad, wrong, ❌");

  static final Words MAKING =
      Words.of(
          """
          create, creates, created, creating, generate, generates, generated, generating
          write to, writes, written, produce, produces, produced, emit, emits, emitted
          scaffold, scaffolds, copy, copies, copied, becomes, go in, goes in, go under
          goes under, will be, planned, future, proposed, introduce, new file, new module
          new script, new folder, new directory, new package, gitignored, git ignored
          untracked, uncommitted, temporary, scratch, 创建, 新建, 生成, 新增, 作成, 생성, crear
          créer, criar, erstellen, erstelle""");

  /** What programs do with data, and what source files are often about. */
  static final Words STORING =
      Words.of(
          """
          save, saves, saved, output, outputs, store, stores, stored, dump, cached, runtime
          ignored, download, downloads, downloaded, persist, persisted, persists, installs
          installed, append, appends, 输出, 保存, 出力""");

  static final Words ADDING =
      Words.of(
          """
          add, adding, write, put, place, make, draft, define, record, move, rename, extract
          split, maintain""");

  static final Words OPTIONAL =
      Words.of(
          """
          if, unless, whether, optional, optionally, when present, when available, where present
          may, might, could, would, either, look for, looks for, check for, checks for, detect
          detects, 如果, 若, 可选, 任意""");

  static final Words NAMING =
      Words.of(
          """
          pattern, patterns, naming, named, convention, case, format, suffix, prefix
          typically, usually, any, a, an""");

  /** A remark in a code block mostly says what a file does, so few words in it mean anything. */
  static final Words DENYING_REMARK =
      Words.of(
          """
          removed, deleted, no longer, deprecated, old, wrong, bad, never, dont, do not, avoid
          ❌, 🚫, ✗""");

  static final Words SUPPOSING_REMARK =
      Words.of(
          """
          example, e g, generated, created, gitignored, optional, planned, future, new, todo, if
          生成, 可选, 示例""");

  static final Words STORING_REMARK = Words.of("ignored, runtime, auto, output");

  static final Words DENYING_TITLE =
      Words.of(
          """
          removed, deleted, deprecated, anti pattern, anti patterns, antipatterns, bad, wrong
          incorrect, dont, donts, avoid, forbidden, never, changelog, history, recent changes
          migration, migrated, old, before, ❌, 🚫""");

  static final Words SUPPOSING_TITLE =
      Words.of(
          """
          example, examples, sample, template, templates, naming, output, outputs, generated
          planned, future, proposed, proposal, roadmap, target structure, recommended structure
          suggested, scenario, scenarios, typical, expected, artifacts, 示例, 例""");

  private Cues() {}
}
