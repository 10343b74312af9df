package pl.zdroj.operations.migrations;

import pl.zdroj.platform.db.DataMigration;
import pl.zdroj.platform.db.Sql;

/** Release 0.2.0 kept no list of the KSeF numbers of the previous system's invoices. */
public final class V22_KsefNumbers implements DataMigration {
    @Override
    public int version() {
        return 22;
    }

    @Override
    public String description() {
        return "KSeF numbers of old invoices";
    }

    @Override
    public void apply(Sql sql) {
        new Scan(sql, "old_invoice_row", "owner, row_key", "content")
                .rowsWhere(
                        "content is not null",
                        row -> row.json("content")
                                .optional("ksefNumber")
                                .ifPresent(number -> note(sql, number.asString(), row.text("owner"))));
    }

    private static void note(Sql sql, String number, String account) {
        String spelling = "ID=" + number;
        if (sql.number("select count(*) from old_number where spelling = ? and account = ?", spelling, account) == 0) {
            sql.update(
                    "insert into old_number (spelling, account, origin, number, standing) values (?, ?, 'identifier', ?, true)",
                    spelling,
                    account,
                    number);
        }
    }
}
