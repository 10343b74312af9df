package pl.zdroj.operations.migrations;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pl.zdroj.platform.db.DataMigration;
import pl.zdroj.platform.db.Sql;

/** Release 0.1.0 kept no list of the opening balances' documents. */
public final class V15_BalanceNumbers implements DataMigration {
    private static final Pattern PIECE = Pattern.compile("\\p{L}+|[0-9]+");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Pattern KIND_OF_BALANCE = Pattern.compile("\\((?:odsetki|koszty)\\)$");

    @Override
    public int version() {
        return 15;
    }

    @Override
    public String description() {
        return "numbers of opening balances";
    }

    @Override
    public void apply(Sql sql) {
        new Scan(sql, "opening_row", "owner, row_key", "content").rowsWhere("content is not null", row -> {
            String number = KIND_OF_BALANCE
                    .matcher(row.text("row_key"))
                    .replaceFirst("")
                    .strip();
            String origin = "balance " + row.text("row_key");
            if (DIGITS.matcher(number).find()) {
                sql.update(
                        "delete from old_number where spelling = ? and account = ? and origin = ?",
                        spelling(number),
                        row.get("owner"),
                        origin);
                sql.update(
                        "insert into old_number (spelling, account, origin, number, amount, standing) values (?, ?, ?, ?, ?, true)",
                        spelling(number),
                        row.get("owner"),
                        origin,
                        number,
                        Trees.money(row.json("content"), "amount"));
            }
        });
    }

    /** {@code FW/#/#=4102/2025} for "fw 04102/2025". */
    private static String spelling(String number) {
        List<String> pieces = PIECE.matcher(number.toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        return pieces.stream()
                        .map(piece -> DIGITS.matcher(piece).matches() ? "#" : piece)
                        .collect(joining("/")) + "="
                + pieces.stream()
                        .filter(DIGITS.asMatchPredicate())
                        .map(digits -> digits.replaceFirst("^0+(?=.)", ""))
                        .collect(joining("/"));
    }
}
