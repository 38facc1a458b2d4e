package dev.agentsmd.rules.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.report.ContextReport;
import dev.agentsmd.report.Palette;
import dev.agentsmd.review.Relevance;
import dev.agentsmd.rules.RuleTester;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.MadeUp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final String SETTINGS = ".claude/settings.json";

  /** JSON that is written with single quotes. */
  private static String json(String text) {
    return text.replace('\'', '"') + "\n";
  }

  private static String hook(String command) {
    return json(
        "{'hooks': {'Stop': [{'hooks': [{'command': '" + command.replace("'", "\\'") + "'}]}]}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
      .claude/settings.json => {'model': 'a',} => error This file may hold no comma
      .claude/settings.json => {/* quay */} => error This file may hold no comments
      .claude/settings.json => {'model': => error The JSON breaks off
      .claude/settings.json => {} {} => error The JSON breaks off
      .gemini/settings.json => {/* quay */ 'a': [1,]} => Gemini CLI does not start
      .cursor/mcp.json => {'a' 1} => warning The JSON breaks off
      .codex/config.toml => model = => warning This file is not valid TOML
      .claude/settings.json => {'hooks': {'Stop': [{'matcher': [], 'hooks': []}]}} => error A matcher
      .claude/settings.json => {'hooks': {'Stop': [{'command': 'ls'}]}} => warning `Stop` must be
      .claude/settings.json => {'hooks': {'stop': []}} => The event is `Stop`
      .claude/settings.json => {'hooks': {'PreToolUse': [{'matcher': 'Edit|bash', 'hooks': []}]}} => Write `Bash`
      .claude/settings.json => {'hooks': {'PreToolUse': [{'matcher': 'mcp__tide', 'hooks': []}]}} => `mcp__tide__.*`
      .claude/settings.json => {'hooks': {'Stop': [{'hooks': [{'if': 'Bash(ls)'}]}]}} => never runs
      .claude/settings.json => {'hooks': {'Stop': [{'hooks': [{'command': 'a b', 'args': []}]}]}} => cannot start
      .claude/settings.json => {'permissions': {'deny': ['Write(vault/{})']}} => Write `Edit(vault/{})`
      .claude/settings.json => {'permissions': {'ask': ['Bash(git:* push)']}} => the colon
      .claude/settings.json => {'permissions': {'deny': ['Read(/etc/fares)']}} => starts with `//`
      .claude/settings.json => {'mcpServers': {'tide': {}}} => belong in `.mcp.json`
      .mcp.json => {'servers': {'tide': {}}} => Its key is `mcpServers`
      .mcp.json => {'mcpServers': {'tide': {'url': 'https://tide.test'}}} => error Claude Code skips
      .mcp.json => {'mcpServers': {'workspace': {'command': 'a'}}} => reserved
      .mcp.json => {'mcpServers': {'tide': {'args': ['a']}}} => warning The server `tide` has no `command`
      .mcp.json => {'mcpServers': {'tide': {'type': 'http'}}} => has no `url`
      .claude/settings.json => {'hooks': {'Stop': [{'hooks': [{'type': 'command'}]}]}} => has no `command`
      .claude-plugin/plugin.json => {'name': ''} => has no `name`
      .claude-plugin/plugin.json => {} => has no `name`
      .claude-plugin/plugin.json => {'name': 'a', 'author': 'Kim'} => must be a JSON object
      .claude-plugin/plugin.json => {'name': 'a', 'skills': 'skills'} => must start with `./`
      .claude-plugin/plugin.json => {'name': 'a', 'skills': ['./../b']} => leaves the plugin
      .claude-plugin/marketplace.json => {'name': 'a', 'plugins': [{'name': 'b'}, {'name': 'b'}]} => also named
      """)
  void findsWhatAnAgentRejects(String path, String text, String message) {
    RuleTester.of("invalid-settings")
        .tracking("CLAUDE.md")
        .with(path, json(text) + "^* " + message)
        .check();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
      .claude/settings.json => {'tide': 1, 'hooks': {'HighWater': 3}}
      .claude/settings.json => {'hooks': {'PreToolUse': [{'matcher': 'Moor|bash|Bash', 'hooks': []}]}}
      .claude/settings.json => {'permissions': {'deny': ['Write(a)', 'Edit(a)', 'Bash(command:*)']}}
      .claude/settings.json => {'permissions': {'deny': ['Write(a)', 'Read(a)']}}
      .gemini/settings.json => {/* quay */}
      opencode.json => {/* quay */ 'a': [1,]}
      .mcp.json => {'mcpServers': {'tide': {'url': 'https://tide.test'}}}
      .claude-plugin/plugin.json => {'name': 'a', 'skills': '.', 'berth': 4}
      fixtures/.claude/settings.json => {
      web/hooks/hooks.json => {
      """)
  void passesWhatIsValidUnknownOrForAnotherReader(String path, String text) {
    RuleTester.of("invalid-settings").with(path, json(text)).check();
  }

  @Test
  void removesATrailingCommaOnRequest() {
    RuleTester.of("invalid-settings")
        .with(SETTINGS, "{\"a\": [1,\n        ^ comma\n]}\n")
        .check()
        .isSafe(false)
        .fixesTo(SETTINGS, "{\"a\": [1\n]}\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'$CLAUDE_PROJECT_DIR'/ops/moor.sh",
        "A=1 python3 -u ops/moor.py --all",
        "cd '${CLAUDE_PROJECT_DIR}' && uv run ops/moor.py",
        "cat | ./ops/moor 2>&1"
      })
  void findsAMissingScript(String command) {
    RuleTester.of("dead-path").with(SETTINGS, hook(command) + "^* does not exist").check();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[ -x ops/moor.sh ] && ops/moor.sh",
        "sh ~/moor.sh",
        "node dist/moor.js",
        "cd web && node moor.js",
        "uv run --directory web moor.py",
        "echo ops/moor.sh > ./ops/log.sh",
        "$TOOLS/moor.sh",
        "npx moor.js"
      })
  void leavesAScriptThatMayBeElsewhere(String command) {
    RuleTester.of("dead-path").with(SETTINGS, hook(command)).check();
  }

  @ParameterizedTest
  @CsvSource({"./moor.sh, FILE, 1", "./moor.sh, EXECUTABLE, 0", "sh ./moor.sh, FILE, 0"})
  void aScriptThatRunsByItselfNeedsTheExecuteBit(String command, Entry.Mode mode, int faults) {
    Workspace workspace =
        RuleTester.of("secret").with(SETTINGS, hook(command)).inspect().workspace();
    FileTree tree = new FileTree(List.of(new Entry("moor.sh", mode, "a1")), true);
    assertThat(HookFaults.in(workspace.settings().at(SETTINGS).orElseThrow(), tree))
        .hasSize(faults);
  }

  @Test
  void followsARenamedScript() {
    RuleTester.of("dead-path")
        .with(
            SETTINGS,
            hook("sh '$CLAUDE_PROJECT_DIR/ops/moor.sh'") + "^* was renamed to `ops/dock.sh`")
        .tracking("ops/moor.sh")
        .commit()
        .renaming("ops/moor.sh", "ops/dock.sh")
        .check()
        .isSafe(true)
        .fixesTo(SETTINGS, hook("sh '$CLAUDE_PROJECT_DIR/ops/dock.sh'").strip());
  }

  @Test
  void blamesTheChangeThatDeletesAServer() {
    RuleTester.of("dead-path")
        .with(
            ".mcp.json",
            json("{'mcpServers': {'a': {'command': 'node', 'args': ['ops/a.js']}}}")
                + "^* is removed by this change")
        .tracking("ops/a.js")
        .commit()
        .deleting("ops/a.js")
        .check();
  }

  @Test
  void looksForAPluginsPartsInItsFolder() {
    RuleTester.of("dead-path")
        .tracking("quay/skills/moor/SKILL.md", "quay/bell.sh")
        .with(
            ".claude-plugin/marketplace.json",
            json(
                """
            {'plugins': [
              {'source': './quay', 'hooks': './my-hooks.json', 'skills': ['./skills/moor',
                './skills/sail']},
            ^* `./skills/sail` does not exist
              {'source': './pier', 'skills': ['./skills/fish']},
            ^* `./pier` does not exist
              {'source': {'repo': 'a/b'}, 'skills': ['./far']}]}"""))
        .with("quay/my-hooks.json", hook("sh ./bell.sh") + "^* CLAUDE_PLUGIN_ROOT")
        .with("quay/hooks/hooks.json", hook("sh ${CLAUDE_PLUGIN_ROOT}/bell.sh; sh ./theirs.sh"))
        .check();
  }

  @Test
  void findsHooksThatNothingReads() {
    RuleTester.of("unloaded-file")
        .with(".claude/hooks.json", hook("ls") + "^* warning Claude Code does not read")
        .check();
    RuleTester.of("unloaded-file")
        .with(".claude/hooks.json", hook("ls"))
        .with(".claude-plugin/plugin.json", json("{'hooks': './.claude/hooks.json'}"))
        .check();
  }

  @Test
  void aStrayHookIsOnlyANoteIfTheSameOneIsLoaded() {
    RuleTester.of("unloaded-file")
        .with(SETTINGS, hook("ls"))
        .with(".claude/hooks.json", hook("ls") + "^* note Claude Code does not read")
        .check();
    RuleTester.of("unloaded-file")
        .with(SETTINGS, hook("pwd"))
        .with(".claude/hooks.json", hook("ls") + "^* warning Claude Code does not read")
        .check();
  }

  @Test
  void appliesTheSafetyRules() {
    RuleTester.of("secret")
        .with(
            ".mcp.json",
            json("{'env': {'A': '" + MadeUp.gitHubToken() + "'}}")
                + "^* keep the new one in the environment")
        .check();
    RuleTester.of("hidden-text")
        .with(SETTINGS, hook("echo " + MadeUp.invisible("sink")) + "^* spell `sink`")
        .check();
    RuleTester.of("machine-path")
        .with(SETTINGS, hook("sh /Users/qk7/moor.sh") + "^* fails for everyone else")
        .check();
    RuleTester.of("machine-path")
        .with(SETTINGS, json("{'permissions': {'allow': ['Bash(ls /Users/qk7/a)']}}"))
        .check();
    RuleTester.of("local-file-committed")
        .with(".claude/settings.local.json", "{}\n^* own settings")
        .check();
  }

  @Test
  void aChangeToSettingsMatters() {
    assertThat(
            List.of(
                ".mcp.json",
                "a/hooks/hooks.json",
                "a/.claude-plugin/plugin.json",
                ".github/hooks/a.json"))
        .allMatch(Relevance::matters);
    assertThat(Relevance.matters("data/fares.json")).isFalse();
  }

  @Test
  void contextNamesAnAgentsOwnSettings() {
    Workspace workspace =
        RuleTester.of("secret")
            .tracking(SETTINGS, ".mcp.json", ".cursor/mcp.json", ".claude/hooks.json")
            .inspect()
            .workspace();
    assertThat(new ContextReport(workspace, List.of(Agents.CLAUDE), "").text(new Palette(false)))
        .contains("Settings: .claude/settings.json, .mcp.json\n");
  }

  @Test
  void aSourceThatMayStartAtThePluginRootIsNotCalledDead() {
    RuleTester.of("dead-path")
        .tracking("plugins/tides/README.md")
        .with(
            ".claude-plugin/marketplace.json",
            json(
                "{'name': 'a', 'metadata': {'pluginRoot': './plugins'}, 'plugins': [{'name': 'b', 'source': './tides'}]}"))
        .check();
  }
}
