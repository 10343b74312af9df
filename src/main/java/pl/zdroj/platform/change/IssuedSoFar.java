package pl.zdroj.platform.change;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.StoredAs;

/**
 * What had left the utility by some moment. A database that lacks any of it would issue or send it a second time.
 *
 * @param document the last one's number, or empty
 * @param chain the hash chain at that document, which stands for all before it
 * @param letter the last one's number, or empty
 * @param deliveries a count that grows whenever anything is sent
 * @param voucher the number of the cash desk's last one, or empty; none in a file of release 0.2.0, which counted them as deliveries
 */
@StoredAs("document chain letter letterHash deliveries voucher")
public record IssuedSoFar(
        String document,
        String chain,
        String letter,
        String letterHash,
        long deliveries,
        @Nullable String voucher) {
    public static StoredCounter deliveries(Sql sql) {
        return new StoredCounter(sql, "deliveries");
    }

    public static IssuedSoFar of(Sql sql) {
        Sql.Pair document = last(sql, "document", "chain");
        Sql.Pair letter = last(sql, "letter", "sha256");
        return new IssuedSoFar(
                document.id(),
                document.part(),
                letter.id(),
                letter.part(),
                deliveries(sql).get(),
                last(sql, "voucher", "number").id());
    }

    private static Sql.Pair last(Sql sql, String table, String hash) {
        return sql.first(
                        "select * from " + table + " where id = ?",
                        row -> new Sql.Pair(row.text("number"), row.text(hash)),
                        sql.number("select max(id) from " + table))
                .orElse(new Sql.Pair("", ""));
    }

    /** The first of these things that the database does not have as it was. */
    public Optional<Text> lackedBy(Sql sql) {
        if (!document.isEmpty()
                && sql.number("select count(*) from document where number = ? and chain = ?", document, chain) == 0) {
            return Optional.of(Text.plain(document));
        } else if (!letter.isEmpty()
                && sql.number("select count(*) from letter where number = ? and sha256 = ?", letter, letterHash) == 0) {
            return Optional.of(Text.plain(letter));
        } else if (voucher != null
                && !voucher.isEmpty()
                && sql.number("select count(*) from voucher where number = ?", voucher) == 0) {
            return Optional.of(Text.plain(voucher));
        }
        return deliveries > deliveries(sql).get() ? Optional.of(Text.of("output.deliveries")) : Optional.empty();
    }
}
