package dev.agentsmd.document;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.text.Words;
import java.util.List;

/** Tells English from other languages, since rules about wording know only English. */
public final class Language {
  private static final Document.Analysis<Boolean> IS_ENGLISH =
      new Document.Analysis<>(Language::judge);
  private static final Words ENGLISH =
      Words.of(
          """
          the, and, of, to, is, for, with, use, when, are, not, this, that, must, should
          before, always, never, from, run, every""");
  private static final Words FOREIGN =
      Words.of(
          """
          der, das, und, nicht, mit, für, ist, eine, werden, le, les, des, et, est, pour, dans
          une, avec, el, los, las, que, para, con, una, por, não, uma, os, dos, il, che, della
          sono, het, een, voor, niet, och, att, jest, nie, się, ve, bir, için, yang, dan, untuk
          và, của, các""");

  private Language() {}

  public static boolean isEnglish(Document document) {
    return document.get(IS_ENGLISH);
  }

  private static boolean judge(Document document) {
    String sample =
        document.passages().stream().limit(300).map(Passage::prose).collect(joining(" "));
    List<String> words = Words.split(sample);
    long latin = sample.chars().filter(c -> c < 0x250 && Character.isLetter(c)).count();
    long other = sample.chars().filter(c -> c >= 0x250 && Character.isLetter(c)).count();
    return other * 8 <= latin
        && words.stream().filter(FOREIGN::has).count()
            <= words.stream().filter(ENGLISH::has).count();
  }
}
