package dev.agentsmd.fix;

import dev.agentsmd.document.Section;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The topical files that moved text is grouped into. They stand in the order in which a heading is
 * tried.
 */
enum Topic {
  HISTORY(Role.LOG, "history", "When you need the background to an earlier change"),
  TROUBLESHOOTING(Role.REFERENCE, "troubleshooting", "When something fails or behaves oddly"),
  TESTING(Role.PROCEDURE, "testing", "When you write or debug tests"),
  SHIPPING(Role.PROCEDURE, "shipping", "Before you commit, open a pull request or release"),
  TASKS(Role.PROCEDURE, "tasks", "Before you start one of these tasks"),
  CONVENTIONS(Role.CONVENTION, "conventions", "Before you write or change code"),
  SETUP(Role.REFERENCE, "setup", "When you set up or configure the project"),
  COMMANDS(Role.COMMAND, "commands", "When you need a command that is not on this page"),
  ARCHITECTURE(
      Role.REFERENCE,
      "architecture",
      "When you need to know where things are and how they fit together"),
  REFERENCE(Role.REFERENCE, "reference", "When your task touches one of these topics");

  private static final Map<Topic, Words> HEADINGS =
      Map.of(
          HISTORY,
              Words.of(
                  """
                  changelog, change log, history, recent changes, recent updates, recent work
                  progress, current status, project status, implementation status, completed
                  session log, journal, roadmap, milestones, whats new, release notes, 更新日志
                  变更, 历史"""),
          TROUBLESHOOTING,
              Words.of(
                  """
                  troubleshooting, debugging, debug, known issues, common issues
                  common problems, common errors, faq, diagnostics, 故障, 调试, 排查, 常见问题"""),
          TESTING,
              Words.of(
                  """
                  test, tests, testing, e2e, coverage, fixtures, mocking, benchmarks
                  benchmarking, tdd, 测试, テスト"""),
          SHIPPING,
              Words.of(
                  """
                  git, commit, commits, pull request, pull requests, pr, prs, branch, branches
                  branching, release, releases, releasing, deploy, deployment, deploying
                  publishing, ci, versioning, changesets, contributing, review, reviews, 部署
                  发布, 提交"""),
          TASKS,
              Words.of(
                  """
                  how to, adding, creating, add, create, writing, updating, implementing
                  extending, workflow, workflows, tasks, checklist, recipes, procedure, process
                  step, steps, 流程, 添加"""),
          CONVENTIONS,
              Words.of(
                  """
                  style, conventions, convention, guidelines, standards, best practices
                  practices, naming, formatting, principles, rules, error handling, gotchas
                  pitfalls, preferences, requirements, policy, security, 规范, 约定, 规则, 規約"""),
          SETUP,
              Words.of(
                  """
                  setup, set up, install, installation, environment, configuration, config
                  settings, prerequisites, getting started, dependencies, variables, docker
                  配置, 环境, 安装"""),
          COMMANDS,
              Words.of(
                  """
                  commands, command, scripts, build, building, running, usage, cli, linting
                  命令, コマンド"""),
          ARCHITECTURE,
              Words.of(
                  """
                  architecture, architectural, structure, layout, design, components, modules
                  packages, directories, directory, files, organization, flow, patterns, stack
                  technologies, concepts, internals, layers, map, core, 架构, 结构, 目录
                  技术栈, 構成"""));

  private final Role role;
  private final String fileName;
  private final String occasion;

  Topic(Role role, String fileName, String occasion) {
    this.role = role;
    this.fileName = fileName;
    this.occasion = occasion;
  }

  /** The topic that a section's own heading names. */
  static Optional<Topic> named(String title) {
    return Stream.of(values())
        .filter(topic -> HEADINGS.containsKey(topic) && HEADINGS.get(topic).occurIn(title))
        .findFirst();
  }

  /** The topic of the outermost heading that names one, so that a chapter stays together. */
  static Topic of(Section section, Section title) {
    List<Topic> named =
        section.trail().stream()
            .filter(outer -> !outer.equals(title))
            .flatMap(outer -> named(outer.title()).stream())
            .toList();
    return named.isEmpty() ? REFERENCE : named.get(named.size() - 1);
  }

  Role role() {
    return role;
  }

  String fileName() {
    return fileName;
  }

  /** When an agent should follow the pointer. */
  String occasion() {
    return occasion;
  }
}
