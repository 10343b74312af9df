package pl.zdroj.reports.customer;

/** Somebody who has shown that they are an account's buyer. */
public record PortalVisitor(String account, String seal) {}
