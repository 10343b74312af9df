package pl.zdroj.platform.cli;

import picocli.CommandLine.Option;
import pl.zdroj.platform.change.ChangeAuthor;

/** The reason that every act by hand is logged with. */
public final class ReasonOption {
    @Option(names = "--reason", paramLabel = "TEXT", required = true, descriptionKey = "reason")
    String text;

    public ChangeAuthor of(Terminal terminal) {
        return terminal.author(text);
    }
}
