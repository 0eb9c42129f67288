package org.hopesolver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps the arrows of docs/architecture.md pointing down. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hopesolver");

  /** From the bottom up. */
  private static final List<String> LAYERS =
      List.of(
          "model..",
          "tuning..",
          "optics..",
          "basis..",
          "method..",
          "backend..",
          "solver..",
          "sweep..",
          "fields..",
          "plot..",
          "casefile..",
          "output..",
          "analysis..",
          "bridge..",
          "cli..");

  @Test
  void noPackageKnowsOneAboveIt() {
    String[] packages =
        LAYERS.stream().map(name -> "org.hopesolver.." + name).toArray(String[]::new);
    for (int layer = 0; layer < packages.length - 1; layer++) {
      noClasses()
          .that()
          .resideInAPackage(packages[layer])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(packages, layer + 1, packages.length))
          .check(CLASSES);
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(CLASSES.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void backEndsDoNotKnowEachOther() {
    slices()
        .matching("org.hopesolver.internal.backend.(*)..")
        .should()
        .notDependOnEachOther()
        .check(CLASSES);
  }

  @Test
  void filesAndPlotsKnowNoBackEnd() {
    noClasses()
        .that()
        .resideInAnyPackage("..casefile..", "..output..", "..plot..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..backend..", "..solver..", "..method..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeedsNothingOfTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..cli..", "..bridge..", "..analysis..", "..casefile..", "..output..", "..plot..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..cli..",
            "..casefile..",
            "..output..",
            "..plot..",
            "picocli..",
            "org.tomlj..",
            "org.snakeyaml..",
            "de.siegmar..",
            "com.fasterxml..",
            "java.awt..")
        .check(CLASSES);
  }

  @Test
  void onlyTheVectorKernelsNeedTheIncubatorModule() {
    noClasses()
        .that()
        .haveSimpleNameNotStartingWith("Vector")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(CLASSES);
  }
}
