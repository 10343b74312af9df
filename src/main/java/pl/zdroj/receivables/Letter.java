package pl.zdroj.receivables;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.account.Buyer;
import pl.zdroj.account.Contact;
import pl.zdroj.invoicing.DocumentType;
import pl.zdroj.invoicing.FileLayout;
import pl.zdroj.invoicing.Series;
import pl.zdroj.money.Interest;
import pl.zdroj.values.BankAccount;
import pl.zdroj.values.Money;

/**
 * An interest note or a reminder. Neither is an invoice: they bear no VAT and never go to KSeF.
 *
 * @param charges an interest note's rows
 * @param arrears a reminder's rows
 */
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
        List<Arrear> arrears) {
    public record Arrear(String document, LocalDate due, Money amount, Money open) {}

    public Money amount() {
        return Money.sum(charges, Interest.Charge::amount).plus(Money.sum(arrears, Arrear::open));
    }

    /** Its PDF, within its run's folder. */
    public String file() {
        return "letters/" + FileLayout.shelf(number.serial() - 1) + FileLayout.safe(number.text()) + "_"
                + FileLayout.safe(account) + ".pdf";
    }
}
