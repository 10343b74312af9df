package pl.zdroj.register.formats;

import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.ledger.model.OpeningBalance;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.WorkingDays;
import pl.zdroj.register.store.InputTable;

final class OpeningFormat extends RowFormat<OpeningBalance> {
    static final OpeningFormat INSTANCE = new OpeningFormat();

    private OpeningFormat() {
        super(InputTable.OPENINGS);
        ownerColumn("account");
        date("date", OpeningBalance::date);
        number("amount", OpeningBalance::amount);
        date("due", OpeningBalance::due).optional();
        define(Column.text("document"), (account, key, balance) -> BalanceKind.documentIn(key))
                .optional()
                .printed();
        text("kind", OpeningBalance::kind).optional().oneOf(BalanceKind.class);
        date("interest_through", OpeningBalance::interestThrough).optional();
        statusColumn();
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
        return new OpeningBalance(
                row.date("date"),
                row.money("amount"),
                WorkingDays.onOrAfter(row.orElse("due", row::date, row.date("date"))),
                kind(row) == BalanceKind.PRINCIPAL ? null : kind(row),
                row.optional("interest_through", row::date));
    }

    @Override
    public Text disagreement(String row, String otherFile, long otherLine) {
        return Text.of("vet.balances_disagree", row, otherFile, otherLine);
    }
}
