package pl.zdroj.ledger.model;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;

/** One thing that a customer had to pay, after any correction in their favour, and how it was settled. */
public record Debt(Entry entry, Money amount, List<Part> parts) {
    /** @param waived whether it was written off rather than paid */
    public record Part(LocalDate day, Money amount, boolean waived) {}

    public LocalDate due() {
        return requireNonNullElse(entry.due(), entry.effective());
    }

    public Money open() {
        return amount.minus(Money.sum(parts, Part::amount));
    }

    public boolean isOverdueOn(LocalDate day) {
        return open().signum() > 0 && due().isBefore(day);
    }

    /** Interest bears none itself (art. 482 of the civil code), and a gmina charges its own units none. */
    boolean bearsInterest() {
        return entry.due() != null
                && !EnumSet.of(
                                Entry.EntryType.INTEREST,
                                Entry.EntryType.NOTE,
                                Entry.EntryType.COSTS,
                                Entry.EntryType.SUBSIDY)
                        .contains(entry.kind())
                && !Days.NEVER.equals(entry.interestAfter());
    }
}
