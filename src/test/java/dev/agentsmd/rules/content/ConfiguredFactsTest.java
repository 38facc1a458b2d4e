package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class ConfiguredFactsTest {

  private final RuleTester rule =
      RuleTester.of("default-behavior")
          .tracking("src/a.ts", "package-lock.json")
          .with(
              "tsconfig.json",
              "{\"compilerOptions\": {\"strict\": true, \"paths\": {\"@/*\": [\"./src/*\"]}}}")
          .with(
              "package.json",
              "{\"dependencies\": {\"zod\": \"3\", \"pino\": \"9\", \"ky\": \"1\", \"hono\": \"4\", \"dayjs\": \"1\"}}");

  @Test
  void flagsWhatTheConfigurationSays() {
    rule.flagsEach(
        """
  Use TypeScript.
  TypeScript strict mode is enabled.
  本项目使用 TypeScript。
  Package manager: npm
  Path alias: `@/*` maps to `src/*`
  """);
  }

  @Test
  void passesWhatItDoesNot() {
    rule.passesEach(
        """
  Use TypeScript for the kiosk scripts.
  Use pnpm.
  Use `@/` for imports from `src/`.
  Path alias: `@/*` maps to `lib/*`
  """);
    rule.tracking("src/b.js").passesEach("Use TypeScript.");
  }

  @Test
  void deletesAListOfDependencies() {
    rule.check(
            """
  # Ferries

  Books crossings.

  ## Libraries

  - `zod`: validation
  ^* 5 dependencies are in `package.json`
  - `pino`: logging
  - `ky`: requests
  - `hono`: routing
  - `dayjs`: dates
  """)
        .fixesTo("# Ferries\n\nBooks crossings.\n");
  }

  @Test
  void flagsAPastedSchema() {
    String model = "model Berth {\n  id Int @id\n  quay String\n  depth Float\n  free Boolean\n}\n";
    rule.with("db/schema.prisma", model)
        .check("```prisma\n^* a copy from `db/schema.prisma`\n" + model + "```\n");
  }

  @Test
  void comparesAQuotedSettingWithTheConfiguration() {
    rule.flagsEach("The compiler has `strict: true`.\nTypeScript は厳格な型チェックを有効にする。");
    rule.passesEach("The compiler has `strict: false`.\nNever turn off `strict: true`.");
  }

  @Test
  void flagsAStackThatSaysNoMoreThanTheManifest() {
    rule.check(
            """
        ## Stack

        - **Server**: Hono 4 and Zod
        ^* 5 dependencies
        - **Helpers**: Pino, Ky, Day.js
        - **Clock**: Day.js, never the built-in date
        """)
        .fixesTo("## Stack\n\n- **Clock**: Day.js, never the built-in date\n");
  }
}
