package pl.zdroj.register.formats;

import java.util.Optional;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.register.store.InputTable;

public class PaymentFormat extends RowFormat<Payment> {
    public static final PaymentFormat INSTANCE = new PaymentFormat();

    /** A later export of the bank's may word the same payment differently. */
    static final PaymentFormat FROM_BANK = new PaymentFormat() {
        @Override
        public boolean keepsFirstRow() {
            return true;
        }
    };

    private PaymentFormat() {
        super(InputTable.PAYMENTS);
        ownerColumn("id");
        date("date", Payment::date);
        text("account", Payment::account);
        number("amount", Payment::amount);
        text("title", payment -> (payment.payer() + " " + payment.title()).strip())
                .optional()
                .notBilled();
        statusColumn();
    }

    @Override
    public Payment value(Row row) {
        String account = row.orElse("account", row::id, "");
        Optional<BankAccount> individual = BankAccount.parse(account);
        return new Payment(
                Payment.Source.TABLE,
                row.date("date"),
                row.money("amount"),
                individual.isPresent() ? "" : account,
                "",
                row.orElse("title", row::text, ""),
                individual.map(BankAccount::digits).stream().toList(),
                null,
                null,
                null);
    }
}
