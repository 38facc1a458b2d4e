package dev.agentsmd.document;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands that a document shows, in shell blocks and in code spans. */
public final class Commands {
  private static final Document.Analysis<List<Command>> ANALYSIS =
      new Document.Analysis<>(Commands::extract);
  private static final Pattern PREFIX =
      Pattern.compile(
          "[A-Za-z_]\\w*=.*|[$%❯!]|sudo|time|env|nohup|exec|cross-env|corepack|xvfb-run"
              + "|caffeinate|then|do|timeout|\\d+[sm]?",
          Pattern.DOTALL);

  /** Outside code markup, only this form is unmistakably a command. */
  private static final Pattern IN_PROSE =
      Pattern.compile(
          "(?<![\\w/-])(?:npm|pnpm|yarn|bun) run "
              + "(?!scripts?\\b|commands?\\b"
              + "|(?:to|for|or|and|in|with|is|instead)\\b)[a-z][\\w:-]{0,60}\\w(?![\\w:*<{-])");

  /** Where a command runs after a {@code cd} to a place that cannot be known. */
  public static final String ELSEWHERE = "<elsewhere>";

  private final List<Command> commands = new ArrayList<>();
  private final Block block;
  private String folder = "";
  private String heading = "";

  private Commands(Block block) {
    this.block = block;
  }

  public static List<Command> in(Document document) {
    return document.get(ANALYSIS);
  }

  private static List<Command> extract(Document document) {
    List<Command> all = new ArrayList<>();
    for (Block block : document.blocks()) {
      if (block instanceof Passage passage) {
        for (Token written : commandsIn(passage)) {
          Commands span = new Commands(block);
          span.read(new ShellLine(written));
          all.addAll(span.commands);
        }
      } else if (block instanceof CodeBlock code
          && (code.isShell() || code.isPlain())
          && !DrawnTree.isDrawn(code)) {
        all.addAll(new Commands(block).read(code.lines(), document.source()));
      }
    }
    return List.copyOf(all);
  }

  private static List<Token> commandsIn(Passage passage) {
    Stream<Token> spans = passage.codes().stream().filter(code -> code.text().indexOf(' ') > 0);
    if (!passage.prose().contains(" run ")) {
      return spans.toList();
    }
    List<Token> bare = new Token(passage.prose(), passage.span()).matches(IN_PROSE);
    return Stream.concat(spans, bare.stream())
        .sorted(comparingInt(token -> token.span().start()))
        .toList();
  }

  private List<Command> read(List<Token> lines, Source source) {
    // In a transcript, the lines without a prompt are output.
    boolean transcript =
        lines.stream().anyMatch(line -> line.text().stripLeading().startsWith("$ "));
    String hereDocument = "";
    for (int i = 0; i < lines.size(); i++) {
      Token first = lines.get(i);
      if (!hereDocument.isEmpty()) {
        hereDocument = first.text().strip().equals(hereDocument) ? "" : hereDocument;
        continue;
      }
      while (i + 1 < lines.size() && lines.get(i).text().endsWith("\\")) {
        i++;
      }
      Span span = new Span(first.span().start(), lines.get(i).span().end());
      if (!transcript || first.text().stripLeading().startsWith("$ ")) {
        ShellLine line = new ShellLine(new Token(source.text(span), span));
        read(line);
        hereDocument = line.hereDocument;
      }
    }
    return commands;
  }

  private void read(ShellLine line) {
    String before = folder;
    if (line.parts.get(0).words().isEmpty() && !line.comment.isEmpty()) {
      heading = line.comment;
    }
    for (ShellLine.Part part : line.parts) {
      List<Token> words =
          part.words().stream().dropWhile(word -> PREFIX.matcher(word.text()).matches()).toList();
      if (!words.isEmpty()) {
        Command command =
            new Command(
                words,
                folder,
                part.outputs(),
                Token.brief(line.comment) + " " + Token.brief(heading),
                block);
        commands.add(command);
        if (command.program().equals("cd") || command.program().equals("pushd")) {
          changeFolder(command.arguments());
        }
        if (command.text().startsWith("git clone")) {
          folder = ELSEWHERE;
        }
      }
    }
    folder = line.subshell ? before : folder;
  }

  private void changeFolder(List<Token> arguments) {
    String target = arguments.isEmpty() ? "~" : arguments.get(0).text().replace('\\', '/');
    boolean known =
        !folder.equals(ELSEWHERE)
            && folder.length() < 500
            && target.matches("[\\p{L}\\p{N}._@][\\p{L}\\p{N}._@/ -]*");
    folder = known ? RepoPaths.join(folder, target) : ELSEWHERE;
  }
}
