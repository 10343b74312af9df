package pl.zdroj.simulation.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Result;

/** The people of the office at its forms and its terminal. What rule 7 asks of any act is checked here, as it is done. */
public final class Staff {
    public static final String PASSWORD = "długie hasło 1";

    /** Given twice, these are meant twice. */
    private static final Set<String> COUNT_EACH_TIME = Set.of("undo", "write-off", "refund", "debt costs");

    private static final Pattern VOUCHER = Pattern.compile("\\bK[PW]/\\d+/\\d+");

    public final Books books;

    /** The numbers that the answers to acts have named. */
    public final Set<String> vouchersShown = new TreeSet<>();

    private final Installation installation;
    private final Consumer<String> story;
    private final Map<String, Browser> browsers = new HashMap<>();
    private Manner manner = Manner.PLAINLY;
    private Runnable colleague = () -> {};
    private Accidents accidents;

    public Staff(Installation installation, Consumer<String> story) {
        this.installation = installation;
        this.story = story;
        this.books = new Books(installation, () -> as(FirstDay.HEAD));
    }

    public void actNext(Manner next, int dice, Runnable interruption) {
        befall(next);
        colleague = interruption;
        accidents = new Accidents(installation, books, story, dice);
    }

    /** For an act that is about one manner. */
    public void befall(Manner next) {
        manner = next == Manner.DISK_FULL && !installation.computer.equipped() ? Manner.PLAINLY : next;
    }

    public Manner manner() {
        return manner;
    }

    /** For an act that sees to its manner itself. Whatever follows is done plainly. */
    public Manner takeManner() {
        Manner taken = manner;
        manner = Manner.PLAINLY;
        return taken;
    }

    /** That user's browser, logged in. */
    public Browser as(String user) {
        return browsers.computeIfAbsent(user, any -> logIn(user, PASSWORD));
    }

    public Browser logIn(String user, String password) {
        Browser browser = installation.atConsole();
        Page answer = browser.open("/login")
                .form("/login")
                .with("username", user)
                .with("password", password)
                .send();
        Broken.unless(!answer.address().startsWith("/login"), 3, "%s cannot log in", user);
        return browser;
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
        return noted(form.toString(), outcome);
    }

    private Outcome noted(String name, Outcome outcome) {
        if (outcome.done()) {
            Reach.done(name);
            VOUCHER.matcher(outcome.said()).results().forEach(number -> vouchersShown.add(number.group()));
        }
        return outcome;
    }

    private Outcome submit(Form form, Manner how, List<String> before) {
        boolean struck = how == Manner.DISK_FULL
                && form.value("review").isEmpty()
                && form.uploads().isEmpty();
        Page answer = struck ? accidents.onFullDisk(() -> finished(form.send())) : finished(form.send());
        if (confirmation(answer).isPresent()) {
            return previewed(form, answer, how, before);
        }
        Outcome outcome = outcome(answer, Optional.empty());
        if (struck && !outcome.done()) {
            return withRoomMade(form, before);
        } else if (how != Manner.PLAINLY && !outcome.done()) {
            Books.requireSame(before, books.whole(), 7, "The form was refused");
        } else if (how == Manner.TWICE) {
            again("The button is pressed twice", () -> finished(form.send()));
        }
        return outcome;
    }

    private Outcome previewed(Form form, Page preview, Manner how, List<String> before) {
        Form confirmation = confirmation(preview).orElseThrow();
        if (how != Manner.PLAINLY) {
            Books.requireSame(before, books.whole(), 7, "The form was only previewed");
            AsShown.requireNotListedAsDone(preview, books);
        }
        if (how == Manner.HESITATING) {
            story.accept("The preview is left, and the form is sent again.");
            leave(preview);
            Books.requireSame(before, books.whole(), 7, "The preview was left");
            return submit(form, Manner.PLAINLY, before);
        } else if (how == Manner.DISK_FULL) {
            Outcome outcome = confirmed(confirmation, preview, accidents.onFullDisk(() -> pressed(confirmation)));
            return outcome.done() ? outcome : withRoomMade(form, before);
        } else if (how == Manner.INTERRUPTED) {
            story.accept("While the preview is on the screen:");
            colleague.run();
            List<String> meanwhile = books.whole();
            Outcome stale = confirm(confirmation, preview);
            if (stale.done()) {
                return stale;
            }
            Books.requireSame(meanwhile, books.whole(), 7, "The stale preview was refused");
            story.accept("The stale preview is refused, so the form is sent again.");
            return submit(form, Manner.PLAINLY, meanwhile);
        }
        Outcome outcome = confirm(confirmation, preview);
        if (how == Manner.TWICE) {
            again("The confirmation is pressed twice", () -> finished(confirmation.send()));
        }
        return outcome;
    }

    private static void leave(Page preview) {
        if (preview.has("button[name=_cancel]")) {
            preview.forms()
                    .filter(back -> back.fields().contains(Map.entry("_cancel", "")))
                    .forEach(Form::send);
        } else {
            preview.follow("a[href$=/back]");
        }
    }

    /** A run that had begun is finished. A send goes on where it was, and anything else has changed nothing and is sent again. */
    private Outcome withRoomMade(Form form, List<String> before) {
        Optional<Form> restart = open("/runs").offered("restart");
        if (restart.isPresent()) {
            story.accept("Room is made, and the run that had begun is finished.");
            return submit(restart.get());
        } else if (!form.action().equals("/outbox/send")) {
            Books.requireSame(before, books.whole(), 3, "The form was refused for want of room");
        }
        story.accept("Room is made, and the form is sent again.");
        return submit(form, Manner.PLAINLY, before);
    }

    private static Optional<Form> confirmation(Page page) {
        return page.forms()
                .filter(form -> !form.value("shown").isEmpty() || form.action().startsWith("/tasks/"))
                .findFirst();
    }

    private Outcome confirm(Form confirmation, Page preview) {
        return confirmed(confirmation, preview, pressed(confirmation));
    }

    private Page pressed(Form confirmation) {
        return finished((confirmation.asks("accept") ? confirmation.with("accept", "yes") : confirmation).send());
    }

    private Outcome confirmed(Form confirmation, Page preview, Page answer) {
        Outcome outcome = outcome(answer, Optional.of(preview));
        if (outcome.done()) {
            Reach.done(confirmation.toString());
            AsShown.require(preview, answer);
            if (answer.has("a[href^=/runs/one]")) {
                installation.noteSaved();
            }
        }
        return outcome;
    }

    /** A preview with no button to confirm it has found nothing to do. */
    private static Outcome outcome(Page answer, Optional<Page> shown) {
        boolean refused = (answer.status() != 200 && !answer.has(".notice"))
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
        Result result = switch (how) {
            case KILLED -> accidents.killed(name, options);
            case DISK_FULL -> accidents.onFullDisk(name, options);
            default -> installation.command(name, options);
        };
        String said = result.out() + result.err();
        Broken.unless(!said.contains("Exception"), 0, "zdroj %s fails: %s", name, said);
        boolean done = isDone(result);
        if (how == Manner.TWICE && done && !COUNT_EACH_TIME.contains(name)) {
            again("The command is given twice", () -> installation.command(name, options));
        } else if (how != Manner.PLAINLY
                && (result.status() == 2 || List.of(options).contains("--dry-run"))) {
            Books.requireSame(before, books.whole(), 7, "The command was refused, or only tried");
        }
        return noted("zdroj " + name, new Outcome(done, said.strip(), Optional.empty()));
    }

    static boolean isDone(Result result) {
        return result.status() == 0 || result.status() == 3;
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
