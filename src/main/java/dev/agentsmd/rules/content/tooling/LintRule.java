package dev.agentsmd.rules.content.tooling;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A rule that linters have and that people also write out in prose. */
@API(status = INTERNAL)
public enum LintRule {
  ANY(
      "`any`|(?<![a-zA-Z])any(?= ?(?:types?\\b|[^\\x00-\\x7F]))|(?<=[^\\x00-\\x7F] ?)any(?![a-z])",
      true,
      "no-explicit-any noExplicitAny"),
  VAR("(?<![a-zA-Z])var(?![a-zA-Z])", false, "no-var noVar"),
  CONST("\\bconst\\b.{1,30}\\blet\\b", false, "prefer-const useConst"),
  EQUALITY("===", false, "eqeqeq noDoubleEquals"),
  CONSOLE("console\\.log(?![a-z])", true, "no-console noConsole noConsoleLog"),
  TYPE_IMPORT("\\bimport type\\b", false, "consistent-type-imports useImportType"),
  SUPPRESSION("@ts-ignore", true, "ban-ts-comment noTsIgnore"),
  BARE_EXCEPT("`except:?`", true, "E722"),
  STAR_IMPORT("\\bfrom \\S{1,20} import \\*", true, "F403"),
  PRINT("`print(?:\\(\\))?`", true, "T201"),
  UNUSED("lint-unused", "no-unused-vars noUnusedImports noUnusedVariables no-unused-imports F401"),
  IMPORT_ORDER("lint-import-order", "import/order simple-import-sort/imports sort-imports I001"),
  RETURN_TYPE("lint-return-type", "explicit-function-return-type useExplicitType ANN201");

  private static final Set<LintRule> TYPESCRIPT_PRESET =
      Set.of(ANY, VAR, CONST, SUPPRESSION, UNUSED);
  private static final Set<LintRule> BIOME_PRESET = Set.of(ANY, CONST, EQUALITY, TYPE_IMPORT);
  private static final Pattern EXTENDS_TYPESCRIPT =
      Pattern.compile(
          "tseslint\\.configs\\.(?:recommended|strict)|@typescript-eslint/(?:recommended|strict)|next/typescript");

  private static final Set<String> ON = Set.of("error", "warn", "1", "2");

  /** The code by which a sentence in any language speaks of the rule. */
  private final @Nullable Pattern code;

  /** For a rule that is put in words, the vocabulary's list of them. */
  private final String list;

  private final boolean forbids;
  private final String ids;
  private final Pattern setting;

  LintRule(String code, boolean forbids, String ids) {
    this(Pattern.compile(code), "", forbids, ids);
  }

  LintRule(String list, String ids) {
    this(null, list, false, ids);
  }

  LintRule(@Nullable Pattern code, String list, boolean forbids, String ids) {
    this.code = code;
    this.list = list;
    this.forbids = forbids;
    this.ids = ids;
    setting = settingOf(ids.replace(' ', '|'));
  }

  private boolean isMentionedIn(Sentence sentence) {
    return code == null
        ? sentence.passage().vocabulary().words(list).occurIn(sentence.prose())
        : code.matcher(sentence.text()).find();
  }

  private static Pattern settingOf(String ids) {
    return Pattern.compile(
        "(?<!\\w)(?:" + ids + ")[\"']?: ?[\\s\\[{]{0,30}(?:\"level\": ?)?[\"']?(\\w+)");
  }

  /** Whether a configuration names a rule, and nowhere switches it off. */
  static boolean isSwitchedOn(String id, ConfigFiles.File file) {
    List<String> levels = levels(settingOf(Pattern.quote(id)), file);
    return !levels.isEmpty() && ON.containsAll(levels);
  }

  private static List<String> levels(Pattern setting, ConfigFiles.File file) {
    return setting.matcher(file.text()).results().map(level -> level.group(1)).toList();
  }

  /** The rules that a sentence lays down. */
  public static List<LintRule> statedIn(Sentence sentence) {

    return Stream.of(values())
        .filter(
            rule ->
                rule.isMentionedIn(sentence)
                    && (!rule.forbids
                        || sentence
                            .passage()
                            .vocabulary()
                            .words("style-negation")
                            .occurIn(sentence.prose())))
        .toList();
  }

  /** The path of the configuration that switches the rule on for a folder. */
  public Optional<String> enforcer(ConfigFiles settings, String folder) {
    return settings
        .above(folder)
        .filter(file -> file.enforces(this))
        .map(ConfigFiles.File::path)
        .findFirst();
  }

  boolean isOnIn(ConfigFiles.File file) {
    String name = file.name();
    if (name.endsWith(".toml")) {
      Value ruff = name.endsWith("ruff.toml") ? file.data() : file.data().get("tool", "ruff");
      return ruff.isMap() && isOnInRuff(ruff.get("lint").isMap() ? ruff.get("lint") : ruff);
    }
    boolean isBiome = name.startsWith("biome");
    Value biome = file.data().get("linter");
    if (isBiome
        ? !biome.isMap() || biome.get("enabled").text().equals("false")
        : !name.contains("eslint")) {
      return false;
    }
    List<String> levels = levels(setting, file);
    if (!levels.isEmpty()) {
      return ON.containsAll(levels);
    }
    return isBiome
        ? BIOME_PRESET.contains(this) && !biome.get("rules", "recommended").text().equals("false")
        : TYPESCRIPT_PRESET.contains(this) && EXTENDS_TYPESCRIPT.matcher(file.text()).find();
  }

  private boolean isOnInRuff(Value lint) {
    List<String> selected =
        lint.get("select").isPresent()
            ? lint.get("select").texts()
            : List.of("E4", "E7", "E9", "F");
    String ruffId = ids.substring(ids.lastIndexOf(' ') + 1);
    return ruffId.matches("[A-Z]+\\d+")
        && Stream.concat(selected.stream(), lint.get("extend-select").texts().stream())
            .anyMatch(prefix -> prefix.equals("ALL") || ruffId.startsWith(prefix))
        && lint.get("ignore").texts().stream().noneMatch(ruffId::startsWith);
  }
}
