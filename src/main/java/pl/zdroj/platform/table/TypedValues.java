package pl.zdroj.platform.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.Function;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;

/** How the values that people type are read, in a form or on the command line. Each reader refuses with what is wrong. */
public final class TypedValues {
    public static final Map<Class<?>, Function<String, ?>> READERS = Map.of(
            LocalDate.class, text -> Dates.parse(text).orElseThrow(() -> Refusal.of("cell.not_a_date", text)),
            YearMonth.class, text -> Dates.month(text).orElseThrow(() -> Refusal.of("cell.not_a_month", text)),
            Money.class, text -> Amounts.parse(text, Refusal::new),
            BigDecimal.class, TypedValues::quantity,
            Volume.class, text -> Volume.rounded(Ratio.of(quantity(text))),
            BankAccount.class, text -> BankAccount.parse(text).orElseThrow(() -> Refusal.of("job.bad_account", text)));

    private TypedValues() {}

    public static BigDecimal quantity(String text) {
        BigDecimal number = Numbers.parse(text).orElseThrow(() -> Refusal.of("cell.not_a_number", text));
        if (number.signum() < 0) {
            throw Refusal.of("cell.negative", text);
        }
        return number;
    }

    public static <T> T read(Class<T> type, String text) {
        return type.cast(requireNonNull(READERS.get(type)).apply(text));
    }
}
