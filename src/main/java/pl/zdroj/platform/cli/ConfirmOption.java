package pl.zdroj.platform.cli;

import picocli.CommandLine.Option;
import pl.zdroj.platform.change.Proposal;

/** A command cannot wait for an answer, so it refuses with its question, and is given again with this. */
public final class ConfirmOption {
    @Option(names = "--confirm", descriptionKey = "confirm")
    boolean given;

    public Proposal answer(Proposal proposal) {
        return given ? proposal.confirmed() : proposal;
    }
}
