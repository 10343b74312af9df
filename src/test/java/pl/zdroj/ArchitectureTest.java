package pl.zdroj;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;
import pl.zdroj.runs.jobs.RunLauncher;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("pl.zdroj");

    /** Each module, and those that it may use. docs/architecture.md says what each is for. */
    private static final String WHO_MAY_USE_WHOM = """
            platform
            tariffs      platform
            rating       platform tariffs
            ledger       platform tariffs rating
            register     platform tariffs rating ledger
            invoicing    platform tariffs rating ledger register
            receivables  platform tariffs rating ledger register invoicing
            delivery     platform tariffs rating ledger register invoicing receivables
            reports      platform tariffs rating ledger register invoicing receivables delivery
            runs         platform tariffs rating ledger register invoicing receivables delivery reports
            operations   platform tariffs rating ledger register invoicing receivables delivery reports runs
            app          platform tariffs rating ledger register invoicing receivables delivery reports runs operations
            """;

    private static final String[] RULES = packages("platform.values", "tariffs.model", "rating", "ledger.model");

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "pl.zdroj." + name + "..").toArray(String[]::new);
    }

    static Stream<String> modules() {
        return WHO_MAY_USE_WHOM.lines();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyThoseInItsRow(String row) {
        String[] allowed = packages(row.split(" +"));
        noClasses()
                .that()
                .resideInAnyPackage(allowed[0], allowed[0].replace("zdroj.", "zdroj.templates."))
                .should()
                .dependOnClassesThat(resideInAPackage("pl.zdroj..")
                        .and(resideOutsideOfPackages(allowed))
                        .and(not(resideInAPackage("pl.zdroj.templates.."))))
                .check(CLASSES);
    }

    @Test
    void everyClassIsInAModule() {
        ArchRuleDefinition.classes()
                .that()
                .resideOutsideOfPackage("pl.zdroj.templates..")
                .should()
                .resideInAnyPackage(packages(modules()
                        .map(row -> StringUtils.substringBefore(row, " "))
                        .toArray(String[]::new)))
                .check(CLASSES);
    }

    @Test
    void theRulesKnowNoFrameworkDatabaseFileOrClock() {
        noClasses()
                .that()
                .resideInAnyPackage(RULES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..", "java.nio.file..")
                .orShould()
                .dependOnClassesThat(resideInAPackage("pl.zdroj..")
                        .and(resideOutsideOfPackages(RULES))
                        .and(resideOutsideOfPackages(packages("platform.text"))))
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
                .resideOutsideOfPackages("..pdf", "pl.zdroj.app.settings")
                .should()
                .haveRawType(double.class)
                .orShould()
                .haveRawType(float.class)
                .check(CLASSES);
    }

    @Test
    void pagesAndCommandsReachTheDataOnlyThroughUseCases() {
        noClasses()
                .that()
                .resideInAnyPackage("..web..", "..cli..", "pl.zdroj.app.console", "pl.zdroj.templates..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Sql.class, Database.class, RunLauncher.class, Backups.class, DatabaseMove.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "org.springframework.jdbc..")
                .check(CLASSES);
    }

    /** A use case is whatever can reach the database. */
    @Test
    void thePortalKnowsOnlyTheCustomersOwnUseCases() {
        DescribedPredicate<JavaClass> useCases = DescribedPredicate.describe(
                "other use cases",
                type -> type.getFields().stream()
                                .map(field -> field.getRawType().getSimpleName())
                                .anyMatch(Set.of("Sql", "Books")::contains)
                        && !Set.of("SelfService", "CustomerRequests").contains(type.getSimpleName()));
        noClasses()
                .that()
                .resideInAPackage("pl.zdroj.app.portal.web..")
                .should()
                .dependOnClassesThat(useCases)
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(
                        "pl\\.zdroj\\.(?:delivery\\.ksef|register\\.(?:bank|store)|platform\\.(?:db|change)|app\\.(?:wiring|settings\\.JobSettings)).*")
                .check(CLASSES);
    }

    @Test
    void everyScreenNamesItsTemplate() {
        ArchRuleDefinition.classes()
                .that()
                .implement(Screen.class)
                .should()
                .beAnnotatedWith(Template.class)
                .check(CLASSES);
    }

    @Test
    void everyKeywordThatNamesItsLabelHasOne() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.isEnum() && type.isAssignableTo(Labelled.class))
                        .flatMap(type -> Stream.of(type.reflect().getEnumConstants())))
                .isNotEmpty()
                .allSatisfy(
                        word -> assertThat(((Labelled) word).label().polish()).isNotBlank());
    }
}
