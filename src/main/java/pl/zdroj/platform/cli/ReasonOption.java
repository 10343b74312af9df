package pl.zdroj.platform.cli;

import picocli.CommandLine.Option;
import pl.zdroj.platform.change.Hand;

/** The reason that every act by hand is logged with. */
public final class ReasonOption {
    @Option(names = "--reason", paramLabel = "TEXT", required = true, descriptionKey = "reason")
    String text;

    public Hand of(Terminal terminal) {
        return terminal.hand(text);
    }
}
