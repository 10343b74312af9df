package pl.zdroj.rating.internal;

import org.jspecify.annotations.Nullable;

/**
 * What a line that comes from no tariff says of itself.
 *
 * @param charge the id of the charge that it bills
 * @param oneOff whether that is billed once, rather than in every period
 * @param ledgerAccount none for the usual one
 */
public record ItemDetails(
        String charge,
        boolean oneOff,
        String name,
        String unit,
        @Nullable String note,
        @Nullable String ledgerAccount) {}
