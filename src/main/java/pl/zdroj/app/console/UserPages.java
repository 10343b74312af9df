package pl.zdroj.app.console;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.operations.backup.Maintenance;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Users;

/** Users and backups for an administrator, and everybody's own password. */
@Controller
record UserPages(Users users, WorkingDate workingDate, Maintenance maintenance) {

    @GetMapping("/admin")
    ResponseEntity<?> admin(PageRequest asked) throws IOException {
        Table listed = new TableOf<>("users", List.copyOf(users.byName().entrySet()))
                .column("username", Map.Entry::getKey)
                .column("right", user -> user.getValue().right())
                .column("routes", user -> user.getValue().routes())
                .buttons(user -> asked.user().equals(Optional.of(user.getKey()))
                        ? List.of()
                        : List.of(new Cells.Act("/admin/users", "remove", Map.of("username", user.getKey()))))
                .shown(asked);
        Table backups = new TableOf<>("backups", maintenance.backups())
                .column(
                        "file",
                        file -> new Link(Link.to("/admin/backup", "name", FileNames.name(file)), FileNames.name(file)))
                .column(
                        "megabytes",
                        file -> BigDecimal.valueOf(file.toFile().length(), 6).setScale(1, RoundingMode.UP))
                .shown(asked);
        return asked.show(new AdminScreen(listed, backups));
    }

    @GetMapping("/admin/backup")
    ResponseEntity<?> backup(PageRequest asked) throws IOException {
        Path file = maintenance.backups().stream()
                .filter(known -> FileNames.name(known).equals(asked.text("name")))
                .findFirst()
                .orElseThrow(() -> Refusal.of("console.no_page"));
        maintenance.logBeside(asked.handWithAnyReason(), "download backup", asked.text("name"));
        return Downloads.of(file);
    }

    @PostMapping("/admin/users")
    ResponseEntity<?> change(PageRequest asked) throws IOException {
        String name = asked.text("username");
        return new Submission(asked, "/admin").carryOut(Submission.Reason.OPTIONAL, () -> {
            if (asked.user().equals(Optional.of(name))) {
                // So there is always an administrator left.
                throw Refusal.of("user.not_oneself");
            }
            return asked.text("do").equals("remove")
                    ? removing(name)
                    : saving(
                            name,
                            asked.text("right").isEmpty() ? null : asked.keyword("right", Users.Right.class),
                            asked.asTyped("password"),
                            Stream.of(asked.text("routes").split(","))
                                    .map(String::strip)
                                    .filter(route -> !route.isEmpty())
                                    .toList());
        });
    }

    private Proposal removing(String name) {
        ChangeResult done = ChangeResult.of(List.of(Text.of("effect.remove_user", name)));
        return Proposal.checking(by -> done, by -> logged(by, "remove user", name, done, users -> users.remove(name)));
    }

    /** What is left empty stays as it is. */
    private Proposal saving(String name, Users.@Nullable Right right, String password, List<String> routes) {
        Users.Right shown = Optional.ofNullable(right)
                .or(() -> users.find(name).map(Users.User::right))
                .orElse(Users.Right.VIEWER);
        ChangeResult done = ChangeResult.of(List.of(Text.of("user.saved", name, shown.label())));
        return Proposal.checking(
                by -> ChangeResult.of(List.of(Text.of("effect.save_user", name, shown.label()))),
                by -> logged(
                        by,
                        "save user",
                        name,
                        done,
                        users -> users.save(name, right, routes, password.isEmpty() ? null : password)));
    }

    private ChangeResult logged(ChangeAuthor by, String what, String name, ChangeResult done, IOConsumer<Users> change)
            throws IOException {
        // With the data lent to a command, the change would be made and then not logged.
        workingDate.get();
        change.accept(users);
        maintenance.logBeside(by, what, name);
        return done;
    }

    @GetMapping("/password")
    ResponseEntity<?> passwordForm(PageRequest asked) {
        return asked.show(new PasswordScreen());
    }

    @PostMapping("/password")
    ResponseEntity<?> changePassword(PageRequest asked) throws IOException {
        return new Submission(asked, "/password").attempt(() -> {
            String name = asked.user().orElseThrow();
            if (!asked.asTyped("new_password").equals(asked.asTyped("password_again"))) {
                throw Refusal.of("user.passwords_differ");
            }
            logged(
                    asked.handWithAnyReason(),
                    "change password",
                    name,
                    ChangeResult.of(List.of()),
                    users -> users.changeOwnPassword(
                            name, asked.asTyped("old_password"), asked.asTyped("new_password")));
            asked.request.getSession().invalidate();
            return PageRequest.goTo("/login?changed");
        });
    }
}
