package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.journal.VirtualAccountIds;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.DunningTerms;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.WorkingDays;

/**
 * The settings that shape documents. Each run keeps its own, so that a document can be drawn again as it was.
 *
 * @param note a line for customers, printed on every invoice
 * @param rehearsal whether the documents are only samples
 * @param accountPrefix the twelve digits that the bank gave for individual accounts
 * @param water none in a run whose invoices said nothing of it
 */
@StoredAs("seller numbering paymentDays note rehearsal accountPrefix chart dunning policy water")
public record DocumentSettings(
        Seller seller,
        Numbering numbering,
        int paymentDays,
        @Nullable String note,
        boolean rehearsal,
        @Nullable String accountPrefix,
        ChartOfAccounts chart,
        DunningTerms dunning,
        BillingPolicy policy,
        @Nullable WaterFacts water) {
    /** With one run's message after the standing note. */
    public DocumentSettings saying(String message) {
        return new DocumentSettings(
                seller,
                numbering,
                paymentDays,
                note == null ? message : note + " " + message,
                rehearsal,
                accountPrefix,
                chart,
                dunning,
                policy,
                water);
    }

    /** Where each of the accounts pays. */
    public Function<String, BankAccount> bankAccounts(VirtualAccountIds ids, Collection<String> accounts) {
        return ids.bankAccounts(accounts, accountPrefix, seller.bankAccount());
    }

    public LocalDate dueDate(LocalDate issued, int tariffMinimum) {
        return WorkingDays.onOrAfter(issued.plusDays(Math.max(paymentDays, tariffMinimum)));
    }
}
