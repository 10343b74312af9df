package pl.zdroj.receivables.dunning;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.pdf.Layout;
import pl.zdroj.platform.values.Money;

/** The register of letters. Rows are only ever added. */
public record Letters(Sql sql) {
    /** A letter with its PDF's hash. */
    public record Filed(Letter letter, String sha256) {}

    public void add(List<Filed> letters) {
        sql.each(
                letters,
                "insert into letter (id, run, number, account, amount, sha256, content, layout) values (?, ?, ?, ?, ?, ?, ?, ?)",
                filed -> Sql.values(
                        filed.letter().id(),
                        filed.letter().run(),
                        filed.letter().number().text(),
                        filed.letter().account(),
                        filed.letter().amount(),
                        filed.sha256(),
                        Json.pack(filed.letter()),
                        Layout.VERSION));
    }

    long lastId() {
        return sql.number("select max(id) from letter");
    }

    public Optional<Letter> last() {
        return sql.first("select * from letter where id = ?", Letters::letter, lastId());
    }

    public Optional<Letter> byNumber(String number) {
        return byNumbers(List.of(number)).stream().findFirst();
    }

    public List<Letter> byNumbers(Collection<String> numbers) {
        return sql.among(numbers, "select l.* from" + Sql.KEYS + "join letter l on l.number = k.id", Letters::letter);
    }

    /** Oldest first. */
    public Map<String, List<Letter>> ofAccounts(Collection<String> accounts) {
        return sql
                .among(accounts, "select l.* from" + Sql.KEYS + "join letter l on l.account = k.id", Letters::letter)
                .stream()
                .sorted(Comparator.comparingLong(Letter::id))
                .collect(groupingBy(Letter::account));
    }

    /** By number. An e-mail that was moved to paper is where its paper is. */
    Map<String, Correspondence.Post> post(List<Letter> letters) {
        return sql
                .among(
                        letters.stream().map(letter -> letter.number().text()).toList(),
                        "select o.number, o.state from" + Sql.KEYS + "join outbox o on o.number = k.id",
                        row -> Map.entry(row.text("number"), post(row.text("state"))))
                .stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        Map.Entry::getValue,
                        BinaryOperator.maxBy(Comparator.<Correspondence.Post>naturalOrder())));
    }

    private static Correspondence.Post post(String state) {
        return switch (state) {
            case "withdrawn", "moved" -> Correspondence.Post.WITHDRAWN;
            case "waiting" -> Correspondence.Post.WAITING;
            default -> Correspondence.Post.GONE;
        };
    }

    public Iterable<Letter> ofRun(long run) {
        return Pages.rows(
                0L,
                after -> sql.list(
                        "select * from letter where run = ? and id > ? order by run, id limit " + Sql.PAGE,
                        Letters::letter,
                        run,
                        after),
                Letter::id);
    }

    public Documents.Sums sums(long run) {
        return sql.first(
                        "select count(*) as letters, sum(amount) as amount from letter where run = ?",
                        row -> new Documents.Sums(row.number("letters"), row.money("amount"), Money.ZERO),
                        run)
                .orElseThrow();
    }

    public Iterable<Filed> all() {
        return Pages.rows(
                0L,
                after -> sql.list(
                        "select * from letter where id > ? order by id limit " + Sql.PAGE,
                        row -> new Filed(letter(row), row.text("sha256")),
                        after),
                filed -> filed.letter().id());
    }

    private static Letter letter(Columns row) throws SQLException {
        return Json.unpack(row.bytes("content"), Letter.class);
    }
}
