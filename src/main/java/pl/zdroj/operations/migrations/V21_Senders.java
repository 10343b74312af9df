package pl.zdroj.operations.migrations;

import static pl.zdroj.operations.migrations.Trees.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.db.DataMigration;
import pl.zdroj.platform.db.Sql;
import tools.jackson.databind.JsonNode;

/** Release 0.2.0 kept no list of whom each sender has paid for. */
public final class V21_Senders implements DataMigration {
    private static final int LONGEST_SENDER = 150;

    @Override
    public int version() {
        return 21;
    }

    @Override
    public String description() {
        return "whom senders have paid for";
    }

    @Override
    public void apply(Sql sql) {
        new Scan(sql, "payment", "state, id", "account, content, allotment").rowsWhere("state = 'matched'", row -> {
            JsonNode payment = row.json("content");
            if (payment.has("payersAccount") && !payment.path("outgoing").asBoolean(false)) {
                String sender = StringUtils.left(
                        text(payment, "payersAccount") + " " + folded(text(payment, "payer")), LONGEST_SENDER);
                accounts(row).stream()
                        .filter(account -> !account.isEmpty())
                        .forEach(account -> note(sql, sender, account));
            }
        });
    }

    private static List<String> accounts(Scan.Row payment) {
        List<String> shares = payment.get("allotment") == null
                ? List.of()
                : payment.json("allotment")
                        .required("shares")
                        .valueStream()
                        .map(share -> text(share, "account"))
                        .toList();
        return shares.isEmpty() ? List.of(payment.text("account")) : shares;
    }

    private static void note(Sql sql, String sender, String account) {
        if (sql.number("select count(*) from paid_for where payer = ? and account = ?", sender, account) == 0) {
            sql.update("insert into paid_for (payer, account) values (?, ?)", sender, account);
        }
    }

    /** {@code jan_zolc} for "Jan Żółć". */
    private static String folded(String name) {
        String lower = Normalizer.normalize(name.toLowerCase(Locale.ROOT).replace('ł', 'l'), Normalizer.Form.NFKD);
        return StringUtils.strip(lower.replaceAll("\\p{Mn}", "").replaceAll("\\P{javaLetterOrDigit}+", "_"), "_");
    }
}
