package dev.agentsmd;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.agentsmd.rules.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "repo",
          "text",
          "document",
          "project",
          "agents",
          "config",
          "rules",
          "fix",
          "review",
          "report",
          "github",
          "model",
          "server",
          "cli");

  /** Each family comes after its machinery, and the framework at the root is open to all. */
  private static final List<String> ORDER_OF_RULES =
      List.of(
          "analysis",
          "settings",
          "loading",
          "references.prose",
          "references.paths",
          "references.commands",
          "references.symbols",
          "references.versions",
          "references",
          "content.removal",
          "content.repeats",
          "content.wording",
          "content.tooling",
          "content.staleness",
          "content",
          "placement",
          "safety");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.agentsmd");

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "dev.agentsmd." + name + "..").toArray(String[]::new);
  }

  @Test
  void eachPackageDependsOnlyOnThoseBeforeIt() {
    ArchRuleDefinition.classes().should().resideInAnyPackage(packages(ORDER)).check(CLASSES);
    for (int index = 1; index < ORDER.size(); index++) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(0, index)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(index, ORDER.size())))
          .check(CLASSES);
    }
  }

  private static String[] belowRules(List<String> names) {
    return names.stream().map(name -> "dev.agentsmd.rules." + name).toArray(String[]::new);
  }

  @Test
  void eachPackageOfRulesDependsOnlyOnThoseBeforeIt() {
    ArchRuleDefinition.classes()
        .that()
        .resideInAPackage("dev.agentsmd.rules.*..")
        .should()
        .resideInAnyPackage(belowRules(ORDER_OF_RULES))
        .check(CLASSES);
    for (int index = 1; index < ORDER_OF_RULES.size(); index++) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAnyPackage(belowRules(ORDER_OF_RULES.subList(0, index)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(belowRules(ORDER_OF_RULES.subList(index, ORDER_OF_RULES.size())))
          .check(CLASSES);
    }
  }

  @Test
  void theMachineryOfAFamilyHoldsNoRule() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("dev.agentsmd.rules.*.*..")
        .should()
        .beAssignableTo(Rule.class)
        .check(CLASSES);
  }

  @Test
  void nothingUsesADeprecatedType() {
    ArchRuleDefinition.noClasses()
        .that()
        .areNotAnnotatedWith(Deprecated.class)
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.agentsmd..").and(annotatedWith(Deprecated.class)))
        .check(CLASSES);
  }

  @Test
  void theEngineTouchesNeitherDiskNorNetwork() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(packages(ORDER.subList(1, ORDER.indexOf("github"))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net.http..", "java.sql..")
        .check(CLASSES);
  }
}
