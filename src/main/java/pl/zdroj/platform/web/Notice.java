package pl.zdroj.platform.web;

import java.util.List;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** How the last thing that a person did has gone. */
public record Notice(Tone tone, Text heading, List<Text> lines, List<Text> warnings, List<Link> links) {
    private static final int MOST_LINES = 12;

    public static Notice of(ChangeResult done) {
        boolean clean = done.warnings().isEmpty();
        List<Link> links = done.accounts().stream()
                .limit(5)
                .map(account -> Link.account(account).saying("console.card_of", account))
                .toList();
        return new Notice(
                clean && !done.repeat() ? Tone.GOOD : Tone.WARNING,
                Text.of(done.repeat() ? "console.nothing_done" : clean ? "books.done" : "console.done_but"),
                first(
                        done.message().equals(Text.of("books.done"))
                                ? done.effects()
                                : ListUtils.union(List.of(done.message()), done.effects())),
                first(done.warnings()),
                links);
    }

    public static Notice of(Refusal refusal) {
        return new Notice(Tone.BAD, Text.of("console.nothing_done"), List.of(), refusal.reasons(), List.of());
    }

    private static List<Text> first(List<Text> lines) {
        return lines.size() <= MOST_LINES
                ? lines
                : ListUtils.union(
                        lines.subList(0, MOST_LINES), List.of(Text.of("cli.more", lines.size() - MOST_LINES)));
    }
}
