package pl.zdroj.platform.db;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/**
 * How periods, documents and entries are indexed: by month, and within it by account. A run then adds to the end of each
 * index. By account alone it would rewrite rows all through the past, and get slower with every year.
 */
public record MonthIndex(Sql sql) {

    private static final int MONTH_LENGTH = "yyyy-mm".length();

    /** The value of a row's {@code filed} column. */
    public static String under(LocalDate day, String account) {
        return month(day) + account;
    }

    /** For {@link Sql#among}: the table's rows {@code t} of the given accounts, from every month. */
    public static String ofAccounts(String table) {
        return " from filing_month m cross join" + Sql.KEYS + "join " + table + " t on t.filed = m.id || k.id";
    }

    /** For {@link Sql#amongPairs}: the rows {@code t} of the given accounts, each from its given day's month. */
    public static String ofAccountsOnDays(String table) {
        return " from" + Sql.PAIRS + "join " + table + " t on t.filed = left(k.part, " + MONTH_LENGTH + ") || k.id";
    }

    /** Whoever files rows under these days does this in the same transaction. */
    public void open(Collection<LocalDate> days) {
        Set<String> months = new TreeSet<>();
        Set.copyOf(days).forEach(day -> months.add(month(day)));
        sql.list("select id from filing_month", row -> row.text("id")).forEach(months::remove);
        sql.each(months, "insert into filing_month (id) values (?)", Sql::values);
    }

    private static String month(LocalDate day) {
        return day.toString().substring(0, MONTH_LENGTH);
    }
}
