package pl.zdroj.rating.account;

import pl.zdroj.platform.values.Keyword;

/** What ends an account's periods. */
public enum BillingMode implements Keyword {
    /** The ends of months. */
    CALENDAR,
    /** The reader's visits. */
    READING
}
