package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.rating.bill.OfficeRules;

/**
 * What the job says of when accounts are billed.
 *
 * @param billing for an account whose row does not say
 * @param oneOffsMonthly whether each run bills the one-off charges of earlier months
 * @param goLive the first day that the previous system did not bill
 */
@StoredAs("billing oneOffsMonthly goLive")
public record BillingPolicy(
        BillingMode billing,
        boolean oneOffsMonthly,
        @Nullable LocalDate goLive) {

    OfficeRules with(Map<String, List<ItemPrice>> items, String sellerNip) {
        return new OfficeRules(items, billing, oneOffsMonthly, sellerNip, goLive);
    }
}
