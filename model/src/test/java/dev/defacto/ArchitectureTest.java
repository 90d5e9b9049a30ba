package dev.defacto;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MODEL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.defacto");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.defacto.(*)..").should().beFreeOfCycles().check(MODEL);
        // The class that joins a package's rooms stands beside what they all share, so rooms are held against each
        // other only.
        slices().matching("dev.defacto.(*).(**)").should().beFreeOfCycles().check(MODEL);
    }

    @Test
    void theStudyFileAndStatisticsStandAlone() {
        for (String base : List.of("dev.defacto.spec", "dev.defacto.stats")) {
            classes()
                    .that()
                    .resideInAPackage(base + "..")
                    .should()
                    .onlyDependOnClassesThat()
                    .resideInAnyPackage(
                            base + "..", "dev.defacto.work", "java..", "org..", "com.fasterxml..", "com.glaforge..", "")
                    .check(MODEL);
        }
    }

    @Test
    void dataKnowNothingOfMethodsAndMethodsNothingOfFilesOrRuns() {
        noClasses()
                .that()
                .resideInAPackage("dev.defacto.data..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.defacto.method")
                .check(MODEL);
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.defacto.study..", "dev.defacto.data.read..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.defacto.study..", "dev.defacto.data.read..")
                .check(MODEL);
    }

    @Test
    void aStageOfReadingKnowsNothingOfLaterOnes() {
        List<String> stages = Stream.of("cells", "container", "shape", "provider", "source")
                .map(stage -> "dev.defacto.data.read." + stage)
                .toList();
        for (int i = 1; i < stages.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(stages.get(i - 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(stages.subList(i, stages.size()).toArray(String[]::new))
                    .check(MODEL);
        }
    }

    @Test
    void theModelOpensNoConnectionAndKnowsNoMaven() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net.http..", "org.apache.maven..", "com.github.mustachejava..")
                .check(MODEL);
    }
}
