package dev.agentsmd.project;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The modules of a Maven build, which {@code -pl} selects by folder or by artifact id. */
final class Maven implements Ecosystem {
  @Override
  public String noun() {
    return "Maven module";
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.equals("pom.xml");
  }

  /**
   * Only a few top-level elements are needed, so the text is scanned and no XML parser meets
   * untrusted input.
   */
  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    String own = without(without(text, "<!--", "-->"), "<parent>", "</parent>");
    String name = element(own, "artifactId");
    Map<String, String> java =
        Stream.of("maven.compiler.release", "java.version", "maven.compiler.source")
            .map(property -> element(own, property))
            .filter(version -> version.matches("\\d+"))
            .findFirst()
            .map(version -> Map.of("java", ">=" + version))
            .orElse(Map.of());
    return name.isEmpty() || name.contains("$")
        ? Manifest.unreadable(path)
        : new Manifest(
            path, name, element(own, "description"), Map.of(), false, java, Value.MISSING);
  }

  private static String element(String xml, String name) {
    int start = xml.indexOf("<" + name + ">");
    int end = start < 0 ? -1 : xml.indexOf("</" + name + ">", start);
    return end < 0 ? "" : xml.substring(start + name.length() + 2, end).strip();
  }

  private static String without(String text, String open, String close) {
    StringBuilder rest = new StringBuilder();
    int from = 0;
    for (int start = text.indexOf(open); start >= 0; start = text.indexOf(open, from)) {
      int end = text.indexOf(close, start);
      rest.append(text, from, start);
      from = end < 0 ? text.length() : end + close.length();
    }
    return rest.append(text, from, text.length()).toString();
  }

  @Override
  public List<Invocation> parse(Command command) {
    if (!command.program().matches("(\\./)?mvn[wd]?")) {
      return List.of();
    }
    return new Arguments(command, Set.of("-pl", "--projects"))
        .values("-pl", "--projects").stream()
            .flatMap(list -> list.matches(Pattern.compile("[^,]+")).stream())
            .map(Maven::selected)
            .map(Invocation::ofPackage)
            .toList();
  }

  /** Drops an exclusion mark, a group id, and the slashes around a folder. */
  private static Token selected(Token selector) {
    String text = selector.text();
    int from =
        text.contains(":")
            ? text.lastIndexOf(':') + 1
            : text.length() - text.replaceFirst("^[!?+-]?(\\./)?", "").length();
    return selector.part(from, Math.max(from, text.length() - (text.endsWith("/") ? 1 : 0)));
  }

  @Override
  public Set<String> namesOf(Manifest manifest) {
    return Stream.concat(
            Stream.of(manifest.name()),
            RepoPaths.upFrom(manifest.folder()).stream()
                .map(above -> RepoPaths.below(above, manifest.folder())))
        .filter(name -> !name.isEmpty())
        .collect(toSet());
  }

  @Override
  public List<String> standardChecks(Manifest manifest, Project project) {
    return List.of(
        (project.tree().isFile(RepoPaths.join(manifest.folder(), "mvnw")) ? "./mvnw" : "mvn")
            + " verify");
  }
}
