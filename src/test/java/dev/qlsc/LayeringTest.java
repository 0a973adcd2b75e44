package dev.qlsc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the table of rows in docs/architecture.md. */
class LayeringTest {
  private static final List<List<String>> ROWS =
      List.of(
          List.of("common"),
          List.of("linear"),
          List.of("ir", "rotation", "qsp", "conic"),
          List.of("generate", "passes", "count", "qasm", "simulate", "ipm"),
          List.of("compiler", "formats", "sweep"),
          List.of("estimate"),
          List.of("report"),
          List.of("cli", "api"));

  private static final List<List<String>> GENERATOR_ROWS =
      List.of(
          List.of("generate.gadget"),
          List.of("generate.qram"),
          List.of("generate.encoding"),
          List.of("generate.solver"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.qlsc");

  @Test
  void everyClassIsInSomeRow() {
    classes().should().resideInAnyPackage(patterns(ROWS, "")).check(CLASSES);
  }

  @Test
  void packagesImportOnlyFromRowsBelow() {
    check(ROWS);
    check(GENERATOR_ROWS);
  }

  @Test
  void noPackagesImportEachOther() {
    slices().matching("dev.qlsc.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  private static void check(List<List<String>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (String name : rows.get(row)) {
        noClasses()
            .that()
            .resideInAPackage(pattern(name))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(patterns(rows.subList(row, rows.size()), name))
            .allowEmptyShould(true)
            .check(CLASSES);
      }
    }
  }

  private static String[] patterns(List<List<String>> rows, String except) {
    return rows.stream()
        .flatMap(List::stream)
        .filter(name -> !name.equals(except))
        .map(LayeringTest::pattern)
        .toArray(String[]::new);
  }

  private static String pattern(String name) {
    return "dev.qlsc." + name + "..";
  }
}
