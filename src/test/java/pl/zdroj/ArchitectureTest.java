package pl.zdroj;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.runs.jobs.RunLauncher;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("pl.zdroj");

    /** Each package may use only those before it. docs/architecture.md says what each is for. */
    private static final List<String> ORDER = List.of(
            "values",
            "text",
            "tariff",
            "account",
            "metering",
            "rating",
            "money",
            "table",
            "xml",
            "pdf",
            "store",
            "tariffs",
            "bank",
            "intake",
            "journal",
            "invoicing",
            "receivables",
            "explain",
            "document",
            "einvoice",
            "ksef",
            "mail",
            "outbox",
            "delivery",
            "ledger",
            "export",
            "board",
            "operations",
            "audit",
            "settings",
            "remote",
            "batch",
            "usecases",
            "portal",
            "console",
            "starter",
            "cli");

    private static final List<String> PURE = List.of("values", "tariff", "account", "metering", "rating", "money");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "pl.zdroj." + name + "..").toArray(String[]::new);
    }

    @Test
    void dependenciesRunOneWay() {
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(packages(ORDER))
                .check(CLASSES);
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(i - 1, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, ORDER.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void theRulesKnowNoFrameworkDatabaseFileOrClock() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(PURE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..", "java.nio.file..")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Clock.class)
                .check(CLASSES);
    }

    @Test
    void onlyDrawingHasFieldsOfFloatingPoint() {
        ArchRuleDefinition.noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackages("pl.zdroj.pdf", "pl.zdroj.document", "pl.zdroj.settings")
                .should()
                .haveRawType(double.class)
                .orShould()
                .haveRawType(float.class)
                .check(CLASSES);
    }

    @Test
    void theCommandLineAndTheConsoleReachTheDataOnlyThroughUseCases() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("cli", "console", "portal")))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Sql.class, Database.class, RunLauncher.class, Backups.class, DatabaseMove.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "org.springframework.jdbc..")
                .check(CLASSES);
    }

    @Test
    void thePortalKnowsOnlyTheCustomersOwnUseCases() {
        noClasses()
                .that()
                .resideInAPackage("pl.zdroj.portal..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "pl\\.zdroj\\.(?:usecases\\.(?!SelfService|CustomerRequests|Customers\\$Pdf)|ksef|bank|store|settings\\.JobSettings).*")
                .check(CLASSES);
    }
}
