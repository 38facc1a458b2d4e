package dev.agentsmd.rules.references.symbols;

import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.rules.analysis.Definition;
import dev.agentsmd.rules.analysis.Identifiers;
import dev.agentsmd.rules.references.prose.Stance;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.apiguardian.api.API;

/** A word in a code span or a sample that may be one of the project's names. */
@API(status = INTERNAL)
public record NameUse(Token token, Block block, Shape shape) {
  /** What the way of writing it tells. */
  public enum Shape {
    /** It is compound, called, or a capitalised word in a code span of its own. */
    SYMBOL,
    FLAG,
    /** A plain word, which could be a subcommand. */
    WORD
  }

  private static final int MIN_LENGTH = 4;
  private static final int MAX_LINE = 500;
  private static final Document.Analysis<List<NameUse>> ALL =
      new Document.Analysis<>(NameUse::read);
  private static final Document.Analysis<Set<String>> DECLARED =
      new Document.Analysis<>(NameUse::declared);

  public static List<NameUse> in(Document document) {
    return document.get(ALL);
  }

  public String name() {
    return token.text();
  }

  public boolean isInSample() {
    return block instanceof CodeBlock;
  }

  public Stance stance() {
    return Stance.of(token.span(), block, "");
  }

  /** Whether it is written as such a thing would be. */
  public boolean fits(Definition definition) {
    return (definition.sort() == Definition.Sort.COMMAND) == (shape != Shape.SYMBOL);
  }

  /** Whether some sample of the document declares the name, and so needs no source to have it. */
  public boolean isDeclaredIn(Document document) {
    return document.get(DECLARED).contains(name());
  }

  private static Set<String> declared(Document document) {
    return document.codeBlocks().stream()
        .flatMap(block -> block.lines().stream())
        .flatMap(line -> Definition.in(line.text().strip(), ""))
        .filter(definition -> definition.sort() == Definition.Sort.DECLARATION)
        .map(Definition::name)
        .collect(toSet());
  }

  private static List<NameUse> read(Document document) {
    List<NameUse> uses = new ArrayList<>();
    for (Block block : document.blocks()) {
      for (Token code :
          block instanceof Passage passage ? passage.codes() : ((CodeBlock) block).lines()) {
        Matcher name = Identifiers.NAME.matcher(code.text());
        while (code.text().length() <= MAX_LINE && name.find()) {
          String before = code.text().substring(0, name.start());
          String after = code.text().substring(name.end());
          if (name.group().length() >= MIN_LENGTH
              && !isPartOfSomethingElse(before, name.group(), after)) {
            uses.add(
                new NameUse(
                    code.part(name.start(), name.end()),
                    block,
                    shapeOf(before, name.group(), after, block)));
          }
        }
      }
    }
    return uses;
  }

  /** A path, a pattern or a placeholder. */
  private static boolean isPartOfSomethingElse(String before, String name, String after) {
    return before.endsWith("/")
        || before.endsWith("\\")
        || before.endsWith("*")
        || after.startsWith("/")
        || after.startsWith("*")
        || after.startsWith("-")
        || name.endsWith("_")
        || (name.startsWith("_") && (before.endsWith("}") || before.endsWith(">")))
        || (after.startsWith(".")
            && PathShape.hasFileExtension(name + after.split("[^\\w.]", 2)[0]));
  }

  private static Shape shapeOf(String before, String name, String after, Block block) {
    if (before.endsWith("--")) {
      return Shape.FLAG;
    }
    boolean isMarked =
        block instanceof Passage
            && before.isEmpty()
            && name.indexOf('-') < 0
            && (after.startsWith("(")
                || (after.isEmpty() && Character.isUpperCase(name.charAt(0))));
    return isMarked || Identifiers.isCompound(name) ? Shape.SYMBOL : Shape.WORD;
  }
}
