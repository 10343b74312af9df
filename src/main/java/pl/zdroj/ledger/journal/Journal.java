package pl.zdroj.ledger.journal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.KeyPages;
import pl.zdroj.platform.db.MonthIndex;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;

/** Entries are only ever added. A mistake is undone by a linked entry. */
public record Journal(Sql sql, MonthIndex monthIndex, EntryLegs entryLegs) {
    /** Returns the first entry's id; the rest follow. The caller's transaction makes it whole. */
    public long add(List<Entry> entries) {
        LocalDate closed = closedThrough();
        long first = lastId() + 1;
        List<Entry.Posted> posted = new ArrayList<>();
        Map<String, Money> changes = new TreeMap<>();
        for (Entry entry : entries) {
            requireOpen(entry.booked(), closed);
            posted.add(new Entry.Posted(first + posted.size(), entry));
            changes.merge(entry.account(), entry.owed(), Money::plus);
        }
        changes.remove("");
        monthIndex.open(entries.stream().map(Entry::booked).toList());
        sql.each(
                posted,
                "insert into entry (id, booked, filed, account, amount, content) values (?, ?, ?, ?, ?, ?)",
                row -> Sql.values(
                        row.id(),
                        row.entry().booked(),
                        MonthIndex.under(row.entry().booked(), row.entry().account()),
                        row.entry().account(),
                        row.entry().owed(),
                        Json.write(row.entry())));
        entryLegs.add(posted);
        Set<String> known = balances(changes.keySet()).keySet();
        sql.each(
                known,
                "update balance set amount = amount + ? where account = ?",
                account -> Sql.values(changes.get(account), account));
        changes.keySet().removeAll(known);
        sql.each(
                changes.entrySet(),
                "insert into balance (account, amount) values (?, ?)",
                balance -> Sql.values(balance.getKey(), balance.getValue()));
        return first;
    }

    public long lastId() {
        return sql.number("select max(id) from entry");
    }

    /** Positive is owed. An account with no entry is left out. */
    public Map<String, Money> balances(Collection<String> accounts) {
        return sql
                .among(
                        accounts,
                        "select b.* from" + Sql.KEYS + "join balance b on b.account = k.id",
                        Journal::amountOfAccount)
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** At the end of a day. An account with no entry by then is left out. */
    public Map<String, Money> balancesOn(LocalDate day, Collection<String> accounts) {
        return sql
                .among(
                        accounts,
                        "select t.account, t.amount" + MonthIndex.ofAccounts("entry") + " where t.booked <= ?",
                        Journal::amountOfAccount,
                        day)
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Money::plus));
    }

    public Money balance(String account) {
        return balances(List.of(account)).getOrDefault(account, Money.ZERO);
    }

    /** Some of the accounts that owe just this much. */
    public List<String> owing(Money amount, int most) {
        return sql.list(
                "select account from balance where amount = ? limit " + most, row -> row.text("account"), amount);
    }

    /** Every account that has an entry. */
    public Iterable<List<String>> accounts() {
        return KeyPages.of(sql, "account", "select account from balance where account > ? order by account");
    }

    public long countAccounts() {
        return sql.number("select count(*) from balance");
    }

    /** Each account's entries, oldest first. */
    public Map<String, List<Entry.Posted>> of(Collection<String> accounts) {
        return sql.among(accounts, "select t.*" + MonthIndex.ofAccounts("entry"), Journal::posted).stream()
                .sorted(Comparator.comparingLong(Entry.Posted::id))
                .collect(groupingBy(posted -> posted.entry().account()));
    }

    public List<Entry.Posted> of(String account) {
        return of(List.of(account)).getOrDefault(account, List.of());
    }

    public Optional<Entry.Posted> byId(long id) {
        return sql.first("select * from entry where id = ?", Journal::posted, id);
    }

    public Iterable<List<Entry.Posted>> after(long id) {
        return Pages.of(
                id,
                after -> sql.list(
                        "select * from entry where id > ? order by id limit " + Sql.PAGE, Journal::posted, after),
                Entry.Posted::id);
    }

    public Iterable<Entry.Posted> bookedIn(DayRange days) {
        return Pages.rows(
                0L,
                after -> sql.list(
                        "select * from entry where id > ? and booked between ? and ? order by id limit " + Sql.PAGE,
                        Journal::posted,
                        after,
                        days.first(),
                        days.last()),
                Entry.Posted::id);
    }

    /** The accounts that have an entry with this reference in the months of these days. No index has it, so those months are searched. */
    public List<String> accountsWith(String reference, DayRange days) {
        return sql.list(
                "select distinct account from entry where filed >= ? and filed < ? and account <> '' and position(cast(? as varchar(2000)) in content) > 0 order by account",
                row -> row.text("account"),
                MonthIndex.under(days.first(), ""),
                MonthIndex.under(days.last().plusMonths(1), ""),
                Json.write(reference));
    }

    /** The last day of the last closed month. */
    public LocalDate closedThrough() {
        return Days.ALWAYS.plusDays(closing().get());
    }

    /** The day itself, or if its month is closed, the first open one. */
    public UnaryOperator<LocalDate> openDays() {
        LocalDate firstOpen = closedThrough().plusDays(1);
        return day -> Days.later(day, firstOpen);
    }

    public void closeThrough(YearMonth month) {
        closing().set(Days.between(Days.ALWAYS, month.atEndOfMonth()));
    }

    public void requireOpen(LocalDate day) {
        requireOpen(day, closedThrough());
    }

    private static void requireOpen(LocalDate day, LocalDate closed) {
        if (!day.isAfter(closed)) {
            throw Refusal.of("journal.closed", day, closed);
        }
    }

    private StoredCounter closing() {
        return new StoredCounter(sql, "closed days");
    }

    /** Until the first payment or opening balance, a balance would only count every paid invoice as unpaid. */
    public boolean knowsPayments() {
        return new StoredCounter(sql, "payments known").get() > 0;
    }

    public void notePayments() {
        new StoredCounter(sql, "payments known").set(1);
    }

    private static Map.Entry<String, Money> amountOfAccount(Columns row) throws SQLException {
        return Map.entry(row.text("account"), row.money("amount"));
    }

    private static Entry.Posted posted(Columns row) throws SQLException {
        return new Entry.Posted(row.number("id"), Json.read(row.text("content"), Entry.class));
    }
}
