package pl.zdroj.receivables.payments;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.journal.VirtualAccountIds;
import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.OpeningBalance;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.AccountLayout;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.register.store.Unbooked;

/** Brings imported payments and opening balances into the journal. */
public final class PaymentBooker {

    private final Sql sql;
    private final Run run;
    private final DocumentSettings issuer;
    private final Journal journal;
    private final Payments payments;
    private final UnaryOperator<LocalDate> openDay;
    private final Arrivals arrivals;

    public PaymentBooker(Sql sql, Run run) {
        this.sql = sql;
        this.run = run;
        this.issuer = new Documents(sql).issuer(run.id());
        this.journal = new Journal(sql);
        this.payments = new Payments(sql);
        this.openDay = journal.openDays();
        this.arrivals = new Arrivals(sql, run, issuer, openDay);
    }

    /** Gives new accounts their individual bank accounts, and tries again the payments that wait. */
    public void prepare() {
        if (issuer.accountPrefix() != null) {
            AccountLayout layout = AccountLayout.of(issuer.accountPrefix());
            new VirtualAccountIds(sql)
                    .enrolAll(
                            new AccountStates(sql).all(),
                            id -> layout.accountOf(id).isPresent());
        }
        arrivals.tryAgain(true);
        new PayerCredit(sql, issuer.chart()).passOnAll();
    }

    public void book(List<Unbooked.Row> rows) {
        long first = journal.lastId() + 1;
        bookOpenings(stored(rows, true));
        bookPayments(stored(rows, false));
        new Unbooked(sql).remove(rows);
        journal.notePayments();
        if (!new Unbooked(sql).upTo(run.date()).iterator().hasNext()) {
            arrivals.tryAgain(false);
        }
        new PayerCredit(sql, issuer.chart()).followEntriesFrom(first);
    }

    /** Without any that has been given a later date since it was queued. */
    private List<StoredRow> stored(List<Unbooked.Row> rows, boolean opening) {
        List<Sql.Pair> keys = rows.stream()
                .filter(row -> row.opening() == opening)
                .map(Unbooked.Row::key)
                .distinct()
                .toList();
        Map<Sql.Pair, StoredRow> stored =
                new InputRows(sql).at(opening ? InputTable.OPENINGS : InputTable.PAYMENTS, keys);
        return keys.stream()
                .map(key -> requireNonNull(stored.get(key)))
                .filter(row -> !Unbooked.date(opening, row).isAfter(run.date()))
                .toList();
    }

    private void bookOpenings(List<StoredRow> rows) {
        Map<String, List<Entry.Posted>> earlier =
                journal.of(rows.stream().map(StoredRow::owner).toList());
        List<Entry> entries = new ArrayList<>();
        for (StoredRow row : rows) {
            String reference = BalanceKind.reference(row.key());
            List<Entry> replaced = Entry.standing(earlier.getOrDefault(row.owner(), List.of())).stream()
                    .filter(posted -> posted.entry().kind() == Entry.EntryType.OPENING
                            && posted.entry().reference().equals(reference))
                    .map(posted ->
                            Entry.reversal(posted, openDay.apply(posted.entry().booked())))
                    .toList();
            entries.addAll(replaced);
            if (row.content() != null) {
                OpeningBalance opening = InputTable.OPENINGS.value(row);
                entries.add(new Entry(
                        Entry.EntryType.OPENING,
                        row.owner(),
                        reference,
                        openDay.apply(opening.date()),
                        opening.date(),
                        opening.due(),
                        null,
                        null,
                        issuer.chart().move(opening.amount(), LedgerRole.RECEIVABLES, LedgerRole.OPENING),
                        opening.interestAfter(),
                        null));
            }
        }
        journal.add(entries);
    }

    private void bookPayments(List<StoredRow> rows) {
        Map<String, BookedPayment> earlier =
                payments.of(rows.stream().map(StoredRow::owner).toList());
        List<BookedPayment> fresh = new ArrayList<>();
        for (StoredRow row : rows) {
            Payment payment = row.content() == null ? null : InputTable.PAYMENTS.value(row);
            BookedPayment old = earlier.get(row.owner());
            boolean repeated = old != null
                    && payment != null
                    && old.payment().isSameAs(payment)
                    && old.state() != PaymentState.WITHDRAWN;
            if (old != null && !repeated) {
                arrivals.withdraw(old.id(), !row.typed());
            }
            if (payment != null && !repeated) {
                fresh.add(Arrivals.fresh(row.owner(), payment));
            }
        }
        arrivals.admit(fresh);
        arrivals.recallTotalsOf(fresh);
    }
}
