package dev.agentsmd.rules.references;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class WrongPackageManagerTest {
  private final RuleTester rule =
      RuleTester.of("wrong-package-manager")
          .with("package.json", "{}")
          .tracking("pnpm-lock.yaml", "api/uv.lock");

  @Test
  void flagsAnInstallWithARival() {
    rule.flagsEach("Run `npm ci`.\nRun `cd api && poetry install`.");
    rule.check("Run `npm install`.\n     ^^^^^^^^^^^ `pnpm-lock.yaml` says pnpm\n")
        .isSafe(false)
        .fixesTo("Run `pnpm install`.\n");
  }

  @Test
  void passesGlobalsAlternativesAndProhibitions() {
    rule.passesEach(
        """
        Run `npm install -g pnpm`.
        Users run `npm install ferries`.
        Never run `npm install`.
        Run `pnpm install` or `yarn install`.""");
  }

  @Test
  void isSilentWhereTheEvidenceIsSplit() {
    rule.tracking("yarn.lock").check("Run `npm install`.\n");
  }

  @Test
  void flagsAddingAnyPackageButNotOneForUsers() {
    rule.flagsEach(
        """
        Add dependencies with `yarn add <name>`.
        Run `cd api && poetry run pytest`.
        """);
    rule.passesEach(
        """
        Users run `npm install ferries`.
        """);
  }

  @Test
  void aPackageOutsideTheWorkspaceMayUseAnyTool() {
    rule.with("pnpm-workspace.yaml", "packages:\n  - ./apps/*\n")
        .with("apps/web/package.json", "{}")
        .with("bot/package.json", "{}");
    rule.flagsEach("Run `cd apps/web && npm install`.");
    rule.passesEach("Run `cd bot && npm install`.");
    rule.check("## A standalone project\n\nRun `npm install`.\n");
  }
}
