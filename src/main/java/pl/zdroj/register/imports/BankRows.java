package pl.zdroj.register.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.bank.BankIds;
import pl.zdroj.register.bank.SameMoney;
import pl.zdroj.register.bank.Statements;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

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
        rows.accept(new IncomingRow(
                "",
                IncomingRow.NO_KEY,
                file,
                line,
                new RowContent.Unreadable("", reason, false, null, null, Statements.VERSION)));
    }

    /**
     * Like payments on two lists have one id, and may yet be two. So the later one is stored under an id of its own, to
     * be judged when it is booked, unless it plainly adds nothing.
     */
    static List<IncomingRow> toldApart(List<IncomingRow> rows, InputRows stored, EarlierStatements statements) {
        Map<Sql.Pair, StoredRow> earlier = stored.at(
                InputTable.PAYMENTS, rows.stream().map(IncomingRow::place).toList());
        Map<String, String> firstMet = new HashMap<>();
        List<IncomingRow> apart = new ArrayList<>();
        for (IncomingRow row : rows) {
            StoredRow old = earlier.get(row.place());
            String content = row.content();
            // One that a person has withdrawn has no content, and stays withdrawn.
            String first = old != null && old.typed() ? old.content() : firstMet.putIfAbsent(row.owner(), content);
            if (first == null || content == null || first.equals(content)) {
                apart.add(row);
            } else {
                apart.add(row.ownedBy(idBeside(
                        Json.read(first, Payment.class), row.owner(), Json.read(content, Payment.class), statements)));
            }
        }
        return apart;
    }

    private static String idBeside(Payment first, String id, Payment payment, EarlierStatements statements) {
        if (first.listing() == null && !statements.have(id, payment)) {
            return BankIds.unrelated(id, payment);
        }
        return SameMoney.addsNothing(first, payment) ? id : BankIds.further(id, payment);
    }
}
