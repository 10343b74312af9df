package pl.zdroj.receivables.dunning;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.FileLayout;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.invoicing.pdf.TransferTitle;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;

/**
 * A numbered letter about money, such as an interest note or a reminder. None is an invoice, or goes to KSeF.
 *
 * @param charges an interest note's rows
 * @param arrears the open items that it lists
 */
@StoredAs("id run type number issued due account buyer contact bankAccount charges arrears details")
public record Letter(
        long id,
        long run,
        DocumentType type,
        Series.Taken number,
        LocalDate issued,
        LocalDate due,
        String account,
        Buyer buyer,
        Contact contact,
        BankAccount bankAccount,
        List<Interest.Charge> charges,
        List<Arrear> arrears,
        LetterDetails details) {

    /** @param ksefNumber none unless the letter quoted it */
    @StoredAs("document due amount open ksefNumber")
    public record Arrear(
            String document,
            LocalDate due,
            Money amount,
            Money open,
            @Nullable String ksefNumber) {
        static List<Arrear> of(List<Debt> debts) {
            return debts.stream()
                    .filter(debt -> debt.open().signum() > 0)
                    .map(debt -> new Arrear(debt.entry().reference(), debt.due(), debt.amount(), debt.open(), null))
                    .toList();
        }
    }

    /** @param stamps by the documents' numbers */
    public Letter quoting(Map<String, KsefStamp> stamps) {
        List<Arrear> quoted = arrears.stream()
                .map(item -> Optional.ofNullable(stamps.get(item.document()))
                        .map(stamp ->
                                new Arrear(item.document(), item.due(), item.amount(), item.open(), stamp.ksefNumber()))
                        .orElse(item))
                .toList();
        return new Letter(
                id, run, type, number, issued, due, account, buyer, contact, bankAccount, charges, quoted, details);
    }

    public Money amount() {
        if (details.claim() != null) {
            return details.claim().net().plus(details.claim().vat());
        }
        Money overpaid = details.confirmation() == null
                ? Money.ZERO
                : details.confirmation().overpaid();
        return Money.sum(charges, Interest.Charge::amount)
                .plus(Money.sum(arrears, Arrear::open))
                .minus(overpaid);
    }

    /** Its PDF, within its run's folder. */
    public String file() {
        return "letters/" + FileLayout.subfolder(number.serial() - 1) + FileLayout.safe(number.text()) + "_"
                + FileLayout.safe(account) + ".pdf";
    }

    public TransferTitle transferTitle() {
        return TransferTitle.of(number.text(), buyer, arrears.stream().map(Arrear::ksefNumber));
    }
}
