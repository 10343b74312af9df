package pl.zdroj.money;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.values.Days;
import pl.zdroj.values.Money;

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

    /** Interest bears none itself (art. 482 of the civil code), and a gmina charges its own units none. */
    boolean bearsInterest() {
        return entry.due() != null
                && entry.kind() != Entry.Kind.INTEREST
                && entry.kind() != Entry.Kind.NOTE
                && !Days.NEVER.equals(entry.interestAfter());
    }
}
