package pl.zdroj.receivables.adjustments;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.LikelyAmounts;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.payments.EntryChecks;
import pl.zdroj.receivables.payments.ManualEntries;

/** What finance adds to a customer's debt by hand, or takes off it. */
public record Adjustments(
        Books books,
        Journal journal,
        AccountBooks accountBooks,
        EntryChecks checks,
        ManualEntries entries,
        Supplier<DocumentSettings> settings) {
    /** @param amount none for all that is owed, on the document if one is named */
    public Proposal writeOff(String account, @Nullable String document, @Nullable Money amount, LocalDate on) {
        return books.propose(by -> {
            ChartOfAccounts chart = EntryChecks.chartFor(on, by, settings.get());
            checks.requireKnown(account, document);
            Money owed = checks.thenAndNow(
                    account,
                    on,
                    settlement -> Money.sum(
                            settlement.debts(),
                            debt -> document == null || debt.entry().isOf(document) ? debt.open() : Money.ZERO));
            Money written = EntryChecks.upTo(amount, owed, on, "write_off.too_much");
            List<Entry.Leg> legs = chart.move(written, LedgerRole.WRITE_OFFS, LedgerRole.RECEIVABLES);
            return post(
                    Entry.on(on, Entry.EntryType.WRITE_OFF, account, requireNonNullElse(document, ""), document, legs));
        });
    }

    /** Adds the costs of recovering a debt to it. */
    public Proposal chargeCosts(String account, Money amount, LocalDate on) {
        return books.propose(by -> {
            ChartOfAccounts chart = EntryChecks.chartFor(on, by, settings.get());
            checks.requireKnown(account, null);
            LikelyAmounts.requirePossible(amount);
            Money owed = accountBooks.toPay(account).notBelowZero();
            long earlier = journal.of(account).stream()
                    .filter(posted -> posted.entry().kind() == Entry.EntryType.COSTS)
                    .count();
            List<Entry.Leg> legs = chart.move(amount, LedgerRole.RECEIVABLES, LedgerRole.COSTS);
            return post(Entry.on(on, Entry.EntryType.COSTS, account, "Koszty " + (earlier + 1), null, legs))
                    .asking(
                            LikelyAmounts.areCosts(amount, owed)
                                    ? List.of()
                                    : List.of(Text.of("amount.odd_costs", amount, owed)));
        });
    }

    private ChangeResult post(Entry entry) {
        return entries.withBalance(entries.post(List.of(), entry));
    }
}
