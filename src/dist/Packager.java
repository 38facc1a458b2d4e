package dist;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.io.FileUtils;

/**
 * Packs the built jar with a Java runtime for this machine's platform, as an archive and as npm
 * packages. The {@code dist} profile runs it in the checkout, with the jar's libraries on the class
 * path.
 */
record Packager(String version, String description, Platform platform) {
  private static final Path SOURCES = Path.of("src", "dist");
  private static final Path TARGET = Path.of("target");
  private static final Path STAGE = TARGET.resolve("dist-stage");
  private static final Path DIST = TARGET.resolve("dist");

  /** The platforms that the release workflow builds. */
  private static final List<Platform> RELEASED =
      List.of(
          new Platform("darwin", "arm64"),
          new Platform("darwin", "x64"),
          new Platform("linux", "arm64"),
          new Platform("linux", "x64"),
          new Platform("win32", "x64"));

  private static final List<String> MODULES =
      List.of(
          "java.naming", // the connection pool and Jetty
          "java.net.http", // GitHub and the model
          "java.security.jgss", // the PostgreSQL driver and JGit
          "java.sql",
          "jdk.charsets", // files that are not UTF-8
          "jdk.crypto.ec", // TLS
          "jdk.management", // the JVM's metrics
          "jdk.unsupported"); // the Prometheus client

  private static final Pattern LICENCE =
      Pattern.compile("(?i)(licen[cs]e|notice|copying)[^/]*(?<!\\.class)$|^about\\.html$");

  private static final ObjectMapper JSON = new ObjectMapper();

  /** Takes the project's version and description. */
  public static void main(String[] arguments) throws Exception {
    new Packager(arguments[0], arguments[1], Platform.current()).pack();
  }

  private void pack() throws IOException, InterruptedException, GeneralSecurityException {
    FileUtils.deleteDirectory(STAGE.toFile());
    FileUtils.deleteDirectory(DIST.toFile());
    Path npm = Files.createDirectories(DIST.resolve("npm"));
    String name = "agentsmd-" + version + "-" + platform;
    Path archive = DIST.resolve(name + ".tar.gz");
    compress(stageProgram(STAGE.resolve(name)), archive);
    writeChecksum(archive);
    // npm drops a tarball's top folder whatever its name, so the archive is the package as well.
    Files.copy(archive, npm.resolve(platform.packageName() + "-" + version + ".tgz"));
    compress(stageCommand(STAGE.resolve("package")), npm.resolve("agentsmd-" + version + ".tgz"));
  }

  private Path stageProgram(Path root) throws IOException, InterruptedException {
    Path runtime = root.resolve("runtime");
    Path lib = root.resolve("lib");
    FileUtils.copyDirectory(SOURCES.resolve("lib").toFile(), lib.toFile());
    copyInto(lib, TARGET.resolve("agentsmd.jar"));
    copyInto(root.resolve("bin"), SOURCES.resolve("bin").resolve(platform.launcher()));
    copyInto(root, Path.of("LICENSE"));
    copyLibrariesLicences(root.resolve("licenses"));
    run(
        Path.of(System.getProperty("java.home"), "bin", "jlink").toString(),
        "-J-XX:TieredStopAtLevel=1",
        "--add-modules=" + String.join(",", MODULES),
        "--no-header-files",
        "--no-man-pages",
        "--output=" + runtime);
    // A class archive would be refused at any other path, so the list to make one from is shipped.
    run(
        runtime.resolve("bin").resolve("java").toString(),
        "@" + lib.resolve("short-run.options"),
        "-XX:DumpLoadedClassList=" + lib.resolve("classes.list"),
        "--class-path=" + lib.resolve("agentsmd.jar"),
        "dev.agentsmd.cli.ClassListRun",
        ".");
    ObjectNode manifest =
        manifest(platform.packageName(), "The " + platform + " build of agentsmd.");
    manifest.put("license", "SEE LICENSE IN licenses/THIRD-PARTY.txt");
    manifest.put("preferUnplugged", true);
    manifest.putArray("os").add(platform.os());
    manifest.putArray("cpu").add(platform.cpu());
    if (platform.os().equals("linux")) {
      manifest.putArray("libc").add("glibc");
    }
    write(manifest, root);
    return root;
  }

  private Path stageCommand(Path root) throws IOException {
    copyInto(root.resolve("bin"), SOURCES.resolve("npm").resolve("agentsmd.js"));
    copyInto(root, SOURCES.resolve("npm").resolve("README.md"));
    copyInto(root, Path.of("LICENSE"));
    ObjectNode manifest = manifest("agentsmd", description);
    manifest.put("license", "Apache-2.0");
    manifest.putObject("bin").put("agentsmd", "bin/agentsmd.js");
    manifest.putObject("engines").put("node", ">=18");
    ObjectNode builds = manifest.putObject("optionalDependencies");
    RELEASED.forEach(released -> builds.put(released.packageName(), version));
    write(manifest, root);
    return root;
  }

  private ObjectNode manifest(String name, String summary) {
    return JSON.createObjectNode()
        .put("name", name)
        .put("version", version)
        .put("description", summary);
  }

  private static void write(ObjectNode manifest, Path root) throws IOException {
    Files.writeString(root.resolve("package.json"), manifest.toPrettyString() + "\n");
  }

  /** In the shaded jar, one library's licence file hides another's of the same name. */
  private static void copyLibrariesLicences(Path folder) throws IOException {
    copyInto(folder, TARGET.resolve("licenses").resolve("THIRD-PARTY.txt"));
    for (String library : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!library.endsWith(".jar")) {
        continue;
      }
      Path own = folder.resolve(Path.of(library).getFileName().toString().replace(".jar", ""));
      try (ZipFile jar = new ZipFile(library)) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (LICENCE.matcher(entry.getName()).find()) {
            String name = entry.getName().replace("META-INF/", "").replace('/', '-');
            try (InputStream text = jar.getInputStream(entry)) {
              Files.copy(text, Files.createDirectories(own).resolve(name), REPLACE_EXISTING);
            }
          }
        }
      }
    }
  }

  /** Links become copies, since npm drops them. */
  private static void compress(Path root, Path archive) throws IOException {
    try (Stream<Path> tree = Files.walk(root);
        TarArchiveOutputStream tar =
            new TarArchiveOutputStream(
                new GZIPOutputStream(new BufferedOutputStream(Files.newOutputStream(archive))))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        TarArchiveEntry entry =
            new TarArchiveEntry(STAGE.relativize(file).toString().replace('\\', '/'));
        entry.setSize(Files.size(file));
        entry.setMode(Files.isExecutable(file) ? 0755 : 0644);
        tar.putArchiveEntry(entry);
        Files.copy(file, tar);
        tar.closeArchiveEntry();
      }
    }
  }

  private static void writeChecksum(Path file) throws IOException, GeneralSecurityException {
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    String line = HexFormat.of().formatHex(digest) + "  " + file.getFileName() + "\n";
    Files.writeString(Path.of(file + ".sha256"), line);
  }

  private static void copyInto(Path folder, Path file) throws IOException {
    Files.copy(file, Files.createDirectories(folder).resolve(file.getFileName()));
  }

  private static void run(String... command) throws IOException, InterruptedException {
    int exit = new ProcessBuilder(command).inheritIO().start().waitFor();
    if (exit != 0) {
      throw new IOException("Exit code " + exit + " from " + String.join(" ", command));
    }
  }

  /** In Node's words. */
  record Platform(String os, String cpu) {
    static Platform current() throws IOException {
      String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
      if (os.equals("linux") && Files.readString(Path.of("/proc/self/maps")).contains("ld-musl")) {
        throw new IOException("The Linux packages are for glibc, and this JDK uses musl.");
      }
      String cpu = System.getProperty("os.arch");
      return new Platform(
          os.startsWith("windows") ? "win32" : os.startsWith("mac") ? "darwin" : os,
          switch (cpu) {
            case "amd64", "x86_64" -> "x64";
            case "aarch64" -> "arm64";
            default -> cpu;
          });
    }

    String packageName() {
      return "agentsmd-" + this;
    }

    String launcher() {
      return os.equals("win32") ? "agentsmd.cmd" : "agentsmd";
    }

    @Override
    public String toString() {
      return os + "-" + cpu;
    }
  }
}
