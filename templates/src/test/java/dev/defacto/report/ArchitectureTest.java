package dev.defacto.report;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String REPORT = "dev.defacto.report";
    private static final JavaClasses TEMPLATES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(REPORT);

    @Test
    void packagesAndRoomsHaveNoCycles() {
        slices().matching(REPORT + ".(*)..").should().beFreeOfCycles().check(TEMPLATES);
        // The class that joins a package's rooms stands beside what they all share, so rooms are held against each
        // other only.
        slices().matching(REPORT + ".(*).(**)").should().beFreeOfCycles().check(TEMPLATES);
    }

    @Test
    void aStepKnowsNothingOfLaterOnes() {
        List<String> steps = Stream.of("exhibit", "present", "compose", "layout", "document", "manuscript", "format")
                .map(step -> REPORT + "." + step + "..")
                .toList();
        for (int i = 1; i < steps.size(); i++) {

            noClasses()
                    .that()
                    .resideInAPackage(steps.get(i - 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(steps.subList(i, steps.size()).toArray(String[]::new))
                    .check(TEMPLATES);
        }
    }

    @Test
    void presentersKnowNoMarkupAndLayoutNoMethod() {
        noClasses()
                .that()
                .resideInAnyPackage("..present..", "..exhibit")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..render")
                .check(TEMPLATES);
        noClasses()
                .that()
                .resideInAnyPackage("..render", "..layout", "..exhibit")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..present..", "..compose..", "..document", "dev.defacto.method", "dev.defacto.study")
                .check(TEMPLATES);
    }

    @Test
    void onlyTheViewsOfTemplatesAreKnownBelowThePublisher() {
        noClasses()
                .that()
                .resideOutsideOfPackage(REPORT)
                .should()
                .dependOnClassesThat(
                        resideInAPackage(REPORT).and(not(belongToAnyOf(ReportView.class, ManuscriptValues.class))))
                .check(TEMPLATES);
    }

    @Test
    void theTemplatesKnowNoMaven() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "dev.defacto.plugin..")
                .check(TEMPLATES);
    }
}
