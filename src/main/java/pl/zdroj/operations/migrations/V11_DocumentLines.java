package pl.zdroj.operations.migrations;

import static pl.zdroj.operations.migrations.Trees.keyword;
import static pl.zdroj.operations.migrations.Trees.money;
import static pl.zdroj.operations.migrations.Trees.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.DataMigration;
import pl.zdroj.platform.db.Sql;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Release 0.1.0 stored no lines or VAT for a document, and worked them out from its bill. This stores what it would have given. */
public final class V11_DocumentLines implements DataMigration {
    private static final int PRICE_DECIMALS = 12;

    @Override
    public int version() {
        return 11;
    }

    @Override
    public String description() {
        return "lines of old documents";
    }

    @Override
    public void apply(Sql sql) {
        new Scan(sql, "document", "id", "account, filed, period_start, revision, details")
                .pagesWhere("id > " + sql.number("select max(document) from document_vat"), page -> add(sql, page));
    }

    private static void add(Sql sql, List<Scan.Row> documents) {
        List<List<@Nullable Object>> lineRows = new ArrayList<>();
        List<List<@Nullable Object>> vatRows = new ArrayList<>();
        for (Scan.Row document : documents) {
            FirstBill bill = bill(sql, document, 0);
            List<JsonNode> lines = bill.charges();
            Map<BigDecimal, FirstBill.Sum> sums = bill.sums();
            if (document.json("details").has("corrects")) {
                FirstBill before = bill(sql, document, 1);
                lines = bill.differencesFrom(before);
                before.sums().forEach((rate, sum) -> sums.merge(rate, sum.negated(), FirstBill.Sum::plus));
            }
            for (int position = 0; position < lines.size(); position++) {
                lineRows.add(row(document, position + 1, lines.get(position)));
            }
            sums.forEach((rate, sum) ->
                    vatRows.add(Sql.values(document.get("id"), rate.toPlainString(), sum.net(), sum.vat())));
        }
        sql.each(
                lineRows,
                "insert into document_line (document, line, part, account, kind, code, first_day, last_day, quantity, unit, unit_price,"
                        + " net, vat_rate, tariff, tariff_month, details) values (?, ?, 1, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                row -> row);
        sql.each(vatRows, "insert into document_vat (document, vat_rate, net, vat) values (?, ?, ?, ?)", row -> row);
    }

    private static FirstBill bill(Sql sql, Scan.Row document, int revisionsBack) {
        return sql.first(
                        "select status, content from billed_period where filed = ? and period_start = ? and revision = ?",
                        FirstBill::of,
                        document.get("filed"),
                        document.get("period_start"),
                        Integer.parseInt(document.text("revision")) - revisionsBack)
                .orElseThrow();
    }

    private static List<@Nullable Object> row(Scan.Row document, int position, JsonNode line) {
        String[] days = text(line, "days").split("/", -1);
        JsonNode origin = line.required("origin");
        return Sql.values(
                document.get("id"),
                position,
                document.get("account"),
                keyword(line, "kind"),
                text(line, "group"),
                LocalDate.parse(days[0]),
                LocalDate.parse(days[1]),
                FirstBill.quantity(line),
                keyword(line, "unit"),
                FirstBill.price(line).setScale(PRICE_DECIMALS, RoundingMode.HALF_UP),
                money(line, "net"),
                FirstBill.vatRate(line).toPlainString(),
                text(origin, "tariff"),
                origin.required("month").intValue(),
                details(origin, FirstBill.price(line)));
    }

    private static @Nullable String details(JsonNode origin, BigDecimal price) {
        ObjectNode details = ((ObjectNode) origin.deepCopy()).retain("subsidies", "exceedances");
        if (price.scale() > PRICE_DECIMALS) {
            return Trees.write(details.put("exactPrice", price));
        }
        return details.valueStream().allMatch(JsonNode::isEmpty) ? null : Trees.write(details);
    }
}
