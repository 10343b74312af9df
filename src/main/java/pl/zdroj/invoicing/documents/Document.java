package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.tariffs.model.Delivery;

/**
 * An issued invoice, correction or internal note. Its lines are stored beside it, and the working is in its bills.
 *
 * @param revision the buyer's account and the first day; with a revision number if it is for just one of that account's periods
 * @param file its PDF, within its run's folder
 */
public record Document(
        long id,
        long run,
        DocumentType type,
        Series.Taken number,
        LocalDate issued,
        LocalDate due,
        BilledPeriods.Key revision,
        Money net,
        Money vat,
        String file,
        Details details) {
    /**
     * @param ksef whether it goes through KSeF
     * @param corrects the invoice that a correction is for
     * @param previousGross of the account's bill before this invoice
     * @param cause a correction's, unless version 0.1.0 issued it
     * @param before the sums of the invoice that a correction is for, as they stood, unless version 0.1.0 issued it
     * @param format of what is stored; none in version 0.1.0
     */
    @StoredAs("buyer contact period business ksef payable corrects reason previousGross cause before format")
    public record Details(
            Buyer buyer,
            Contact contact,
            DayRange period,
            boolean business,
            boolean ksef,
            Payable payable,
            BilledPeriod.@Nullable Invoice corrects,
            @Nullable String reason,
            @Nullable Money previousGross,
            @Nullable CorrectionCause cause,
            @Nullable Totals before,
            @Nullable Integer format) {
        /** Its lines and VAT are stored, and are under its hash. */
        public static final int FORMAT = 2;
    }

    public String account() {
        return revision.account();
    }

    public boolean isCorrection() {
        return details.corrects() != null;
    }

    /** Whether {@link #revision} is its one bill. Any other document lists its bills as parts. */
    public boolean namesItsBill() {
        return revision.revision() > 0;
    }

    public Delivery delivery() {
        return details.contact().delivery();
    }

    public Money gross() {
        return net.plus(vat);
    }

    /** The day that decides its month in the VAT return, unless KSeF delays a decrease: that of its issue, but the invoice's if it raises one that was wrong. */
    public LocalDate taxedOn() {
        BilledPeriod.Invoice invoice = details.corrects();
        return invoice != null && raisesAnError() ? invoice.issued() : issued;
    }

    public boolean raisesAnError() {
        return details.cause() == CorrectionCause.ERROR && gross().signum() > 0;
    }

    /** Empty for an invoice. */
    public String correctedNumber() {
        return details.corrects() == null ? "" : details.corrects().number();
    }

    /** Its FA(3) file, within its run's folder. */
    public String xmlFile() {
        return Delivery.KSEF.code() + file.substring(file.indexOf('/'), file.lastIndexOf('.')) + ".xml";
    }
}
