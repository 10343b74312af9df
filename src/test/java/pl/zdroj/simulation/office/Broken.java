package pl.zdroj.simulation.office;

/** One of the seven rules does not hold. Rule 0 is that an ordinary act can be done at all. */
public final class Broken extends AssertionError {
    private static final long serialVersionUID = 1;

    public final int rule;

    public Broken(int rule, String how, Throwable cause) {
        super(how, cause);
        this.rule = rule;
    }

    public static void unless(boolean holds, int rule, String how, Object... arguments) {
        if (!holds) {
            throw new Broken(rule, how.formatted(arguments), null);
        }
    }
}
