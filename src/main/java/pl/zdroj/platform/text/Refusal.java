package pl.zdroj.platform.text;

import java.util.List;

/** A mistake of the user's, found before anything was changed. It is shown without a stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Text> reasons;
    private final boolean busy;

    public Refusal(List<Text> reasons) {
        this(reasons, false);
    }

    private Refusal(List<Text> reasons, boolean busy) {
        super(Text.join("\n", reasons).english());
        this.reasons = List.copyOf(reasons);
        this.busy = busy;
    }

    public Refusal(Text reason) {
        this(List.of(reason));
    }

    public static Refusal of(String key, Object... arguments) {
        return new Refusal(Text.of(key, arguments));
    }

    /** Somebody else is at work on the data, so nothing is wrong, and waiting will do. */
    public static Refusal busy(String key, Object... arguments) {
        return new Refusal(List.of(Text.of(key, arguments)), true);
    }

    public boolean isBusy() {
        return busy;
    }

    public List<Text> reasons() {
        return reasons;
    }
}
