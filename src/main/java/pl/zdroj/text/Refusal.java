package pl.zdroj.text;

import java.util.List;

/** A mistake of the user's, found before anything was changed. It is shown without a stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Text> reasons;

    public Refusal(List<Text> reasons) {
        super(Text.join("\n", reasons).english());
        this.reasons = List.copyOf(reasons);
    }

    public Refusal(Text reason) {
        this(List.of(reason));
    }

    public static Refusal of(String key, Object... arguments) {
        return new Refusal(Text.of(key, arguments));
    }

    public List<Text> reasons() {
        return reasons;
    }
}
