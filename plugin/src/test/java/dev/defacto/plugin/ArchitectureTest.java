package dev.defacto.plugin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String GOALS = "dev.defacto.plugin";
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(GOALS);

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.defacto.(**)").should().beFreeOfCycles().check(PLUGIN);
    }

    @Test
    void goalsStandOverTheRoomsAndFewRoomsKnowAnother() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("goals")
                .definedBy(GOALS)
                .layer("fetch")
                .definedBy(GOALS + ".fetch")
                .layer("watch")
                .definedBy(GOALS + ".watch")
                .layer("bundle")
                .definedBy(GOALS + ".bundle")
                .layer("project")
                .definedBy(GOALS + ".project")
                .layer("build")
                .definedBy(GOALS + ".build")
                .layer("tex")
                .definedBy(GOALS + ".tex")
                .layer("script")
                .definedBy(GOALS + ".script")
                .layer("system")
                .definedBy(GOALS + ".system")
                .whereLayer("system")
                .mayNotAccessAnyLayer()
                .whereLayer("fetch")
                .mayNotAccessAnyLayer()
                .whereLayer("project")
                .mayOnlyAccessLayers("system")
                .whereLayer("tex")
                .mayOnlyAccessLayers("system")
                .whereLayer("script")
                .mayOnlyAccessLayers("system")
                .whereLayer("build")
                .mayOnlyAccessLayers("tex", "script", "system")
                .whereLayer("watch")
                .mayOnlyAccessLayers("build", "tex")
                .whereLayer("bundle")
                .mayOnlyAccessLayers("build", "tex", "script", "project")
                .check(PLUGIN);
    }

    @Test
    void onlyTheGoalsKnowMaven() {
        noClasses()
                .that()
                .resideOutsideOfPackage(GOALS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "org.eclipse.aether..", "org.sonatype..", "org.codehaus..")
                .check(PLUGIN);
    }

    @Test
    void onlyFetchOpensConnections() {
        noClasses()
                .that()
                .resideOutsideOfPackage(GOALS + ".fetch")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.net.http..")
                .check(PLUGIN);
    }
}
