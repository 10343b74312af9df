package pl.zdroj.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;

/** Anna is an operator and Jan a viewer, in a file as release 0.2.0 wrote it. */
class UsersTest {
    private static final String NEW_PASSWORD = "inne długie hasło";

    private Utility utility;
    private Users users;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        utility = Utility.small(folder).run("2026-03-02");
        Visitor.addUsers(utility);
        users = new Users(new UsersFile(folder.resolve("data"), folder.resolve("output")));
    }

    private List<String> roles() {
        return users.byName().entrySet().stream()
                .map(user -> user.getKey() + " " + user.getValue().right().code())
                .toList();
    }

    private boolean hasPassword(String name, String password) {
        return Users.HASHES.matches(password, users.find(name).orElseThrow().hash());
    }

    @Test
    void changesAfterTheBackupSurviveItsRestoring() {
        String backup = utility.folder.resolve("kopia.zip").toString();
        utility.command("backup", "--with-job", "--out", backup).succeeded();
        utility.command("user", "anna", "--remove").succeeded();
        utility.environment.put("ZDROJ_PASSWORD", NEW_PASSWORD);
        utility.command("user", "jan", "--role", "cashier").succeeded();
        utility.command("user", "ewa", "--role", "admin").succeeded();

        utility.delete("data").command("restore", backup, "--reason", "Awaria").succeeded();

        assertThat(roles()).containsExactly("ewa admin", "jan cashier");
        assertThat(hasPassword("jan", NEW_PASSWORD)).isTrue();
    }

    @Test
    void anOlderFileIsNotChangedUntilItIsRecovered() {
        byte[] older = Disk.bytes(users.file().path());
        utility.command("user", "anna", "--remove").succeeded();
        Disk.write(users.file().path(), older);

        assertThat(utility.command("user", "jan", "--remove").refusal()).contains("zdroj recover");
        utility.command("recover").succeeded();

        assertThat(roles()).containsExactly("jan viewer");
    }

    @Test
    void usersOfTheEarlierReleaseAreRecoveredOnceAConsoleHasStarted() throws IOException {
        Visitor.consoleOfPresentUsers(utility, Clock.systemUTC()).close();

        utility.delete("data").command("recover").succeeded();

        assertThat(roles()).containsExactly("anna operator", "jan viewer");
    }

    @Test
    void aNewPasswordByCommandKeepsTheRoleAndTheRoutes() {
        utility.command("user", "jan", "--role", "reader", "--route", "R 1").succeeded();
        utility.environment.put("ZDROJ_PASSWORD", NEW_PASSWORD);

        assertThat(utility.command("user", "jan").succeeded().out()).contains("with the role reader");

        assertThat(users.find("jan").orElseThrow().routes()).containsExactly("R 1");
        assertThat(hasPassword("jan", NEW_PASSWORD)).isTrue();
    }

    @Test
    void aNewPasswordInTheConsoleKeepsTheRole() throws IOException {
        users.save("jan", Users.Right.ADMIN, List.of(), null);
        try (WebConsole console = Visitor.consoleOfPresentUsers(utility, Clock.systemUTC())) {
            Visitor jan = new Visitor(console);
            jan.logIn("jan", Visitor.PASSWORD);
            assertThat(jan.get("admin").body())
                    .containsPattern("<select name=\"right\">\\s*<option value=\"\" selected");

            jan.post("admin/users", "do", "save", "username", "anna", "right", "", "password", NEW_PASSWORD);
        }

        assertThat(roles()).containsExactly("anna operator", "jan admin");
        assertThat(hasPassword("anna", NEW_PASSWORD)).isTrue();
    }

    @Test
    void onesOwnNewPasswordBringsNoRemovedUserBack() throws IOException {
        users.remove("anna");

        assertThatThrownBy(() -> users.changeOwnPassword("anna", Visitor.PASSWORD, NEW_PASSWORD))
                .isInstanceOf(Refusal.class);

        assertThat(roles()).containsExactly("jan viewer");
    }

    @Test
    void aPasswordIsStoredOnlyAsASlowHash() {
        utility.command("user", "ewa", "--role", "operator").succeeded();

        assertThat(Disk.text(users.file().path()))
                .contains("ewa operator $2a$12$")
                .doesNotContain(Visitor.PASSWORD);
    }

    @Test
    void aNewUserWithNoRoleMayOnlyLook() {
        utility.command("user", "ewa").succeeded();

        assertThat(roles()).contains("ewa viewer");
    }

    @Test
    void aReaderNeedsARoute() {
        assertThat(utility.command("user", "ola", "--role", "reader").refusal()).contains("at least one route");
    }

    @Test
    void noConsoleStartsWithoutAUser(@TempDir Path empty) {
        assertThat(Utility.small(empty).command("serve").refusal()).contains("Nobody could log in");
    }
}
