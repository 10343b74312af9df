package pl.zdroj.platform.change;

import java.util.List;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.text.Text;

/**
 * What a change came to, in words.
 *
 * @param effects each thing that it changes, worded so that it reads as well before the change as after it
 * @param accounts those that it concerns
 * @param questions about what looks like a slip; the change is made only once a person has confirmed them
 * @param repeat whether all of it had been done before, so that nothing has changed
 * @param log what {@link Books} is to write in the audit log
 */
public record ChangeResult(
        Text message,
        List<Text> effects,
        List<Text> warnings,
        List<String> accounts,
        List<Text> questions,
        boolean repeat,
        List<Logged> log) {

    /** A row of the audit log, which gets its author when the change is made. */
    public record Logged(String what, String subject) {}

    /** One that has only a sentence to say. */
    public static ChangeResult said(Text message) {
        return of(List.of()).saying(message);
    }

    public static ChangeResult of(List<Text> effects, String... accounts) {
        return new ChangeResult(
                Text.of("books.done"), effects, List.of(), List.of(accounts), List.of(), false, List.of());
    }

    public ChangeResult repeated(Text said) {
        return new ChangeResult(said, effects, warnings, accounts, questions, true, log);
    }

    public ChangeResult warning(List<Text> more) {
        return new ChangeResult(message, effects, ListUtils.union(warnings, more), accounts, questions, repeat, log);
    }

    public ChangeResult asking(List<Text> more) {
        return new ChangeResult(message, effects, warnings, accounts, ListUtils.union(questions, more), repeat, log);
    }

    public ChangeResult concerning(List<String> more) {
        return new ChangeResult(message, effects, warnings, ListUtils.union(accounts, more), questions, repeat, log);
    }

    public ChangeResult and(Text effect) {
        return new ChangeResult(
                message, ListUtils.union(effects, List.of(effect)), warnings, accounts, questions, repeat, log);
    }

    public ChangeResult saying(Text other) {
        return new ChangeResult(other, effects, warnings, accounts, questions, repeat, log);
    }

    public ChangeResult logging(String what, String subject) {
        return new ChangeResult(
                message,
                effects,
                warnings,
                accounts,
                questions,
                repeat,
                ListUtils.union(log, List.of(new Logged(what, subject))));
    }
}
