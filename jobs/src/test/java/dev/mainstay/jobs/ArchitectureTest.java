package dev.mainstay.jobs;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses JOBS =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.mainstay.jobs");

  @Test
  void hasNoPackageCycles() {
    slices().matching("dev.mainstay.jobs.(**)").should().beFreeOfCycles().check(JOBS);
  }

  @Test
  void usesNoScalaCollectionSinceTheyDifferBetweenSparks() {
    noClasses().should().dependOnClassesThat().resideInAPackage("scala.collection..").check(JOBS);
  }

  @Test
  void usesNoClassThatIsKeptOnlyForEarlierReleases() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.mainstay.core..").and(annotatedWith(Deprecated.class)))
        .check(JOBS);
  }

  @Test
  void printsOnlyFromTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(JOBS);
  }
}
