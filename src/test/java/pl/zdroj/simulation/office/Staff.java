package pl.zdroj.simulation.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Result;

/** The people of the office at its forms and its terminal. What rule 7 asks of any act is checked here, as it is done. */
public final class Staff {
    public static final String PASSWORD = "długie hasło 1";

    /** Given twice, these are meant twice. */
    private static final Set<String> COUNT_EACH_TIME = Set.of("undo", "write-off", "refund", "debt costs");

    public final Books books;

    private final Installation installation;
    private final Consumer<String> story;
    private final Map<String, Browser> browsers = new HashMap<>();
    private Manner manner = Manner.PLAINLY;
    private Runnable colleague = () -> {};

    public Staff(Installation installation, Consumer<String> story) {
        this.installation = installation;
        this.story = story;
        this.books = new Books(installation, () -> as(FirstDay.HEAD));
    }

    public void actNext(Manner next, Runnable interruption) {
        manner = next;
        colleague = interruption;
    }

    private Manner takeManner() {
        Manner taken = manner;
        manner = Manner.PLAINLY;
        return taken;
    }

    /** That user's browser, logged in. */
    public Browser as(String user) {
        return browsers.computeIfAbsent(user, any -> {
            Browser browser = installation.atConsole();
            browser.open("/login")
                    .form("/login")
                    .with("username", user)
                    .with("password", PASSWORD)
                    .send();
            return browser;
        });
    }

    /** After the console has been started again, or the users have changed. */
    public void logInAgain() {
        browsers.clear();
    }

    /** A page as the clerk sees it. */
    public Page open(String address, Object... query) {
        return as(FirstDay.CLERK).open(address, query);
    }

    /** @param kind empty to go by the file's name */
    public Outcome upload(String name, String kind, String content) {
        return submit(open("/files").form("upload").with("kind", kind).attach("file", name, content.getBytes(UTF_8)));
    }

    /** Sends the form, and confirms its preview and any question on it. */
    public Outcome submit(Form form) {
        Manner how = takeManner();
        List<String> before = how == Manner.PLAINLY ? List.of() : books.whole();
        Outcome outcome = submit(form, how, before);
        if (outcome.done()) {
            Reach.done(form.toString());
        }
        return outcome;
    }

    private Outcome submit(Form form, Manner how, List<String> before) {
        Page answer = finished(form.send());
        Optional<Form> confirmation = confirmation(answer);
        if (confirmation.isEmpty()) {
            Outcome outcome = outcome(answer, Optional.empty());
            if (how != Manner.PLAINLY && !outcome.done()) {
                Books.requireSame(before, books.whole(), 7, "The form was refused");
            } else if (how == Manner.TWICE) {
                again("The button is pressed twice", () -> finished(form.send()));
            }
            return outcome;
        }
        if (how != Manner.PLAINLY) {
            Books.requireSame(before, books.whole(), 7, "The form was only previewed");
        }
        if (how == Manner.HESITATING) {
            story.accept("The preview is left, and the form is sent again.");
            return submit(form, Manner.PLAINLY, before);
        } else if (how == Manner.INTERRUPTED) {
            story.accept("While the preview is on the screen:");
            colleague.run();
            List<String> meanwhile = books.whole();
            Outcome stale = confirm(confirmation.get(), answer);
            if (stale.done()) {
                return stale;
            }
            Books.requireSame(meanwhile, books.whole(), 7, "The stale preview was refused");
            story.accept("The stale preview is refused, so the form is sent again.");
            return submit(form, Manner.PLAINLY, meanwhile);
        }
        Outcome outcome = confirm(confirmation.get(), answer);
        if (how == Manner.TWICE) {
            again(
                    "The confirmation is pressed twice",
                    () -> finished(confirmation.get().send()));
        }
        return outcome;
    }

    private static Optional<Form> confirmation(Page page) {
        return page.forms()
                .filter(form -> !form.value("shown").isEmpty() || form.action().startsWith("/tasks/"))
                .findFirst();
    }

    private Outcome confirm(Form confirmation, Page preview) {
        Page answer =
                finished((confirmation.asks("accept") ? confirmation.with("accept", "yes") : confirmation).send());
        Outcome outcome = outcome(answer, Optional.of(preview));
        if (outcome.done()) {
            Reach.done(confirmation.toString());
            AsShown.require(preview, answer, books);
        }
        return outcome;
    }

    /** A preview with no button to confirm it has found nothing to do. */
    private static Outcome outcome(Page answer, Optional<Page> shown) {
        boolean refused = answer.status() != 200
                || answer.has(".bad[role=alert], form[action^=/tasks/]")
                || answer.address().startsWith("/login");
        String said = String.join(" ", answer.texts("[role=alert], [role=status], [data-progress]"));
        return new Outcome(!refused, said.isEmpty() ? answer.text() : said, shown);
    }

    /** Waits for work in the background. */
    public Page finished(Page page) {
        AtomicReference<Page> latest = new AtomicReference<>(page);
        Processes.await(() -> {
            if (!latest.get().has("main[data-refreshing=yes]")) {
                return true;
            }
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
            latest.set(page.browser().open(latest.get().address()));
            return false;
        });
        installation.noteChange();
        return latest.get();
    }

    private void again(String what, Runnable repeat) {
        story.accept(what + ".");
        List<String> once = books.whole();
        repeat.run();
        Books.requireSame(once, books.whole(), 7, what);
    }

    /** A command, of one word or two. It is done if its exit status is 0, or 3 for something to see to. */
    public Outcome command(String name, Object... options) {
        Manner how = takeManner();
        List<String> before = how == Manner.PLAINLY ? List.of() : books.whole();
        Result result = installation.command(name, options);
        String said = result.out() + result.err();
        Broken.unless(!said.contains("Exception"), 0, "zdroj %s fails: %s", name, said);
        boolean done = result.status() == 0 || result.status() == 3;
        if (done) {
            Reach.done("zdroj " + name);
        }
        if (how == Manner.TWICE && done && !COUNT_EACH_TIME.contains(name)) {
            again("The command is given twice", () -> installation.command(name, options));
        } else if (how != Manner.PLAINLY && result.status() == 2) {
            Books.requireSame(before, books.whole(), 7, "The command was refused");
        }
        return new Outcome(done, said.strip(), Optional.empty());
    }

    /** Requires that an act and its undoing leave things as they stood. */
    public void thereAndBack(Runnable actAndUndo) {
        if (manner == Manner.INTERRUPTED) {
            manner = Manner.PLAINLY;
        }
        List<String> before = books.standing();
        actAndUndo.run();
        Books.requireSame(before, books.standing(), 7, "The act was undone");
    }
}
