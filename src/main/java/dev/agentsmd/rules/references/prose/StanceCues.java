package dev.agentsmd.rules.references.prose;

import dev.agentsmd.text.WordList;

/** The words that tell how a reference near them is meant. */
final class StanceCues {
  static final WordList GONE = new WordList("path-gone");
  static final WordList FORBIDDING = new WordList("path-forbidding");
  static final WordList FORBIDDING_AFTER = new WordList("forbidding-after");
  static final WordList EDITING = new WordList("path-editing");
  static final WordList FAILING = new WordList("path-failing");
  static final WordList ELSEWHERE = new WordList("path-elsewhere");
  static final WordList EXAMPLE = new WordList("path-example");
  static final WordList EXAMPLE_AFTER = new WordList("path-example-after");
  static final WordList IMAGINING = new WordList("path-imagining");
  static final WordList SPECIMEN = new WordList("link-specimen");
  static final WordList SPECIMEN_TITLE = new WordList("link-specimen-title");
  static final WordList MAKING = new WordList("path-making");
  static final WordList SUPPOSING_AFTER = new WordList("path-supposing-after");
  static final WordList QUALIFIER = new WordList("path-qualifier");
  static final WordList STORING = new WordList("path-storing");
  static final WordList ADDING = new WordList("path-adding");
  static final WordList PREPOSITIONS = new WordList("path-prepositions");
  static final WordList SOURCE = new WordList("path-source");
  static final WordList NEW = new WordList("path-new");
  static final WordList PURPOSE = new WordList("path-purpose");
  static final WordList MEANS = new WordList("command-means");
  static final WordList OPTIONAL = new WordList("path-optional");
  static final WordList NAMING = new WordList("path-naming");
  static final WordList DENYING_REMARK = new WordList("remark-denying");
  static final WordList SUPPOSING_REMARK = new WordList("remark-supposing");
  static final WordList STORING_REMARK = new WordList("remark-storing");
  static final WordList DENYING_TITLE = new WordList("title-denying");
  static final WordList SUPPOSING_TITLE = new WordList("title-supposing");

  private StanceCues() {}
}
