package dev.agentsmd.cli;

import dev.agentsmd.fix.steering.RelocationPlan;
import dev.agentsmd.repo.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The argument of {@code --plan}: a file, or a dash for standard input. */
final class PlanFile {
  private static final int MAX_LENGTH = 16 << 20;

  private PlanFile() {}

  static RelocationPlan read(String name, Terminal terminal) {
    // The plan may be typed, or come from a command that shows its own progress.
    return terminal.progress().hiddenDuring(() -> parse(name, terminal));
  }

  private static RelocationPlan parse(String name, Terminal terminal) {
    try (Reader reader =
        name.equals("-") ? terminal.in() : Files.newBufferedReader(Path.of(name))) {
      return RelocationPlan.parse(textOf(reader));
    } catch (NoSuchFileException e) {
      throw new BadInputException("No such file: " + name, e);
    } catch (CharacterCodingException e) {
      throw new BadInputException("The plan is not saved as UTF-8: " + name, e);
    } catch (IOException e) {
      throw new BadInputException("Cannot read the plan " + name + ": " + e.getMessage(), e);
    }
  }

  private static String textOf(Reader reader) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
      if (text.append(buffer, 0, read).length() > MAX_LENGTH) {
        throw new BadInputException("The plan is larger than 16 MiB.");
      }
    }
    return text.toString();
  }
}
