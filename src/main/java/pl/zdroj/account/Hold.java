package pl.zdroj.account;

import pl.zdroj.text.Text;
import pl.zdroj.values.StoredAs;

/** Why an account cannot be billed. The message says what is wrong and what to do. */
@StoredAs("reason message")
public record Hold(HoldReason reason, Text message) {
    public static Hold of(HoldReason reason, String key, Object... arguments) {
        return new Hold(reason, Text.of(key, arguments));
    }
}
