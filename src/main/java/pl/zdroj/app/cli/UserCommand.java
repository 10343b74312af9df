package pl.zdroj.app.cli;

import java.io.Console;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Log;
import pl.zdroj.platform.cli.OptionValues;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Users;

@Command(name = "user")
final class UserCommand implements Action {
    @Mixin
    JobFile job;

    @Parameters(index = "1", paramLabel = "NAME", descriptionKey = "user-name")
    String name;

    @Option(names = "--role", paramLabel = "ROLE")
    @Nullable
    String role;

    @Option(names = "--route", paramLabel = "R")
    List<String> routes = new ArrayList<>();

    @Option(names = "--remove")
    boolean remove;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = JobSettings.read(job.file, terminal::prefer);
        Users users = new Users(settings.users());
        String outcome = "removed";
        if (remove) {
            users.remove(name);
        } else {
            Users.Right right = role == null ? null : OptionValues.keyword("--role", role, Users.Right.class);
            outcome = users.save(name, right, routes, password(terminal)).code();
        }
        // The database may be in use, so this act goes into the log file.
        Log.into(settings.data());
        LoggerFactory.getLogger(UserCommand.class)
                .info("{} set the user {} to: {}", System.getProperty("user.name"), name, outcome);
        terminal.line(remove ? Text.of("books.done") : Text.of("user.saved", name, outcome));
        return ExitStatus.FINISHED;
    }

    @SuppressWarnings("SystemConsoleNull")
    private static String password(Terminal terminal) {
        String given = terminal.environment.get("ZDROJ_PASSWORD");
        Console console = System.console();
        if (given != null) {
            return given;
        } else if (console == null || !terminal.interactive) {
            throw Refusal.of("secret.no_variable", "ZDROJ_PASSWORD");
        }
        char[] typed = console.readPassword("%s ", terminal.word("user.password"));
        if (typed == null || !Arrays.equals(typed, console.readPassword("%s ", terminal.word("user.password_again")))) {
            throw Refusal.of("user.passwords_differ");
        }
        return new String(typed);
    }
}
