package pl.zdroj.simulation.office;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.testing.Result;

/** The kill or the full disk that befalls one step, and what rules 3 and 7 ask of the act that it strikes. */
final class Accidents {
    /** A short command has two or four moments at which to die, and a run about so many. */
    private static final int MOMENTS = 200;

    /** These rightly log again: a code that nobody has seen is replaced, and the others go on where they were. */
    private static final Set<String> LOG_EACH_TIME = Set.of("portal-code", "restart", "upo", "inbox mail-leaks");

    private final Installation installation;
    private final Books books;
    private final Consumer<String> story;
    private final SplittableRandom dice;

    Accidents(Installation installation, Books books, Consumer<String> story, int dice) {
        this.installation = installation;
        this.books = books;
        this.story = story;
        this.dice = new SplittableRandom(dice).split();
    }

    /** Returns the answer to the same command, given again. */
    Result killed(String name, Object... options) {
        List<String> before = logged();
        story.accept("The process is killed, and the same command is given again.");
        return installation
                .dying((int) Math.pow(MOMENTS, dice.nextDouble()), name, options)
                .orElseGet(() -> repeated(before, name, options));
    }

    /** Returns the command's answer; or if it has failed, its answer once there is room. */
    Result onFullDisk(String name, Object... options) {
        List<String> before = logged();
        Result result = onFullDisk(() -> installation.command(name, options));
        if (Staff.isDone(result)) {
            return result;
        }
        Broken.unless(!result.err().contains("\tat "), 0, "zdroj %s prints a stack trace: %s", name, result.err());
        story.accept("Room is made, and the same command is given again.");
        return repeated(before, name, options);
    }

    /** Mostly a command takes the database from the console while the disk is still full, so that all in memory is lost. */
    <T> T onFullDisk(Supplier<T> work) {
        story.accept("The disk fills.");
        return installation.fillingAfter(dice.nextInt((int) Math.pow(10, dice.nextInt(2, 6))), () -> {
            T answer = work.get();
            if (dice.nextInt(4) > 0) {
                installation.command("status");
            }
            return answer;
        });
    }

    private Result repeated(List<String> before, String name, Object... options) {
        List<String> between = logged();
        Result result = installation.command(name, options);
        List<String> twice =
                ListUtils.intersection(ListUtils.subtract(between, before), ListUtils.subtract(logged(), between));
        Broken.unless(
                between.equals(before) || result.status() != 2,
                7,
                "The command had begun its work, but does not finish it: %s",
                result.err());
        Broken.unless(
                twice.isEmpty() || LOG_EACH_TIME.contains(name),
                7,
                "The same command has done %s a second time",
                twice);
        return result;
    }

    private List<String> logged() {
        return books.export("acts").show("what");
    }
}
