package pl.zdroj.cli;

import picocli.CommandLine.Option;
import pl.zdroj.store.Hand;

/** The reason that every act by hand is logged with. */
final class ReasonOption {
    @Option(names = "--reason", paramLabel = "TEXT", required = true, descriptionKey = "reason")
    String text;

    Hand of(Terminal terminal) {
        return terminal.hand(text);
    }
}
