package pl.zdroj.register.bank;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;

/**
 * A booked operation in a bank's table.
 *
 * @param amount negative if it is written so, or stands among the debits
 * @param signed whether the way it is written gives its direction
 * @param marked what the column of directions says
 * @param typed what the type of operation and the accounts suggest
 * @param balance the account's, after it
 */
record TableEntry(
        long line,
        LocalDate date,
        Money amount,
        boolean signed,
        Direction marked,
        Direction typed,
        @Nullable Money balance,
        List<String> cells) {}
