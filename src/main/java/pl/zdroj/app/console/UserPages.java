package pl.zdroj.app.console;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import pl.zdroj.operations.backup.BackupService;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Pasted;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Users;

/** Users and backups for an administrator, and everybody's own password. */
@Controller
record UserPages(Users users, UserService userService, BackupService backupService) {
    record Named(String username) {}

    record Saving(String username, Users.@Nullable Right right, Pasted password, String routes) {}

    record NewPassword(Pasted oldPassword, Pasted newPassword, Pasted passwordAgain) {}

    @GetMapping("/admin")
    ResponseEntity<?> admin(PageRequest request) throws IOException {
        Table listed = new TableOf<>("users", List.copyOf(users.byName().entrySet()))
                .text("username", Map.Entry::getKey)
                .keyword("right", user -> user.getValue().right())
                .cell(
                        "routes",
                        user -> new Cells.Parts(
                                user.getValue().routes().stream().map(Cells::of).toList()))
                .buttons(user -> request.user().equals(Optional.of(user.getKey()))
                        ? List.of()
                        : List.of(new Cells.Act("/admin/users", "remove", Map.of("username", user.getKey()))))
                .shown(request);
        Table backups = new TableOf<>("backups", backupService.all())
                .cell(
                        "file",
                        file -> new Link(Link.to("/admin/backup", "name", FileNames.name(file)), FileNames.name(file)))
                .cell(
                        "megabytes",
                        file -> Cells.of(
                                BigDecimal.valueOf(file.toFile().length(), 6).setScale(1, RoundingMode.UP)))
                .shown(request);
        return request.show(new AdminScreen(listed, backups));
    }

    @GetMapping("/admin/backup")
    ResponseEntity<?> backup(PageRequest request, @RequestParam(defaultValue = "") String name) throws IOException {
        Path file = backupService
                .handOut(name, request.authorWithAnyReason())
                .orElseThrow(() -> Refusal.of("console.no_page"));
        return Downloads.of(file);
    }

    @PostMapping(path = "/admin/users", params = "do=remove")
    ResponseEntity<?> remove(Submission form, Named user) throws IOException {
        return form.carryOut(Submission.Reason.OPTIONAL, userService.remove(user.username()));
    }

    @PostMapping(path = "/admin/users", params = "do!=remove")
    ResponseEntity<?> save(Submission form, Saving user) throws IOException {
        List<String> routes = Splitter.on(',').trimResults().omitEmptyStrings().splitToList(user.routes());
        return form.carryOut(
                Submission.Reason.OPTIONAL,
                userService.save(user.username(), user.right(), user.password().text(), routes));
    }

    @GetMapping("/password")
    ResponseEntity<?> passwordForm(PageRequest request) {
        return request.show(new PasswordScreen());
    }

    @PostMapping("/password")
    ResponseEntity<?> changePassword(Submission form, NewPassword typed) throws IOException {
        if (!typed.newPassword().equals(typed.passwordAgain())) {
            throw Refusal.of("user.passwords_differ");
        }
        userService.changeOwnPassword(
                form.request().authorWithAnyReason(),
                typed.oldPassword().text(),
                typed.newPassword().text());
        form.request().http.getSession().invalidate();
        return PageRequest.goTo("/login?changed");
    }
}
