package dev.agentsmd.rules;

import dev.agentsmd.document.Command;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.text.Vocabulary;

/**
 * The released name of {@link EssentialText}.
 *
 * @deprecated Not a part of the framework for rules. It keeps working, and gains nothing new.
 */
@Deprecated
public final class Essentials {
  private Essentials() {}

  public static boolean isProhibition(Sentence sentence) {
    return EssentialText.isProhibition(sentence);
  }

  public static boolean isShoutedProhibition(String line) {
    return EssentialText.isShoutedProhibition(line, Vocabulary.ENGLISH);
  }

  public static boolean isRunnable(Command command) {
    return EssentialText.isRunnable(command);
  }

  public static boolean isVerification(Command command) {
    return EssentialText.isVerification(command);
  }

  public static boolean isTest(Command command) {
    return EssentialText.isTest(command);
  }
}
