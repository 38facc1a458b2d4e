package dev.agentsmd.document;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An {@code @path} in prose, which some agents replace with that file. The token leaves out the
 * {@code @}.
 */
public record Import(Token token, Passage passage) {
  private static final Pattern PATTERN = Pattern.compile("(?<![^\\s])@[\\p{L}\\p{N}./~_]");
  private static final String PUNCTUATION = ".,:;)!?\"'。，、）：";

  static List<Import> in(Passage passage) {
    if (passage.prose().indexOf('@') < 0) {
      return List.of();
    }
    List<Import> imports = new ArrayList<>();
    String text = passage.text();
    Matcher at = PATTERN.matcher(passage.prose());
    for (int end = 0; at.find(end); ) {
      end = at.end();
      while (end < text.length()
          && (!Character.isWhitespace(text.charAt(end)) || text.charAt(end - 1) == '\\')
          && "*`<]|".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      imports.add(new Import(new Token(text, passage.span()).part(at.start() + 1, end), passage));
    }
    return imports;
  }

  /** The path that an agent tries, trailing punctuation and all. */
  public String path() {
    return token.text().split("#", 2)[0].replace("\\ ", " ").replace("\\_", "_");
  }

  /** The path that the author meant. */
  public String intendedPath() {
    String path = path();
    int end = path.length();
    while (end > 1 && PUNCTUATION.indexOf(path.charAt(end - 1)) >= 0) {
      end--;
    }
    return path.substring(0, end);
  }

  /** Whether it names a place on the reader's machine. */
  public boolean isPersonal() {
    return path().startsWith("~") || path().startsWith("/");
  }

  public Optional<String> targetFrom(String file) {
    return isPersonal() ? Optional.empty() : RepoPaths.resolve(RepoPaths.parent(file), path());
  }
}
