package dev.agentsmd.server;

/** What the queue runs. */
interface JobHandler {
  /** Must be safe to run again after a failure at any point. */
  void run(Job job);

  /** Tells whoever is waiting that the job will not be done. */
  void gaveUp(Job job, String cause);
}
