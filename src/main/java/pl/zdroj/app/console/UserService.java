package pl.zdroj.app.console;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Users;

/** Changes to the console's users, each of which is logged. */
public record UserService(Users users, Books books, WorkingDate workingDate) {
    Proposal remove(String name) {
        ChangeResult done = ChangeResult.of(List.of(Text.of("effect.remove_user", name)));
        return Proposal.checking(by -> unlessOneself(by, name, done), by -> {
            logged(by, "remove user", name, () -> users.remove(name));
            return done;
        });
    }

    /** What is left empty stays as it is. */
    Proposal save(String name, Users.@Nullable Right right, String password, List<String> routes) {
        Text role = Optional.ofNullable(right)
                .or(() -> users.find(name).map(Users.User::right))
                .orElse(Users.Right.VIEWER)
                .label();
        return Proposal.checking(
                by -> unlessOneself(by, name, ChangeResult.of(List.of(Text.of("effect.save_user", name, role)))),
                by -> {
                    logged(
                            by,
                            "save user",
                            name,
                            () -> users.save(name, right, routes, password.isEmpty() ? null : password));
                    return ChangeResult.of(List.of(Text.of("user.saved", name, role)));
                });
    }

    void changeOwnPassword(ChangeAuthor by, String present, String password) throws IOException {
        logged(by, "change password", by.who(), () -> users.changeOwnPassword(by.who(), present, password));
    }

    /** So there is always an administrator left. */
    private static ChangeResult unlessOneself(ChangeAuthor by, String name, ChangeResult outlook) {
        if (by.who().equals(name)) {
            throw Refusal.of("user.not_oneself");
        }
        return outlook;
    }

    private void logged(ChangeAuthor by, String what, String name, IORunnable change) throws IOException {
        // With the data lent to a command, the change would be made and then not logged.
        workingDate.get();
        change.run();
        books.logBeside(by, what, name);
    }
}
