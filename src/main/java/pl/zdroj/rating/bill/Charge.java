package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.StoredAs;

/**
 * So much of an item for one account: once on its first day, or on all its days if the item recurs.
 *
 * @param price in the place of the item's
 */
@StoredAs("id account item quantity days price note")
public record Charge(
        String id,
        String account,
        String item,
        BigDecimal quantity,
        DayRange days,
        @Nullable BigDecimal price,
        @Nullable String note) {}
