package org.floodstat;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@AnalyzeClasses(packages = "org.floodstat", importOptions = ImportOption.DoNotIncludeTests.class)
final class ArchitectureTest {
    /** The aim is about 20. Public classes of a release cannot move, so the limit leaves a little room. */
    private static final int MOST_CLASSES_PER_PACKAGE = 23;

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

    @ArchTest
    static final ArchRule TOP_PACKAGES_ARE_IN_ORDER = inOrder(
            "org.floodstat", "hydrology..", "input..", "store..", "table..", "report..", "job..", "web..", "cli..");

    @ArchTest
    static final ArchRule INPUT_IS_IN_ORDER = inOrder(
            "org.floodstat.input",
            "entry",
            "file",
            "grid",
            "tabular workbook",
            "role",
            "agency",
            "agency.america agency.britain agency.europe agency.france",
            "series",
            "station",
            "");

    @ArchTest
    static final ArchRule TABLE_IS_IN_ORDER =
            inOrder("org.floodstat.table", "", "page", "frequency forecast runoff ungauged", "project");

    @ArchTest
    static final ArchRule REPORT_IS_IN_ORDER = inOrder("org.floodstat.report", "", "map", "excel site pdf");

    @ArchTest
    static final ArchRule JOB_IS_IN_ORDER = inOrder(
            "org.floodstat.job",
            "file",
            "batch",
            "workspace",
            "ingest",
            "publish",
            "run changes products",
            "network",
            "frequency forecast runoff ungauged",
            "");

    private ArchitectureTest() {}

    /**
     * The rule that a package uses only the packages in the ranks before its own. A rank names one or more subpackages,
     * parted by spaces, and an empty rank is the parent itself. Every class below the parent must have a rank.
     */
    private static ArchRule inOrder(String parent, String... ranks) {
        LayeredArchitecture rule = layeredArchitecture().consideringOnlyDependenciesInLayers();
        List<String> earlier = new ArrayList<>();
        for (String rank : ranks) {
            List<String> packages = Arrays.stream(rank.split(" ", -1))
                    .map(name -> name.isEmpty() ? parent : parent + "." + name)
                    .toList();
            for (String name : packages) {
                rule = rule.layer(name).definedBy(name);
                rule = earlier.isEmpty()
                        ? rule.whereLayer(name).mayNotAccessAnyLayer()
                        : rule.whereLayer(name).mayOnlyAccessLayers(earlier.toArray(String[]::new));
            }
            earlier.addAll(packages);
        }
        return rule.ensureAllClassesAreContainedInArchitectureIgnoring(resideOutsideOfPackage(parent + ".."));
    }

    @ArchTest
    static void everyPackageIsSmallAndDescribed(JavaClasses classes) throws IOException {
        for (String name : classes.stream().map(JavaClass::getPackageName).collect(Collectors.toSet())) {
            Path folder = Path.of("src/main/java", name.replace('.', '/'));
            assertThat(folder.resolve("package-info.java")).exists();
            try (Stream<Path> files = Files.list(folder)) {
                long classFiles = files.filter(Files::isRegularFile).count() - 1;
                assertThat(classFiles).as(name).isLessThanOrEqualTo(MOST_CLASSES_PER_PACKAGE);
            }
        }
    }
}
