package dev.defacto;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MODEL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.defacto");

    @Test
    void packagesHaveNoCycles() {
        SliceAssignment withItsInternals = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getPackageName();
                return name.startsWith("dev.defacto")
                        ? SliceIdentifier.of(name.replaceFirst("\\.internal$", ""))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "packages, each with its internal one";
            }
        };
        slices().assignedFrom(withItsInternals).should().beFreeOfCycles().check(MODEL);
    }

    @Test
    void theStudyFileAndStatisticsStandAlone() {
        for (String base : List.of("dev.defacto.spec", "dev.defacto.stats")) {
            classes()
                    .that()
                    .resideInAPackage(base)
                    .should()
                    .onlyDependOnClassesThat()
                    .resideInAnyPackage(base + "..", "java..", "org..", "com.fasterxml..", "")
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
                .map(stage -> "dev.defacto.data.read.internal." + stage)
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
