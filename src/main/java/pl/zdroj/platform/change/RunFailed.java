package pl.zdroj.platform.change;

import org.jspecify.annotations.Nullable;

/** A run stopped part of the way. What it had committed stands, and the next attempt goes on from there. */
public final class RunFailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunFailed(@Nullable Throwable cause) {
        super("The run failed", cause);
    }
}
