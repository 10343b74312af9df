package pl.zdroj.account;

import org.jspecify.annotations.Nullable;

/** The buyer as the VAT act wants it named on an invoice. */
public record Buyer(Address address, @Nullable String nip) {}
