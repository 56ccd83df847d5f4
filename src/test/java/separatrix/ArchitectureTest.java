package separatrix;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("separatrix");

  /** From the top down. The empty name is the package of {@link Dsl}. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("cli", "kernel"),
          List.of(""),
          List.of("cluster"),
          List.of("models"),
          List.of("manifold"),
          List.of("invariant"),
          List.of("shooting", "continuation"),
          List.of("flow"),
          List.of("equations", "linear", "plot", "store"));

  private static String[] packages(List<List<String>> rows) {
    return rows.stream()
        .flatMap(List::stream)
        .flatMap(
            name ->
                name.isEmpty()
                    ? Stream.of("separatrix")
                    : Stream.of("separatrix." + name + "..", "separatrix.internal." + name + ".."))
        .toArray(String[]::new);
  }

  @Test
  void packageUsesNoRowAboveIt() {
    for (int row = 1; row < ROWS.size(); row++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ROWS.subList(row, row + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ROWS.subList(0, row)))
          .check(PRODUCT);
    }
  }

  @Test
  void everyClassIsInARow() {
    noClasses().should().resideOutsideOfPackages(packages(ROWS)).check(PRODUCT);
  }

  @Test
  void optionalDependenciesStayInTheWaysIn() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of(ROWS.get(0), ROWS.get(2))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.ignite..", "org.dflib..", "jdk.jshell..")
        .check(PRODUCT);
  }
}
