package pl.zdroj.operations.migrations;

import java.util.Optional;
import java.util.function.Function;
import pl.zdroj.platform.db.DataMigration;
import pl.zdroj.platform.db.Sql;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Puts release 0.1.0's bills and settings into today's form. Hashes cover their bytes, so those are kept beside them, and
 * {@code verify} converts them again to see that the two agree.
 */
public final class V25_SealedRecords implements DataMigration {
    private static final String POLICY = """
            {"billing":"CALENDAR","oneOffsMonthly":false}""";
    private static final String RECOVERY = """
            {"demandAfterDays":14,"demandDays":7,"offices":[],"limitationYears":3,"wordings":{}}""";

    @Override
    public int version() {
        return 25;
    }

    @Override
    public String description() {
        return "sealed records in one format";
    }

    @Override
    public void apply(Sql sql) {
        new Scan(sql, "snapshot", "hash", "content")
                .rows(row -> converted(row, V25_SealedRecords::snapshot).ifPresent(content -> {
                    Object hash = row.text("hash");
                    sql.update("insert into original_snapshot (hash, content) values (?, ?)", hash, row.get("content"));
                    sql.update("update snapshot set content = ? where hash = ?", content, hash);
                }));
        if (hasRunsOfFirstRelease(sql)) {
            new Scan(sql, "billed_period", "filed, period_start, revision", "content")
                    .rows(row -> converted(row, V25_SealedRecords::bill).ifPresent(bill -> replace(sql, row, bill)));
        }
    }

    /** Each run has a snapshot of its settings. Asking spares everybody else a reading of all their bills. */
    static boolean hasRunsOfFirstRelease(Sql sql) {
        return sql.number("select count(*) from original_snapshot") > 0;
    }

    private static void replace(Sql sql, Scan.Row row, byte[] bill) {
        sql.update(
                "insert into original_bill (filed, period_start, revision, content) values (?, ?, ?, ?)",
                row.values().toArray());
        sql.update(
                "update billed_period set content = ? where filed = ? and period_start = ? and revision = ?",
                bill,
                row.get("filed"),
                row.get("period_start"),
                row.get("revision"));
    }

    /** A damaged row must not keep the rest from opening. It stays as it is, for {@code verify} to name. */
    static Optional<byte[]> converted(Scan.Row row, Function<byte[], Optional<byte[]>> converter) {
        try {
            return converter.apply(row.bytes("content"));
        } catch (JacksonException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** A packed bill in today's form; none if it has that already. */
    public static Optional<byte[]> bill(byte[] packed) {
        return Optional.of(Trees.unpack(packed))
                .filter(JsonNode::isArray)
                .map(bill -> Trees.pack(Trees.object().put("format", 2).set("bill", ArrayRecords.named(bill, "Bill"))));
    }

    /** A packed snapshot in today's form; none if it has that already. */
    public static Optional<byte[]> snapshot(byte[] packed) {
        if (Trees.unpack(packed) instanceof ObjectNode settings && !settings.has("policy")) {
            settings.withObjectProperty("dunning").putIfAbsent("recovery", Trees.read(RECOVERY));
            return Optional.of(Trees.pack(settings.set("policy", Trees.read(POLICY))));
        }
        return Optional.empty();
    }
}
