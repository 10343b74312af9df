package pl.zdroj.receivables.payments;

import java.io.IOException;
import java.util.List;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.receivables.matching.LikelyCustomers;

/** The booked payments, for people to look through. */
public record PaymentLists(Sql sql, Payments payments, LikelyCustomers likelyCustomers) {
    /** Those that wait for a person. */
    public Rows<BookedPayment> suspense() {
        return sql.rows(payments::suspense);
    }

    public Rows<BookedPayment> in(PaymentState state) {
        return sql.rows(() -> payments.in(state));
    }

    public BookedPayment get(String id) {
        return payments.get(id);
    }

    public List<LikelyCustomers.Likely> likelyCustomers(BookedPayment payment) throws IOException {
        return likelyCustomers.of(payment);
    }
}
