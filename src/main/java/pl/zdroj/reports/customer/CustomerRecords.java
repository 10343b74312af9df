package pl.zdroj.reports.customer;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.receivables.payments.ManualEntries;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.edits.RegisterRow;
import pl.zdroj.register.edits.RegisterRows;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;

/** The lists on a customer's card: payments, entries, rows of the register and their changes. */
public record CustomerRecords(
        Payments payments, Journal journal, RegisterRows registerRows, AccountDataLoader loader, History history) {
    /** @param reversible whether it is a refund or a write-off that stands */
    public record Booked(Entry.Posted posted, Money balance, boolean reversible) {}

    /** The newest first. */
    public List<BookedPayment> payments(String id) {
        return payments.ofAccount(id).stream()
                .sorted(Comparator.comparing(
                                (BookedPayment booked) -> booked.payment().date())
                        .thenComparing(BookedPayment::entry)
                        .reversed())
                .toList();
    }

    /** The newest first. */
    public List<Booked> entries(String id) {

        List<Entry.Posted> entries = journal.of(id);
        Set<Long> standing =
                Entry.standing(entries).stream().map(Entry.Posted::id).collect(toSet());
        Deque<Booked> booked = new ArrayDeque<>();
        for (Entry.Posted posted : entries) {
            Money before = booked.isEmpty() ? Money.ZERO : booked.getFirst().balance();
            booked.push(new Booked(
                    posted,
                    before.plus(posted.entry().owed()),
                    standing.contains(posted.id()) && ManualEntries.isReversible(posted.entry())));
        }
        return List.copyOf(booked);
    }

    /** The newest first. */
    public List<History.CellChange> history(String id) {
        return history.of(id).stream()
                .sorted(Comparator.comparingLong(History.CellChange::id).reversed())
                .toList();
    }

    /** Its rows of one kind. */
    public List<RegisterRow> rows(String id, InputKind kind) {
        return registerRows.of(
                kind,
                kind == InputKind.CHARGES
                        ? loader.of(id).charges().all().stream().map(Charge::id).toList()
                        : List.of(id));
    }

    /** The ids of its one-off charges that are on an invoice. */
    public Set<String> billedCharges(String id) {
        return loader.of(id).charges().billed();
    }
}
