package pl.zdroj.simulation.acts;

import java.util.List;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.simulation.model.Logins;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Browser;
import pl.zdroj.simulation.office.FirstDay;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Reach;
import pl.zdroj.simulation.office.Staff;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** People join the office, change their work or their password, and leave. */
public final class UserActs {
    private static final List<String> ROLES = List.of("viewer", "cashier", "operator", "admin");

    private UserActs() {}

    @Act(
            weight = 1,
            then = {"userGetsANewPassword", "userGetsANewRole", "userLeaves", "backupIsMade"})
    static void userJoins(Scene scene) {
        // Not as a viewer, which a user who has lost their role could not be told from.
        String name = "praktykant" + ++scene.part(Logins.class).hired;
        Logins.Login login =
                new Logins.Login(scene.any(ROLES.subList(1, ROLES.size())).orElseThrow(), Staff.PASSWORD);
        scene.tell("%s joins the office as a %s.", name, login.role());
        save(scene, name, login, login.role(), login.password());
    }

    @Act(
            weight = 1,
            then = {"userLeaves", "dataIsLost"})
    static void userGetsANewRole(Scene scene) {
        withUser(scene, (name, old) -> {
            String role =
                    scene.any(ListUtils.subtract(ROLES, List.of(old.role()))).orElseThrow();
            scene.tell("%s becomes a %s.", name, role);
            save(scene, name, new Logins.Login(role, old.password()), role, "");
        });
    }

    @Act(
            weight = 1,
            then = {"userLeaves", "dataIsLost"})
    static void userGetsANewPassword(Scene scene) {
        withUser(scene, (name, old) -> {
            Logins.Login login = new Logins.Login(old.role(), "nowe hasło " + scene.between(1, 999_999));
            if (scene.oneIn(3)) {
                String own = "własne " + login.password();
                scene.tell("%s changes their own password.", name);
                Page answer = scene.staff
                        .logIn(name, old.password())
                        .open("/password")
                        .form("save")
                        .with("old_password", old.password())
                        .with("new_password", own)
                        .with("password_again", own)
                        .send();
                Broken.unless(answer.address().contains("changed"), 0, "It is refused: %s", answer.text());
                Reach.done("/password save");
                scene.staff.logIn(name, own);
            }
            scene.tell("%s has forgotten their password, and is given a new one.", name);
            save(scene, name, login, "", login.password());
            scene.staff.logIn(name, login.password());
        });
    }

    @Act(weight = 1, then = "dataIsLost")
    static void userLeaves(Scene scene) {
        withUser(scene, (name, login) -> {
            scene.tell("%s leaves the office, still logged in, and is removed.", name);
            Browser left = scene.staff.logIn(name, login.password());
            (scene.atTerminal()
                            ? scene.staff.command("user", name, "--remove")
                            : scene.staff.submit(admin(scene).form("remove", "username", name)))
                    .required();
            scene.part(Logins.class).byName.remove(name);
            Broken.unless(
                    !left.open("/cash").has("section, form[action=/cash]"), 3, "%s can still use the console", name);
        });
    }

    private static void withUser(Scene scene, BiConsumer<String, Logins.Login> act) {
        SortedMap<String, Logins.Login> users = scene.part(Logins.class).byName;
        if (users.isEmpty()) {
            userJoins(scene);
        }
        scene.any(List.copyOf(users.keySet())).ifPresent(name -> act.accept(name, users.get(name)));
    }

    /** A role or a password that is left empty stays as it is. */
    private static void save(Scene scene, String name, Logins.Login login, String role, String password) {
        if (scene.atTerminal()) {
            scene.zdroj.utility.environment.put("ZDROJ_PASSWORD", login.password());
            (role.isEmpty() ? scene.staff.command("user", name) : scene.staff.command("user", name, "--role", role))
                    .required();
            scene.zdroj.utility.environment.put("ZDROJ_PASSWORD", Staff.PASSWORD);
        } else {
            scene.staff
                    .submit(admin(scene)
                            .form("save")
                            .with("username", name)
                            .with("right", role)
                            .with("password", password))
                    .required();
        }
        scene.part(Logins.class).byName.put(name, login);
    }

    private static Page admin(Scene scene) {
        return scene.staff.as(FirstDay.HEAD).open("/admin");
    }
}
