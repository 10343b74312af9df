package pl.zdroj.receivables.payments;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Settlement;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.store.AccountStates;

/** What any entry by hand must respect, at the desk or in finance. */
public record EntryChecks(
        AccountStates accountStates, AccountBooks accountBooks, PayerCredit payerCredit, Refunds refunds) {
    /** Only a rehearsal may book on a day that is still to come. */
    public static void requireNotAhead(LocalDate date, ChangeAuthor by, DocumentSettings settings) {
        if (date.isAfter(by.day()) && !settings.rehearsal()) {
            throw Refusal.of("run.future", date, by.day());
        }
    }

    /** The chart that an entry of that day is made with, if one may be made. */
    public static ChartOfAccounts chartFor(LocalDate date, ChangeAuthor by, DocumentSettings settings) {
        requireNotAhead(date, by, settings);
        return settings.chart();
    }

    /** @throws Refusal unless there is such an account, and the document is its own or its payer's */
    public void requireKnown(String account, @Nullable String document) {
        accountStates.require(account);
        if (document != null && !payerCredit.mayPay(account, document)) {
            throw Refusal.of("payment.not_its_document", account, document);
        }
    }

    /** @param amount none for what was asked for, or else the whole overpayment */
    public Money toRefund(String account, @Nullable Money amount, LocalDate date) {
        return refundable(
                account,
                amount != null
                        ? amount
                        : refunds.openRequest(account).map(Refund::amount).orElse(null),
                date);
    }

    /**
     * @param amount none for the whole overpayment
     * @throws Refusal if the account has not overpaid so much
     */
    public Money refundable(String account, @Nullable Money amount, LocalDate date) {
        requireKnown(account, null);
        return upTo(amount, overpayment(account, date), date, "refund.too_much");
    }

    /** With what is reserved for the account's request. */
    public Money overpayment(String account, LocalDate date) {
        return thenAndNow(account, date, Settlement::overpayment);
    }

    /** The lesser, so that an entry with an earlier date cannot use what has gone since. */
    public Money thenAndNow(String account, LocalDate date, Function<Settlement, Money> figure) {
        AccountBook book = accountBooks.of(account);
        return figure.apply(book.settledOn(date)).min(figure.apply(book.settledOn(Days.NEVER)));
    }

    public static Money upTo(@Nullable Money wanted, Money available, LocalDate date, String refusal) {
        Money amount = requireNonNullElse(wanted, available);
        if (amount.signum() <= 0 || amount.compareTo(available) > 0) {
            throw Refusal.of(refusal, available.notBelowZero(), date);
        }
        return amount;
    }
}
