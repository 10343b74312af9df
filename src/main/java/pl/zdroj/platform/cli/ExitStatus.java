package pl.zdroj.platform.cli;

/** What scripts can rely on. */
public final class ExitStatus {
    public static final int FINISHED = 0;

    /** Run it again. */
    public static final int FAILED = 1;

    /** Nothing was changed. */
    public static final int REFUSED = 2;

    /** Finished, with something for a person to see to. */
    public static final int NEEDS_ATTENTION = 3;

    private ExitStatus() {}

    public static int attentionIf(boolean needed) {
        return needed ? NEEDS_ATTENTION : FINISHED;
    }
}
