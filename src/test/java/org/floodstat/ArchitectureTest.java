package org.floodstat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

@AnalyzeClasses(packages = "org.floodstat", importOptions = ImportOption.DoNotIncludeTests.class)
final class ArchitectureTest {
    @ArchTest
    static final ArchRule HYDROLOGY_IS_PURE = noClasses()
            .that()
            .resideInAPackage("org.floodstat.hydrology..")
            .should()
            .dependOnClassesThat()
            .resideOutsideOfPackages(
                    "org.floodstat.hydrology..",
                    "java.lang..",
                    "java.util..",
                    "java.time..",
                    "java.math..",
                    "org.jspecify..",
                    "org.apache.commons.math3..",
                    "org.apache.commons.numbers..",
                    "org.apache.commons.rng..",
                    "org.apache.commons.statistics..");

    @ArchTest
    static final ArchRule NO_CYCLES =
            slices().matching("org.floodstat.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule SPRING_STAYS_AT_THE_EDGE = noClasses()
            .that()
            .resideOutsideOfPackages("..job..", "..store..", "..web..", "..cli..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.springframework..");

    @ArchTest
    static final ArchRule ONLY_JOBS_USE_THE_STORE = noClasses()
            .that()
            .resideOutsideOfPackages("..job..", "..store..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.floodstat.store..");

    private ArchitectureTest() {}
}
