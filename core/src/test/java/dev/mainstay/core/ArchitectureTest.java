package dev.mainstay.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.mainstay.core");

  @Test
  void knowsNothingOfSpark() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark..", "org.apache.hadoop..", "scala..", "dev.mainstay.jobs..")
        .check(CORE);
  }

  @Test
  void doesNoInputOrOutput() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(nio\\.file|nio\\.channels|net|sql)\\..*|java\\.io\\.File.*")
        .check(CORE);
    GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CORE);
  }

  @Test
  void readsNoClockAndDrawsNoUnseededNumber() {
    noClasses()
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(java.util.Random.class)
        .check(CORE);
  }

  @Test
  void hasNoPackageCycles() {
    // A deprecated adapter leans on what replaced it, from the package in which it was released.
    slices()
        .matching("dev.mainstay.core.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.describe("deprecated", ArchitectureTest::isDeprecated),
            DescribedPredicate.alwaysTrue())
        .check(CORE);
  }

  private static boolean isDeprecated(JavaClass type) {
    return type.isAnnotatedWith(Deprecated.class)
        || type.getEnclosingClass().filter(ArchitectureTest::isDeprecated).isPresent();
  }

  /**
   * Each of them is a promise for ever. What only the pipeline needs belongs in an internal
   * package.
   */
  @Test
  void makesPublicOnlyTheListedTypes() throws IOException {
    assertThat(
            CORE.stream()
                .filter(type -> isPublic(type) && !type.getPackageName().contains(".internal"))
                .map(JavaClass::getName)
                .sorted())
        .containsExactlyElementsOf(
            Files.readAllLines(
                Path.of(System.getProperty("mainstay.root"), "core", "public-types.txt")));
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }
}
