package dev.agentsmd.document;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Token;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells by its characters alone whether a word could be a path in a repository. */
public final class PathShape {
  private static final int MAX_LENGTH = 250;
  private static final String SIGNS = "._-/\\@+[]()$ ";
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?::\\d[\\d:,-]*|::[\\w:\\[\\]-]+|#[\\w-]+"
              + "|(?<=\\.\\w{1,5}):[A-Za-z_][\\w.]*(?:\\(\\))?)$");
  private static final Pattern HOST =
      Pattern.compile("(?:[\\w-]+\\.)+(?:com|org|net|io|dev|ai|app|co|in|me|gg|land|xyz)(?:/.*)?");
  private static final Set<String> EXTENSIONS =
      Set.of(
          """
          md mdx mdc rst txt adoc json jsonc json5 jsonl yml yaml toml ini cfg conf properties \
          xml csv sql graphql gql proto prisma lock js jsx mjs cjs ts tsx mts cts vue svelte \
          astro html erb css scss sass less py pyi ipynb rb rake go rs java kt kts scala groovy \
          gradle c h cc cpp hpp cxx m mm cs csproj sln props fs swift dart php ex exs erl hs ml \
          clj lua zig nix tf hcl sh bash zsh ps1 bat cmd mk cmake bzl ino sol r jl pl png svg \
          jpg gif pdf hbs j2 tmpl tpl twig hurl feature"""
              .split(" "));

  private static final Set<String> SOURCE_CODE =
      Set.of("ts tsx js jsx mjs py go rs rb java kt cs swift php ex vue cpp c h".split(" "));

  private PathShape() {}

  /** The path in a word, without a line number, a test name or an anchor after it. */
  static Optional<Token> pathIn(Token word) {
    String text = word.text();
    if (text.length() > MAX_LENGTH
        || (text.indexOf('/') < 0 && text.indexOf('.') < 0 && text.indexOf('\\') < 0)) {
      return Optional.empty();
    }
    Matcher suffix = SUFFIX.matcher(text);
    Token path =
        (text.indexOf(':') >= 0 || text.indexOf('#') >= 0) && suffix.find()
            ? word.part(0, suffix.start())
            : word;
    return isPath(path.text()) ? Optional.of(path) : Optional.empty();
  }

  private static boolean isPath(String text) {
    boolean plain =
        text.chars().allMatch(c -> Character.isLetterOrDigit(c) || SIGNS.indexOf(c) >= 0);
    if (!plain
        || text.chars().noneMatch(Character::isLetter)
        || "@$-(\\".indexOf(text.charAt(0)) >= 0) {
      return false;
    }
    if (text.contains("...")
        || text.contains("//")
        || text.contains("\\\\")
        || text.endsWith(".")
        || text.endsWith(")")
        || HOST.matcher(text).matches()) {
      return false;
    }
    return text.indexOf('/') >= 0
        || hasFileExtension(text)
        || text.startsWith(".")
        || text.endsWith("\\");
  }

  public static boolean hasFileExtension(String path) {
    return EXTENSIONS.contains(RepoPaths.extension(path.replace('\\', '/')));
  }

  /** Whether the path's extension is that of a common programming language. */
  public static boolean isSourceCode(String path) {
    return SOURCE_CODE.contains(RepoPaths.extension(path));
  }
}
