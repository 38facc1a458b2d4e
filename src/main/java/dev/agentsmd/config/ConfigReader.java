package dev.agentsmd.config;

import static java.util.stream.Collectors.toMap;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Glob;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Spelling;
import java.io.StringReader;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Reads the configuration strictly. A fault is reported with its line and the nearest valid word.
 */
public final class ConfigReader {
  static final List<String> KEYS =
      List.of(
          "rules",
          "exclude",
          "overrides",
          "budget",
          "agents",
          "comment-on",
          "fail-on",
          "drafts",
          "dashboard",
          "model",
          "language",
          "relocate-to",
          "sections");
  private static final List<String> LEVELS = List.of("off", "note", "warning", "error");

  private final Collection<String> ruleIds;

  private ConfigReader(Collection<String> ruleIds) {
    this.ruleIds = ruleIds;
  }

  /** Throws {@link BadInputException} for a file that is not valid. */
  public static Config read(Blob file, Collection<String> ruleIds) {
    String text =
        Source.decode(file)
            .orElseThrow(() -> new BadInputException(Config.PATH + " is binary or over 1 MiB."))
            .text();
    try {
      Node root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
      return root == null ? Config.DEFAULT : new ConfigReader(ruleIds).config(root);
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      throw new BadInputException(
          Config.PATH
              + ":"
              + line
              + ": not valid YAML: "
              + Quote.code(String.valueOf(e.getProblem())),
          e);
    } catch (YAMLException e) {
      throw new BadInputException(Config.PATH + ":1: not valid YAML.", e);
    }
  }

  private Config config(Node root) {
    Fields fields = new Fields(root, KEYS, "key");
    Config defaults = Config.DEFAULT;
    Budget budget =
        fields.get("budget").map(node -> budget(node, defaults.budget())).orElse(defaults.budget());
    return new Config(
        fields.get("rules").map(this::levels).orElse(Map.of()),
        fields.list("exclude", ConfigReader::glob),
        fields.list("overrides", node -> override(node, budget)),
        budget,
        fields.list(
            "agents", node -> Agents.withId(oneOf(node, Agents.ids(), "agent")).orElseThrow()),
        fields.get("comment-on").map(ConfigReader::level).orElse(defaults.commentOn()),
        fields.get("fail-on").map(ConfigReader::level),
        fields.get("drafts").map(ConfigReader::flag).orElse(defaults.drafts()),
        fields.get("relocate-to").map(ConfigReader::folder),
        fields.list("sections", ConfigReader::text),
        fields.get("dashboard").map(ConfigReader::flag).orElse(defaults.dashboard()),
        fields.get("model").map(ConfigReader::flag).orElse(defaults.model()),
        fields.get("language").map(ConfigReader::language));
  }

  private Config.PathOverride override(Node node, Budget inherited) {
    Fields fields = new Fields(node, List.of("paths", "rules", "budget"), "key");
    List<Glob> paths = fields.list("paths", ConfigReader::glob);
    if (paths.isEmpty()) {
      throw fault(node, "an override needs `paths`.");
    }
    return new Config.PathOverride(
        paths,
        fields.get("rules").map(this::levels).orElse(Map.of()),
        fields.get("budget").map(budget -> budget(budget, inherited)));
  }

  private Map<String, Severity> levels(Node node) {
    return new Fields(node, ruleIds, "rule")
        .values.entrySet().stream()
            .collect(toMap(Map.Entry::getKey, field -> level(field.getValue())));
  }

  private static Budget budget(Node node, Budget inherited) {
    Fields fields = new Fields(node, List.of("root-lines", "nested-lines", "instructions"), "key");
    return new Budget(
        fields.get("root-lines").map(ConfigReader::number).orElse(inherited.rootLines()),
        fields.get("nested-lines").map(ConfigReader::number).orElse(inherited.nestedLines()),
        fields.get("instructions").map(ConfigReader::number).orElse(inherited.instructions()));
  }

  private static Severity level(Node node) {
    return Severity.valueOf(oneOf(node, LEVELS, "level").toUpperCase(Locale.ROOT));
  }

  private static boolean flag(Node node) {
    return oneOf(node, List.of("true", "false"), "value").equals("true");
  }

  private static int number(Node node) {
    if (!text(node).matches("[1-9]\\d{0,6}")) {
      throw fault(node, Quote.code(text(node)) + " is not a whole number above 0.");
    }
    return Integer.parseInt(text(node));
  }

  private static String language(Node node) {
    if (!text(node).matches("[a-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}")) {
      throw fault(
          node, Quote.code(text(node)) + " is not a language tag, such as `ja` or `pt-BR`.");
    }
    return text(node);
  }

  private static Glob glob(Node node) {
    return Glob.parse(text(node))
        .orElseThrow(() -> fault(node, Quote.code(text(node)) + " is not a valid pattern."));
  }

  private static String folder(Node node) {
    return RepoPaths.resolve("", text(node))
        .filter(
            path ->
                !path.isEmpty()
                    && !text(node).startsWith("/")
                    && !text(node).contains("\\")
                    && !RepoPaths.segments(path).contains(".git"))
        .orElseThrow(
            () -> fault(node, Quote.code(text(node)) + " is not a folder inside the repository."));
  }

  private static String oneOf(Node node, Collection<String> valid, String noun) {
    String word = text(node);
    if (!valid.contains(word)) {
      throw fault(
          node,
          "unknown "
              + noun
              + Quote.fill(" {}. ", word)
              + Spelling.meant(word, valid)
                  .map(meant -> Quote.fill("Did you mean {}?", meant))
                  .orElseGet(() -> Quote.fill("Use one of {}.", valid.stream().sorted().toList())));
    }
    return word;
  }

  private static String text(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw fault(node, "expected a single value.");
  }

  private static BadInputException fault(Node node, String problem) {
    return new BadInputException(
        Config.PATH + ":" + (node.getStartMark().getLine() + 1) + ": " + problem);
  }

  /** A mapping whose keys are all known. */
  private static final class Fields {
    final Map<String, Node> values = new LinkedHashMap<>();

    Fields(Node node, Collection<String> keys, String noun) {
      if (node instanceof MappingNode mapping) {
        for (NodeTuple field : mapping.getValue()) {
          String key = oneOf(field.getKeyNode(), keys, noun);
          if (values.put(key, field.getValueNode()) != null) {
            throw fault(field.getKeyNode(), Quote.code(key) + " is set twice.");
          }
        }
      } else if (!isBlank(node)) {
        throw fault(node, "expected `key: value` lines.");
      }
    }

    Optional<Node> get(String key) {
      return Optional.ofNullable(values.get(key)).filter(node -> !isBlank(node));
    }

    <T> List<T> list(String key, Function<Node, T> item) {
      return get(key).stream()
          .flatMap(
              node ->
                  node instanceof SequenceNode items ? items.getValue().stream() : Stream.of(node))
          .map(item)
          .toList();
    }

    private static boolean isBlank(Node node) {
      return node instanceof ScalarNode scalar && scalar.getValue().isEmpty();
    }
  }
}
