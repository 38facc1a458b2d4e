package dev.agentsmd.agents;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.knuddels.jtokkit.Encodings;
import com.knuddels.jtokkit.api.Encoding;
import com.knuddels.jtokkit.api.EncodingType;
import dev.agentsmd.document.Document;
import dev.agentsmd.text.Replacement;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Estimates tokens with one vocabulary, {@code cl100k_base}. Each agent's model counts a little
 * differently.
 */
public final class Tokens {
  /** The tokenizer is slower than linear on one endless word, so long text is counted in pieces. */
  private static final int PIECE = 4000;

  private static final Document.Analysis<Integer> OF_DOCUMENT =
      new Document.Analysis<>(document -> in(document.source().text()));

  private Tokens() {}

  private static int in(String text) {
    int tokens = 0;
    for (int from = 0; from < text.length(); from += PIECE) {
      tokens +=
          Tokenizer.ENCODING.countTokensOrdinary(
              text.substring(from, Math.min(text.length(), from + PIECE)));
    }
    return tokens;
  }

  public static int in(Document document) {
    return document.get(OF_DOCUMENT);
  }

  /** Starts to count on another core, for a caller that has other work to do before it asks. */
  @API(status = INTERNAL)
  public static void countAhead(List<Document> documents) {
    Thread counter = new Thread(() -> countAll(documents), "tokens");
    counter.setDaemon(true);
    counter.start();
  }

  private static void countAll(List<Document> documents) {
    // The first count loads the vocabulary, which must not hold a document's lock meanwhile.
    in(" ");
    documents.forEach(Tokens::in);
  }

  /** The tokens that an agent gets from a file, up to any cut. */
  public static int in(Loaded file, Agent agent) {
    String text =
        file.cut()
            .map(cut -> file.source().text().substring(0, cut.offset()))
            .orElse(file.source().text());
    if (!agent.dropsComments() || !text.contains("<!--")) {
      return in(text);
    }
    Document document = Document.parse(text);
    List<Replacement> comments =
        document.markers().comments().stream()
            .map(comment -> new Replacement(comment.span(), ""))
            .toList();
    return in(Replacement.apply(document.source().text(), document.source().whole(), comments));
  }

  public static int in(List<Loaded> files, Agent agent) {
    return files.stream().mapToInt(file -> in(file, agent)).sum();
  }

  /** A holder, so that the vocabulary is loaded by the thread that counts first. */
  private static final class Tokenizer {
    static final Encoding ENCODING =
        Encodings.newLazyEncodingRegistry().getEncoding(EncodingType.CL100K_BASE);
  }
}
