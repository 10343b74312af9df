package pl.zdroj.rating;

import org.jspecify.annotations.Nullable;
import pl.zdroj.text.Text;

/** Something to know that stops nothing. It names no account if it concerns a tariff or a file. */
public record Warning(@Nullable String account, Text message) {
    public static Warning general(Text message) {
        return new Warning(null, message);
    }
}
