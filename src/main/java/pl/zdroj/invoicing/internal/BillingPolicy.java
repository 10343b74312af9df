package pl.zdroj.invoicing.internal;

import pl.zdroj.account.internal.BillingMode;

/**
 * What the job says of when accounts are billed.
 *
 * @param billing for an account whose row does not say
 * @param oneOffsMonthly whether each run bills the one-off charges of earlier months
 */
public record BillingPolicy(BillingMode billing, boolean oneOffsMonthly) {
    public static final BillingPolicy USUAL = new BillingPolicy(BillingMode.CALENDAR, false);
}
