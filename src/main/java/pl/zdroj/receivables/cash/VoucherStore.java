package pl.zdroj.receivables.cash;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;

/** The register of the cash desk. Rows are only ever added. */
public record VoucherStore(Sql sql) {
    void add(Voucher voucher, String request) {
        sql.update(
                "insert into voucher (id, number, issued, account, method, amount, entry, request, receipt, content) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                voucher.id(),
                voucher.number().text(),
                voucher.issued(),
                voucher.account(),
                voucher.method(),
                voucher.amount(),
                voucher.entry(),
                hash(request),
                voucher.receipt() == null ? null : Voucher.receiptKey(voucher.receipt()),
                Json.write(voucher));
    }

    Optional<Voucher> ofRequest(String request) {
        return list("request = ?", hash(request)).stream().findFirst();
    }

    Voucher get(String number) {
        return list("number = ?", number).stream().findFirst().orElseThrow(() -> Refusal.of("cash.unknown", number));
    }

    Optional<Voucher> last() {
        return list("id = ?", sql.number("select max(id) from voucher")).stream()
                .findFirst();
    }

    /** Oldest first. */
    public List<Voucher> ofAccount(String account) {
        return list("account = ? order by id", account);
    }

    /** All of these accounts, and of any that have one of these collectors' receipts, oldest first, unless they were cancelled. */
    List<Voucher> standing(Collection<String> accounts, Collection<String> receiptKeys) {
        Map<Long, Voucher> found = new TreeMap<>();
        List<Voucher> ofReceipts = among("receipt", receiptKeys);
        among(
                        "account",
                        Stream.concat(accounts.stream(), ofReceipts.stream().map(Voucher::account))
                                .toList())
                .forEach(voucher -> found.put(voucher.id(), voucher));
        Set<String> cancelled = found.values().stream()
                .flatMap(voucher -> Stream.ofNullable(voucher.cancels()))
                .collect(Collectors.toSet());
        return found.values().stream()
                .filter(voucher -> !cancelled.contains(voucher.number().text()))
                .toList();
    }

    private List<Voucher> among(String column, Collection<String> keys) {
        return sql.among(
                Set.copyOf(keys),
                "select v.content from" + Sql.KEYS + "join voucher v on v." + column + " = k.id",
                Columns.json(Voucher.class));
    }

    public Iterable<Voucher> in(DayRange days) {
        return Pages.rows(
                lastBefore(days.first()),
                after -> list("id > ? and issued <= ? order by id limit " + Sql.PAGE, after, days.last()),
                Voucher::id);
    }

    /** What the till held when the day began. */
    Money cashBefore(LocalDate day) {
        return list("id = ?", lastBefore(day)).stream()
                .findFirst()
                .map(Voucher::cashAfter)
                .orElse(Money.ZERO);
    }

    public boolean isCancelled(Voucher voucher) {
        return ofRequest(CashDesk.cancelling(voucher.number().text())).isPresent();
    }

    private long lastBefore(LocalDate day) {
        return sql.first(
                        "select id - 1 from voucher where issued >= ? order by issued, id limit 1",
                        Columns.as(Long.class),
                        day)
                .orElseGet(() -> sql.number("select max(id) from voucher"));
    }

    private static String hash(String request) {
        return DigestUtils.sha256Hex(request);
    }

    private List<Voucher> list(String condition, Object... values) {
        return sql.list("select content from voucher where " + condition, Columns.json(Voucher.class), values);
    }
}
