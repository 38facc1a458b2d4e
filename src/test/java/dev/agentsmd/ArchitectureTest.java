package dev.agentsmd;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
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
