package dev.agentsmd.project;

import dev.agentsmd.text.Token;

/**
 * A command, as far as it names something that a manifest must declare.
 *
 * @param folder the folder that an option such as {@code -C} names; empty if none does
 * @param selector the package that an option such as {@code --filter} names; empty if none does
 */
public record Invocation(Token target, Sort sort, String folder, String selector) {
  /** Stands for any package, as {@code --recursive} does. */
  static final String EVERY_PACKAGE = "*";

  /** What the target is. */
  public enum Sort {
    TASK,
    /** A task, unless an installed program has that name. */
    TASK_OR_PROGRAM,
    PACKAGE
  }

  static Invocation task(Token target, String folder) {
    return new Invocation(target, Sort.TASK, folder, "");
  }

  static Invocation ofPackage(Token target) {
    return new Invocation(target, Sort.PACKAGE, "", "");
  }
}
