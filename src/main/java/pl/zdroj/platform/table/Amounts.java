package pl.zdroj.platform.table;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Pattern;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;

/** Reads an amount of money that a person has typed, in a command, a form or a list. */
public final class Amounts {
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[^0-9.,]*[1-9][0-9]{0,2}[.,][0-9]{3}[^0-9]*");
    private static final BigDecimal BILLION = BigDecimal.TEN.pow(9);

    private Amounts() {}

    /** @param refusal makes what to throw, from what is wrong with the text */
    public static Money parse(String text, Function<Text, RuntimeException> refusal) {
        if (isAmbiguous(text)) {
            throw refusal.apply(Text.of("amount.ambiguous", text));
        }
        Money amount = Numbers.parse(text)
                .flatMap(Money::exactly)
                .orElseThrow(() -> refusal.apply(Text.of("cell.not_money", text)));
        if (amount.zloty().abs().compareTo(BILLION) >= 0) {
            throw refusal.apply(Text.of("amount.absurd", text));
        }
        return amount;
    }

    /** Money has no third decimal, so 1.000 is likelier a thousand than one. */
    static boolean isAmbiguous(String text) {
        return THOUSANDS_OR_DECIMALS.matcher(text).matches()
                && Numbers.parse(text).isPresent();
    }
}
