package dev.agentsmd.cli;

import dev.agentsmd.model.Account;

/** An account that allows every request, and shows on the progress line that one is under way. */
final class ModelWait implements Account {
  private final ProgressLine progress;
  private final String usualActivity;

  ModelWait(ProgressLine progress) {
    this.progress = progress;
    this.usualActivity = progress.activity();
  }

  @Override
  public boolean reserve(int tokens) {
    progress.describe("Waiting for the model");
    return true;
  }

  @Override
  public void settle(int reserved, int sent, int received, String outcome) {
    progress.describe(usualActivity);
  }
}
