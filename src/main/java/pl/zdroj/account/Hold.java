package pl.zdroj.account;

import pl.zdroj.text.Text;

/** Why an account cannot be billed. The message says what is wrong and what to do. */
public record Hold(HoldReason reason, Text message) {
    public static Hold of(HoldReason reason, String key, Object... arguments) {
        return new Hold(reason, Text.of(key, arguments));
    }
}
