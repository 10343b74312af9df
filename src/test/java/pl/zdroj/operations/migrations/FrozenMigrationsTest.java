package pl.zdroj.operations.migrations;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.DataMigration;
import pl.zdroj.platform.db.RawRows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.platform.values.Zlib;
import pl.zdroj.register.imports.UpgradeTask;

class FrozenMigrationsTest {
    @Test
    void aMigrationUsesNothingOfTodaysCodeButPlumbing() {
        String own = getClass().getPackageName();
        noClasses()
                .that()
                .doNotImplement(UpgradeTask.class)
                .should()
                .dependOnClassesThat(resideInAPackage("pl.zdroj..")
                        .and(not(resideInAPackage(own)))
                        .and(not(belongToAnyOf(
                                DataMigration.class,
                                Sql.class,
                                Columns.class,
                                RawRows.class,
                                Resources.class,
                                Zlib.class))))
                .check(new ClassFileImporter()
                        .withImportOption(location -> !location.contains("test-classes"))
                        .importPackages(own));
    }
}
