package pl.zdroj.ledger.model;

import java.time.LocalDate;
import java.util.List;

/** An account's entries and reservations, each oldest first: all that decides which of its debts are paid. */
public record AccountBook(List<Entry.Posted> entries, List<Reservation> reservations) {
    /** As it stood before an entry was made. */
    public AccountBook before(long entry) {
        return new AccountBook(
                entries.stream().filter(posted -> posted.id() < entry).toList(), reservations);
    }

    /** From the entries booked up to a day. */
    public Settlement settledOn(LocalDate day) {
        return new Settlement(entries, reservations, day);
    }
}
