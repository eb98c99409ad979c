package org.stockade;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.stockade");
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("core"),
          List.of("probability"),
          List.of("model"),
          List.of("simulation", "history"),
          List.of("cell"),
          List.of("function"),
          List.of("table"),
          List.of("workbook"),
          List.of("web", "install"),
          List.of("cli"));

  @Test
  void eachPackageUsesOnlyThoseAboveIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      for (String own : LAYERS.get(i)) {
        String[] forbidden =
            LAYERS.stream()
                .skip(i)
                .flatMap(List::stream)
                .filter(name -> !name.equals(own))
                .map(ArchitectureTest::pattern)
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(pattern(own))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(SOURCE);
      }
    }
    noClasses()
        .should()
        .resideOutsideOfPackages(
            LAYERS.stream()
                .flatMap(List::stream)
                .map(ArchitectureTest::pattern)
                .toArray(String[]::new))
        .check(SOURCE);
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.poi..,workbook",
    "org.eclipse.jetty..,web",
    "com.google.gson..,web",
    "org.bouncycastle..,install",
    "picocli..,cli"
  })
  void eachLibraryStaysInItsPackage(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage(pattern(home))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(SOURCE);
  }

  @Test
  void modelsDoNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(pattern("model"), pattern("probability"), pattern("simulation"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..", "java.net..")
        .check(SOURCE);
  }

  private static String pattern(String name) {
    return "org.stockade." + name + "..";
  }
}
