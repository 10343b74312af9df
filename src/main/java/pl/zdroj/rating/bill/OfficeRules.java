package pl.zdroj.rating.bill;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.rating.account.BillingMode;

/**
 * What the job and the price list say of every account.
 *
 * @param items each one's prices, oldest first
 * @param billing for an account whose row does not say
 * @param oneOffsMonthly whether each run bills the one-off charges of earlier months
 * @param goLive the first day that the previous system did not bill
 */
public record OfficeRules(
        Map<String, List<ItemPrice>> items,
        BillingMode billing,
        boolean oneOffsMonthly,
        String sellerNip,
        @Nullable LocalDate goLive) {
    public static final OfficeRules USUAL = new OfficeRules(Map.of(), BillingMode.CALENDAR, false, "", null);

    public Optional<ItemPrice> priceOn(String item, LocalDate day) {
        return items.getOrDefault(item, List.of()).stream()
                .filter(price -> !price.from().isAfter(day))
                .reduce((earlier, later) -> later);
    }

    /** False for an item that is not known. */
    public boolean recurs(String item) {
        return items.getOrDefault(item, List.of()).stream().anyMatch(price -> price.per() != null);
    }
}
