package pl.zdroj.rating;

import org.jspecify.annotations.Nullable;
import pl.zdroj.text.Text;
import pl.zdroj.values.StoredAs;

/** Something to know that stops nothing. It names no account if it concerns a tariff or a file. */
@StoredAs("account message")
public record Warning(@Nullable String account, Text message) {
    public static Warning general(Text message) {
        return new Warning(null, message);
    }
}
