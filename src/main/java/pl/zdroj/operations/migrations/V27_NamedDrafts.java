package pl.zdroj.operations.migrations;

import static pl.zdroj.operations.migrations.Trees.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.db.DataMigration;
import pl.zdroj.platform.db.Sql;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Up to 0.3.0 the drafts of an unfinished run were arrays, and those of 0.1.0 had neither effects nor their documents' lines. */
public final class V27_NamedDrafts implements DataMigration {
    private static final String NO_EFFECTS = """
            {"oneOffs":{},"billsANewPeriod":false,"postedWith":[],"follows":false}""";

    @Override
    public int version() {
        return 27;
    }

    @Override
    public String description() {
        return "drafts with named fields";
    }

    @Override
    public void apply(Sql sql) {
        new Scan(sql, "plan", "account", "content")
                .rowsWhere(
                        "content like '[%'",
                        row -> {
                            ObjectNode draft = ArrayRecords.named(row.json("content"), "Draft");
                            draft.putIfAbsent("effects", Trees.read(NO_EFFECTS));
                            draft.required("revisions").forEach(revision -> complete(sql, revision));
                            sql.update(
                                    "update plan set content = ? where account = ?",
                                    Trees.write(draft),
                                    row.get("account"));
                        });
    }

    private static void complete(Sql sql, JsonNode revision) {
        ObjectNode period = (ObjectNode) revision.required("period");
        byte[] packed = period.required("bill").binaryValue();
        V25_SealedRecords.bill(packed).ifPresent(bill -> period.put("bill", bill));
        if (revision.get("paper") instanceof ObjectNode paper && !paper.has("charges")) {
            FirstBill bill = new FirstBill(ArrayRecords.bill(packed), period.required("status"));
            paper.set("charges", charges(bill, corrected(sql, period)));
        }
    }

    private static Optional<FirstBill> corrected(Sql sql, JsonNode period) {
        if (!period.required("status").has("invoice")) {
            return Optional.empty();
        }
        return Optional.of(sql.first(
                        "select status, content from billed_period where filed = ? and period_start = ? order by revision desc",
                        FirstBill::of,
                        text(period, "start").substring(0, "yyyy-mm".length()) + text(period, "account"),
                        LocalDate.parse(text(period, "start")))
                .orElseThrow());
    }

    private static JsonNode charges(FirstBill bill, Optional<FirstBill> corrected) {
        List<JsonNode> lines = corrected.map(bill::differencesFrom).orElseGet(bill::charges);
        ObjectNode charges = Trees.object();
        charges.putArray("lines").addAll(lines);
        ArrayNode before = charges.putObject("before").putArray("rates");
        corrected.ifPresent(former -> former.sums()
                .forEach((rate, sum) -> before.addObject()
                        .put("rate", rate)
                        .put("net", sum.net().toPlainString())
                        .put("vat", sum.vat().toPlainString())));
        return charges.put("note", false).put("customerClass", text(bill.bill().required("account"), "customerClass"));
    }
}
