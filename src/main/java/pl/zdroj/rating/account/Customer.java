package pl.zdroj.rating.account;

/**
 * Whom an account's documents are made out to, and how they get there.
 *
 * @param business whether the buyer buys as a business, and so must be invoiced through KSeF
 */
public record Customer(Buyer buyer, boolean business, Contact contact) {}
