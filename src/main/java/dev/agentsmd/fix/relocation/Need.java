package dev.agentsmd.fix.relocation;

/**
 * How many tasks need some text, as two chances from 0 to 1.
 *
 * @param everyTask that every task needs it, so that its maintainer would miss it
 * @param fewTasks that few tasks do
 */
record Need(double everyTask, double fewTasks) {
  static final Need CERTAINLY_EVERY_TASK = new Need(1, 0);
  static final Need SOME_TASKS = new Need(0.1, 0);
  static final Need CERTAINLY_FEW_TASKS = new Need(0, 1);
}
