package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Knows where a fix may put a file. */
@API(status = INTERNAL)
public final class WritablePaths {
  private static final Set<String> GENERATED =
      Set.of("dist", "build", "out", "target", "generated", "__generated__", "gen", ".git");

  /** Frameworks serve or route every file in these. */
  private static final Set<String> ROUTED =
      Set.of("pages", "routes", "public", "static", "content", "_posts", "wwwroot");

  private static final Pattern SITE_FILE =
      Pattern.compile(
          "mkdocs\\.ya?ml|docusaurus\\.config\\..*|\\.vitepress|\\.vuepress|_config\\.yml"
              + "|conf\\.py|mint\\.json|docs\\.json|book\\.toml"
              + "|(astro|next|nuxt|rspress)\\.config\\..*|hugo\\..*|config\\.toml|CNAME"
              + "|index\\.html|docfx\\.json|_sidebar\\.md|antora\\.yml|package\\.json"
              + "|index\\.rst");

  private WritablePaths() {}

  public static boolean isWritable(String path, Workspace workspace) {
    String folder = RepoPaths.parent(path);
    FileTree tree = workspace.tree();
    if (RepoPaths.isWithin(path, ".github/workflows")
        || RepoPaths.upFrom(folder).stream().anyMatch(tree::isFile)) {
      return false;
    }
    if (tree.exists(path)) {
      return workspace
          .snapshot()
          .realFile(path)
          .filter(real -> workspace.snapshot().obstacleToWriting(real).isEmpty())
          .flatMap(workspace::document)
          .filter(document -> !document.markers().isGenerated())
          .isPresent();
    }
    boolean clashes =
        tree.namedIgnoringCase(RepoPaths.name(path)).stream().anyMatch(path::equalsIgnoreCase);
    return !clashes
        && !workspace.project().ignores(path)
        && !workspace.instructions().skips(folder)
        && !workspace.config().excludes(path)
        && RepoPaths.segments(folder).stream()
            .noneMatch(segment -> GENERATED.contains(segment) || ROUTED.contains(segment))
        && workspace.snapshot().obstacleToWriting(path).isEmpty();
  }

  /** Whether a {@code docs} folder is built into a site, where a new page would be published. */
  public static boolean isPublishedSite(String docs, FileTree tree) {
    String parent = RepoPaths.parent(docs);
    return Stream.of(
                "mkdocs.yml",
                "mkdocs.yaml",
                "book.toml",
                ".readthedocs.yaml",
                ".readthedocs.yml",
                "docusaurus.config.js",
                "docusaurus.config.ts",
                "website/docusaurus.config.js")
            .anyMatch(name -> tree.isFile(RepoPaths.join(parent, name)))
        || tree.children(docs).stream()
            .anyMatch(child -> SITE_FILE.matcher(RepoPaths.name(child)).matches());
  }
}
