package pl.zdroj.register.formats;

import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.util.List;
import java.util.Map;
import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.ledger.model.OpeningBalance;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.WorkingDays;
import pl.zdroj.register.store.InputTable;

final class OpeningFormat implements RowFormat<OpeningBalance> {
    @Override
    public InputTable<OpeningBalance> table() {
        return InputTable.OPENINGS;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                text("account").key(),
                date("date"),
                number("amount"),
                date("due").optional(),
                text("document").optional(),
                text("kind").optional(),
                date("interest_through").optional(),
                text("status").optional());
    }

    @Override
    public String key(Row row) {
        return kind(row).key(row.orElse("document", row::id, ""));
    }

    private static BalanceKind kind(Row row) {
        return row.orElse("kind", column -> row.keyword(column, BalanceKind.class), BalanceKind.PRINCIPAL);
    }

    @Override
    public OpeningBalance value(Row row) {
        RowFormat.requireLegible(row, List.of("document"));
        return new OpeningBalance(
                row.date("date"),
                row.money("amount"),
                WorkingDays.onOrAfter(row.orElse("due", row::date, row.date("date"))),
                kind(row) == BalanceKind.PRINCIPAL ? null : kind(row),
                row.optional("interest_through", row::date));
    }

    @Override
    public Map<String, String> cells(String owner, String key, OpeningBalance balance) {
        return new RowCells()
                .put("account", owner)
                .put("date", balance.date())
                .put("amount", balance.amount().zloty())
                .put("due", balance.due())
                .put("document", BalanceKind.documentIn(key))
                .put("kind", balance.kind())
                .put("interest_through", balance.interestThrough())
                .all();
    }
}
