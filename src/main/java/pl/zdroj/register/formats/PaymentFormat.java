package pl.zdroj.register.formats;

import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.register.store.InputTable;

public final class PaymentFormat implements RowFormat<Payment> {
    @Override
    public InputTable<Payment> table() {
        return InputTable.PAYMENTS;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                text("id").key(),
                date("date"),
                text("account"),
                number("amount"),
                text("title").optional(),
                text("status").optional());
    }

    @Override
    public String key(Row row) {
        return "";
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

    @Override
    public Map<String, String> cells(String owner, String key, Payment payment) {
        return new RowCells()
                .put("id", owner)
                .put("date", payment.date())
                .put("account", payment.account())
                .put("amount", payment.amount().zloty())
                .put("title", (payment.payer() + " " + payment.title()).strip())
                .all();
    }
}
