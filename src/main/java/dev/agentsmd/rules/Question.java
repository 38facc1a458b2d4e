package dev.agentsmd.rules;

/** The question that a rule answers, in the order in which the audit asks them. */
public enum Question {
  TOKEN_VALUE("Token value: does each line earn its place?"),
  ACTIONABILITY("Actionability: can an agent act on it?"),
  SCOPE("Scope: is it loaded only where it applies?"),
  COMPLETENESS("Completeness: is something missing?"),
  VERBOSITY("Verbosity: could it be shorter?"),
  META_DESCRIPTION("Meta-description: does it talk about itself?"),
  DUPLICATION("Duplication: is it said once, and one way?"),
  PLACEMENT("Placement: is it in the right home?"),
  TRUTH("Truth: does the repository agree?"),
  LOADING("Loading: does the agent get it?"),
  SAFETY("Safety: can it do harm?");

  private final String title;

  Question(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
