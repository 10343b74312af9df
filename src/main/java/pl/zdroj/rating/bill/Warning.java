package pl.zdroj.rating.bill;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.StoredAs;

/** Something to know that stops nothing. It names no account if it concerns a tariff or a file. */
@StoredAs("account message")
public record Warning(@Nullable String account, Text message) {
    public static Warning general(Text message) {
        return new Warning(null, message);
    }
}
