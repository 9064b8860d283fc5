package hume.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "hume.parser..",
            "hume.analysis.math..",
            "hume.analysis.containment..",
            "hume.analysis.names..",
            "hume.analysis.types..",
            "hume.analysis.core..",
            "hume.analysis.lowering..",
            "hume.analysis.frontend..",
            "hume.analysis.machine..",
            "hume.analysis.shapely..",
            "hume.analysis.paths..",
            "hume.analysis.size..",
            "hume.analysis.cost..",
            "hume.analysis.sharing..",
            "hume.analysis.elements..",
            "hume.analysis.facts..",
            "hume.analysis.bags..",
            "hume.analysis.wires..",
            "hume.analysis",
            "hume.server.files..",
            "hume.server.features..",
            "hume.server.actions..",
            "hume.server.report..",
            "hume.server.lsp..",
            "hume.server.cli..");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test/hume/"))
            .importPackages("hume");

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(PRODUCT);
    }

    @Test
    void packagesUseOnlyThoseBeforeThem() {
        for (int index = 1; index < ORDER.size(); index++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(ORDER.subList(0, index).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ORDER.get(index))
                    .check(PRODUCT);
        }
    }

    @Test
    void mathKnowsNothingOfHume() {
        noClasses()
                .that()
                .resideInAPackage("hume.analysis.math..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        ORDER.stream().filter(name -> !name.contains("math")).toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void enginesSeeOnlyTheCoreLanguage() {
        onlyUsedIn("hume.analysis.lowering..", "hume.analysis.lowering..", "hume.analysis.frontend..");
        onlyUsedIn("hume.analysis.frontend..", "hume.analysis.frontend..", "hume.analysis");
    }

    @Test
    void librariesStayAtTheEdges() {
        onlyUsedIn("org.antlr..", "hume.parser..");
        onlyUsedIn("org.eclipse.lsp4j..", "hume.server.lsp..");
        onlyUsedIn("com.google.gson..", "hume.server.report..", "hume.server.lsp..", "hume.server.cli..");
        onlyUsedIn("picocli..", "hume.server.cli..");
        onlyUsedIn("java.nio.file..", "hume.server.files..", "hume.server.cli..");
    }

    private static void onlyUsedIn(String library, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }
}
