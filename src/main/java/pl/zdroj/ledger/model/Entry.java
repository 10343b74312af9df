package pl.zdroj.ledger.model;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * One event in the journal.
 *
 * @param account empty if it concerns no customer
 * @param reference the document's number, or the payment's id
 * @param booked the day on which the books have it, which is never in a closed month
 * @param effective the day on which it happened, from which interest counts
 * @param due for a debt
 * @param settles the document that it pays or corrects, if it names one
 * @param reverses the entry that it undoes
 * @param interestAfter for a debt that bears no interest up to some day past its due date
 * @param alsoSettles the further documents that a payment names
 */
@StoredAs("kind account reference booked effective due settles reverses legs interestAfter alsoSettles")
public record Entry(
        EntryType kind,
        String account,
        String reference,
        LocalDate booked,
        LocalDate effective,
        @Nullable LocalDate due,
        @Nullable String settles,
        @Nullable Long reverses,
        List<Leg> legs,
        @Nullable LocalDate interestAfter,
        @Nullable List<String> alsoSettles) {
    public enum EntryType implements Labelled {
        INVOICE,
        CORRECTION,
        PAYMENT,
        ASSIGNMENT,
        REFUND,
        INTEREST,
        WRITE_OFF,
        OPENING,
        REVERSAL,
        /** An internal note, or its correction. */
        NOTE,
        /** The costs of recovering a debt. */
        COSTS,
        /** A claim on the gmina. */
        SUBSIDY,
        /** Between ledger accounts, with no customer. */
        TRANSFER,
        /** Money paid to an account that has a payer, as it leaves the one or reaches the other. */
        TO_PAYER;

        @Override
        public Text label() {
            return Text.of("entry." + code());
        }
    }

    /** @param amount positive for a debit */
    @StoredAs("role number amount")
    public record Leg(LedgerRole role, String number, Money amount) {}

    /** An entry with its place in the journal. */
    public record Posted(long id, Entry entry) {}

    public Entry {
        if (Money.sum(legs, Leg::amount).signum() != 0) {
            throw new IllegalArgumentException("Debits and credits differ in " + reference);
        }
    }

    /** One that happens on the day it is booked, and has no due date. */
    public static Entry on(
            LocalDate day, EntryType kind, String account, String reference, @Nullable String settles, List<Leg> legs) {
        return new Entry(kind, account, reference, day, day, null, settles, null, legs, null, null);
    }

    /** The documents that it pays before any other (art. 451 of the civil code). */
    public List<String> named() {
        return Stream.concat(
                        Stream.ofNullable(settles),
                        Stream.ofNullable(alsoSettles).flatMap(List::stream))
                .toList();
    }

    /** As if it had been due on another day. */
    public Entry dueOn(LocalDate day) {
        return new Entry(
                kind, account, reference, booked, effective, day, settles, reverses, legs, interestAfter, alsoSettles);
    }

    /** Whether it is the document's own entry, or an opening balance that names the document. */
    public boolean isOf(String document) {
        return reference.equals(document)
                || (kind == EntryType.OPENING
                        && BalanceKind.documentIn(reference).equals(BalanceKind.reference(document)));
    }

    /** Whether it books an invoice, an internal note or a correction. */
    public boolean isDocument() {
        return kind == EntryType.INVOICE || kind == EntryType.CORRECTION || kind == EntryType.NOTE;
    }

    /** What it adds to the customer's debt. */
    public Money owed() {
        return on(LedgerRole.RECEIVABLES);
    }

    public Money on(LedgerRole role) {
        return Money.sum(legs, leg -> leg.role() == role ? leg.amount() : Money.ZERO);
    }

    public static Entry reversal(Posted posted, LocalDate booked) {
        Entry entry = posted.entry();
        return new Entry(
                EntryType.REVERSAL,
                entry.account,
                entry.reference,
                Days.later(booked, entry.booked),
                entry.effective,
                null,
                null,
                posted.id(),
                entry.legs.stream()
                        .map(leg -> new Leg(leg.role, leg.number, leg.amount.negated()))
                        .toList(),
                null,
                null);
    }

    /** Without those that were undone, and without what undid them. */
    public static List<Posted> standing(List<Posted> entries) {
        Set<Long> undone = entries.stream()
                .flatMap(posted -> Stream.ofNullable(posted.entry().reverses()))
                .collect(toSet());
        return entries.stream()
                .filter(posted -> posted.entry().reverses() == null && !undone.contains(posted.id()))
                .toList();
    }
}
