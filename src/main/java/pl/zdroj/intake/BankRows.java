package pl.zdroj.intake;

import java.util.function.Consumer;
import pl.zdroj.bank.Statements;
import pl.zdroj.money.Payment;
import pl.zdroj.store.Json;
import pl.zdroj.text.Text;

/** Turns a file of statements into rows of the table of payments. */
record BankRows(InputFile file, Consumer<IncomingRow> rows) implements Statements.Listener {
    @Override
    public void payment(String id, Payment payment, long line) {
        rows.accept(new IncomingRow(id, "", file, line, new RowContent.Value(Json.write(payment))));
    }

    @Override
    public void debit(String id, Payment payment, long line) {
        payment(id, payment, line);
    }

    @Override
    public void refused(Text reason, long line) {
        rows.accept(new IncomingRow("", IncomingRow.NO_KEY, file, line, new RowContent.Unreadable("", reason, false)));
    }
}
