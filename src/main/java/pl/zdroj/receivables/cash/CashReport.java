package pl.zdroj.receivables.cash;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.platform.values.Money;

/**
 * One day at the cash desk.
 *
 * @param booked what the journal says of the same vouchers' cash
 */
public record CashReport(LocalDate day, Money opening, List<Voucher> vouchers, Money booked) {

    public Money taken() {
        return Money.sum(vouchers, voucher -> voucher.cash().notBelowZero());
    }

    public Money paidOut() {
        return Money.sum(vouchers, voucher -> voucher.cash().negated().notBelowZero());
    }

    public Money byCard() {
        return Money.sum(vouchers, voucher -> voucher.amount().minus(voucher.cash()));
    }

    public Money closing() {
        return opening.plus(taken()).minus(paidOut());
    }

    public boolean agreesWithJournal() {
        return booked.equals(taken().minus(paidOut()));
    }
}
