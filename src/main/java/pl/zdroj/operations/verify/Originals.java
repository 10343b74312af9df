package pl.zdroj.operations.verify;

import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.operations.migrations.V25_SealedRecords;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Zlib;
import pl.zdroj.register.history.BilledPeriods;

/** Hashes of the bytes that were sealed. For what an upgrade has put into today's form, those are kept beside it. */
public record Originals(Sql sql) {
    /** The hashes of those of the bills that have an original. */
    Map<BilledPeriods.Key, String> billHashes(Collection<BilledPeriods.Key> bills) {
        return sql
                .amongPairs(
                        bills.stream()
                                .map(bill ->
                                        new Sql.Pair(bill.filed(), bill.start().toString()))
                                .toList(),
                        "select t.*, o.content as original from" + Sql.PAIRS
                                + "join original_bill o on o.filed = k.id and o.period_start = cast(k.part as date)"
                                + " join billed_period t on t.filed = o.filed and t.period_start = o.period_start and t.revision = o.revision",
                        row -> Map.entry(
                                BilledPeriods.Key.of(row),
                                BilledPeriods.hash(row.text("status"), sealed(row, V25_SealedRecords::bill))))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The hashes of the snapshots whose content is no longer what was saved. */
    List<String> alteredSnapshots() {
        return sql.list("select hash from snapshot", row -> row.text("hash")).stream()
                .filter(hash -> !sql.first(
                                "select s.content, coalesce(o.content, s.content) as original from snapshot s"
                                        + " left join original_snapshot o on o.hash = s.hash where s.hash = ?",
                                row -> DigestUtils.sha256Hex(Zlib.inflate(sealed(row, V25_SealedRecords::snapshot))),
                                hash)
                        .equals(Optional.of(hash)))
                .toList();
    }

    /** The original stands for a row only while the row is just what it converts to, so a change to either breaks the hash. */
    private static byte[] sealed(Columns row, Function<byte[], Optional<byte[]>> converter) throws SQLException {
        byte[] content = row.bytes("content");
        byte[] original = row.bytes("original");
        boolean agree = converter
                .apply(original)
                .filter(converted -> Arrays.equals(Zlib.inflate(converted), Zlib.inflate(content)))
                .isPresent();
        return agree ? original : content;
    }
}
