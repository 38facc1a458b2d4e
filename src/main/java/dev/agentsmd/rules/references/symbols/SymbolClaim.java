package dev.agentsmd.rules.references.symbols;

import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A name that a document says is in one source file. */
record SymbolClaim(Token symbol, Mention path) {
  /** A name with an inner capital, an underscore or parentheses, which no ordinary word has. */
  private static final Pattern SYMBOL =
      Pattern.compile("(?:[A-Za-z_]\\w*\\.)?([A-Za-z_]\\w{3,80})(\\(\\))?");

  private static final String SORT =
      "(?:(?:function|class|method|type|interface|struct|trait|enum|constant|helper|hook|macro) )?";
  private static final Pattern IS_IN =
      Pattern.compile(
          " ?" + SORT + "\\(?(?:(?:is )?(?:defined|declared|implemented|located|lives) )?in ");
  private static final Pattern COMES_FROM = Pattern.compile(" ?" + SORT + "(?:\\(?from |\\( ?)");
  private static final Pattern HOLDS = Pattern.compile(" (?:exports|defines|declares) (?:the )?");

  /** "Use `x` in `y`" is an order, and no claim. */
  private static final Pattern ORDER =
      Pattern.compile(
          "(?i)\\b(?:use|using|call|set|add|put|register|implement|define|import|declare|export"
              + "|wrap)\\W{1,4}(?:(?:a|an|the) \\W)?$");

  /** "`x()` in `a.ts`", "`x()` from `a.ts`", "`a.ts` exports `x`" and "`a.ts:x()`". */
  static Optional<SymbolClaim> about(Mention path) {
    Sentence sentence = path.sentence().orElseThrow();
    List<Token> codes = sentence.codes();
    int own = Sorted.firstAtOrAfter(codes, Token::span, path.span().start());
    if (own == codes.size() || codes.get(own).span().start() != path.span().start()) {
      return Optional.empty();
    }
    Token code = codes.get(own);
    String suffix = code.text().substring(path.written().text().length());
    if (suffix.matches("(?:::?|#)[A-Za-z_][\\w.]*(?:\\(\\))?")) {
      return nameIn(
          code.from(code.text().length() - suffix.replaceFirst("^[:#]+", "").length()), path);
    }
    if (own > 0 && isSaidToBeIn(codes.get(own - 1), code, sentence)) {
      return nameIn(codes.get(own - 1), path);
    }
    boolean holdsTheNext =
        own + 1 < codes.size()
            && HOLDS.matcher(between(code, codes.get(own + 1), sentence)).matches();
    return holdsTheNext ? nameIn(codes.get(own + 1), path) : Optional.empty();
  }

  private static boolean isSaidToBeIn(Token name, Token file, Sentence sentence) {
    String between = between(name, file, sentence);
    return COMES_FROM.matcher(between).matches()
        || (IS_IN.matcher(between).matches()
            && !ORDER.matcher(sentence.proseBefore(name.span())).find());
  }

  private static String between(Token first, Token second, Sentence sentence) {
    return sentence
        .proseBefore(second.span())
        .substring(first.span().end() - sentence.span().start())
        .replace(String.valueOf(Passage.CODE), "")
        .replaceAll(" +", " ");
  }

  private static Optional<SymbolClaim> nameIn(Token code, Mention path) {
    Matcher symbol = SYMBOL.matcher(code.text());
    boolean isName =
        symbol.matches()
            && !PathShape.hasFileExtension(code.text())
            && (symbol.group(2) != null || symbol.group(1).matches(".*(_|[a-z][A-Z]).*"));
    return isName
        ? Optional.of(new SymbolClaim(code.part(symbol.start(1), symbol.end(1)), path))
        : Optional.empty();
  }
}
