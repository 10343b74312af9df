package pl.zdroj.receivables;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Buyer;
import pl.zdroj.account.Contact;
import pl.zdroj.invoicing.DocumentType;
import pl.zdroj.invoicing.FileLayout;
import pl.zdroj.invoicing.KsefStamp;
import pl.zdroj.invoicing.Series;
import pl.zdroj.money.Debt;
import pl.zdroj.money.Interest;
import pl.zdroj.values.BankAccount;
import pl.zdroj.values.Money;
import pl.zdroj.values.StoredAs;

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
        return "letters/" + FileLayout.shelf(number.serial() - 1) + FileLayout.safe(number.text()) + "_"
                + FileLayout.safe(account) + ".pdf";
    }
}
