package pl.zdroj.rating.account;

import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.StoredAs;

/** Why an account cannot be billed. The message says what is wrong and what to do. */
@StoredAs("reason message")
public record Hold(HoldReason reason, Text message) {
    public static Hold of(HoldReason reason, String key, Object... arguments) {
        return new Hold(reason, Text.of(key, arguments));
    }
}
