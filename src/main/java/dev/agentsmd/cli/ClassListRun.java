package dev.agentsmd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.agentsmd.report.JsonReport;
import dev.agentsmd.report.Palette;
import dev.agentsmd.report.TextReport;
import dev.agentsmd.rules.Inspection;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Runs through what a check does, so that {@code bin/agentsmd} can archive the classes that it
 * loads.
 */
final class ClassListRun {

  private static final Pattern OF_THE_ENGINE =
      Pattern.compile(
          "(dev/agentsmd/(?!server|github|model)|org/commonmark/(node|internal|parser|ext/gfm)/).*\\.class");

  private ClassListRun() {}

  /** Takes the folder of a checkout. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    QuickStart.begin();
    PrintWriter nowhere = new PrintWriter(OutputStream.nullOutputStream(), false, UTF_8);
    Terminal terminal = new Terminal(nowhere, nowhere, Terminal.system().environment(), false);
    Main.run(terminal, "check", arguments[0], "--rev", "HEAD", "--format", "json");
    Main.run(terminal, "check", arguments[0]);
    Main.run(terminal, "review", arguments[0], "--base", "HEAD");
    Main.run(terminal, "review", arguments[0], "--staged");
    for (Inspection inspection : SampleRepository.inspections()) {
      terminal.print(TextReport.of(inspection, "", new Palette(false)) + JsonReport.of(inspection));
    }
    loadTheRest();
  }

  /**
   * A class that the archive lacks must be unzipped and verified, and one that no run needs costs
   * nothing.
   */
  private static void loadTheRest() throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (String name :
          jar.stream().map(ZipEntry::getName).filter(OF_THE_ENGINE.asMatchPredicate()).toList()) {
        Class.forName(
            name.replace(".class", "").replace('/', '.'),
            false,
            ClassListRun.class.getClassLoader());
      }
    }
  }
}
