package pl.zdroj.delivery.einvoice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Zlib;

/** Every version of every FA(3) file. Any of them may have been uploaded by hand, so none is ever dropped. */
public record EInvoices(Sql sql, KsefStamps ksefStamps) {
    public void add(Collection<EInvoice> files) {
        sql.each(
                files,
                "insert into einvoice (number, version, hash, repairs, content) values (?, ?, ?, ?, ?)",
                file -> Sql.values(
                        file.number(), file.version(), file.hash(), file.repairs(), Zlib.deflate(file.bytes())));
    }

    /** For each document, the version that KSeF accepted, or else the newest. */
    public Map<String, EInvoice> current(Collection<String> numbers) {
        Map<String, KsefStamp> stamps = ksefStamps.of(numbers);
        return versions(numbers).stream()
                .filter(file -> !stamps.containsKey(file.number())
                        || stamps.get(file.number()).hash().equals(file.hash()))
                .collect(toMap(
                        EInvoice::number,
                        file -> file,
                        BinaryOperator.maxBy(Comparator.comparingInt(EInvoice::version))));
    }

    public List<EInvoice> versions(Collection<String> numbers) {
        return sql.among(
                numbers,
                "select e.* from" + Sql.KEYS + "join einvoice e on e.number = k.id",
                row -> new EInvoice(
                        row.text("number"),
                        (int) row.number("version"),
                        row.text("hash"),
                        row.textOrNull("repairs"),
                        new String(Zlib.inflate(row.bytes("content")), UTF_8)));
    }
}
