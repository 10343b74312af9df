package pl.zdroj.receivables.payments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.receivables.matching.IndividualAccounts;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.register.store.Unbooked;

/** Brings imported payments and opening balances into the journal. */
public record PaymentBooker(
        Run run,
        DocumentSettings settings,
        Unbooked unbooked,
        InputRows inputRows,
        PaymentMoves.Stores stores,
        Arrivals arrivals,
        IndividualAccounts individualAccounts,
        PayerCredit payerCredit) {

    /** Gives new accounts their individual bank accounts, and tries again the payments that wait. */
    public void prepare() {
        Optional.ofNullable(settings.accountPrefix()).ifPresent(individualAccounts::enrolAll);
        arrivals.tryAgain(true);
        payerCredit.passOnAll();
    }

    public void book(List<Unbooked.Row> rows) {
        Journal journal = stores.journal();
        long first = journal.lastId() + 1;
        new OpeningBooker(journal).book(stored(rows, true), settings.chart());
        bookPayments(stored(rows, false));
        unbooked.remove(rows);
        journal.notePayments();
        if (!unbooked.upTo(run.date()).iterator().hasNext()) {
            arrivals.tryAgain(false);
        }
        payerCredit.followEntriesFrom(first);
    }

    /** Without any that has been given a later date since it was queued. */
    private List<StoredRow> stored(List<Unbooked.Row> rows, boolean opening) {
        List<Sql.Pair> keys = rows.stream()
                .filter(row -> row.opening() == opening)
                .map(Unbooked.Row::key)
                .distinct()
                .toList();
        Map<Sql.Pair, StoredRow> stored = inputRows.at(opening ? InputTable.OPENINGS : InputTable.PAYMENTS, keys);
        return keys.stream()
                .map(key -> requireNonNull(stored.get(key)))
                .filter(row -> !Unbooked.date(opening, row).isAfter(run.date()))
                .toList();
    }

    private void bookPayments(List<StoredRow> rows) {
        Map<String, BookedPayment> earlier =
                stores.payments().of(rows.stream().map(StoredRow::owner).toList());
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
