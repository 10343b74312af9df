package pl.zdroj.platform.cli;

import java.io.IOException;

/** A command, once its arguments are filled in. */
public interface Action {
    /** Returns the exit status. */
    int perform(Terminal terminal) throws IOException;

    /** Whatever has to come before the job file is read. */
    default void prepare(Terminal terminal) throws IOException {}
}
