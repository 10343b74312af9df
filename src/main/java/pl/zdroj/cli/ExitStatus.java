package pl.zdroj.cli;

/** What scripts can rely on. */
final class ExitStatus {
    static final int FINISHED = 0;

    /** Run it again. */
    static final int FAILED = 1;

    /** Nothing was changed. */
    static final int REFUSED = 2;

    /** Finished, with something for a person to see to. */
    static final int NEEDS_ATTENTION = 3;

    private ExitStatus() {}

    static int attentionIf(boolean needed) {
        return needed ? NEEDS_ATTENTION : FINISHED;
    }
}
