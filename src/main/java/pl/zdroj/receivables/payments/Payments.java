package pl.zdroj.receivables.payments;

import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.WorkingDays;
import pl.zdroj.receivables.matching.Senders;
import pl.zdroj.register.bank.BankIds;
import pl.zdroj.register.bank.SameMoney;

/** The table of booked payments. */
public record Payments(Sql sql, Journal journal, Senders senders) {

    /** A day and an amount. */
    record Key(LocalDate date, Money amount) {
        static Key of(Payment payment) {
            return new Key(payment.date(), payment.amount());
        }
    }

    Map<String, BookedPayment> of(Collection<String> ids) {
        return sql.among(ids, "select p.* from" + Sql.KEYS + "join payment p on p.id = k.id", Payments::booked).stream()
                .collect(toMap(BookedPayment::id, booked -> booked));
    }

    public List<BookedPayment> ofAccounts(Collection<String> accounts, LocalDate since) {
        return sql.among(
                accounts,
                "select p.* from" + Sql.KEYS + "join payment p on p.account = k.id where p.paid >= ?",
                Payments::booked,
                since);
    }

    public List<BookedPayment> ofAccount(String account) {
        Map<String, BookedPayment> found = new TreeMap<>(of(journal.of(account).stream()
                .map(posted -> posted.entry().reference())
                .toList()));
        ofAccounts(List.of(account), Days.ALWAYS).forEach(booked -> found.put(booked.id(), booked));
        return found.values().stream()
                .filter(booked -> booked.accounts().contains(account))
                .toList();
    }

    BookedPayment get(String id) {
        return Optional.ofNullable(of(List.of(id)).get(id)).orElseThrow(() -> Refusal.of("payment.unknown", id));
    }

    /** Without those that their files have taken back. */
    List<BookedPayment> at(Collection<Key> keys) {
        return sql
                .amongPairs(
                        keys.stream()
                                .map(key -> new Sql.Pair(
                                        key.amount().zloty().toPlainString(),
                                        key.date().toString()))
                                .toList(),
                        "select p.* from" + Sql.PAIRS
                                + "join payment p on p.amount = cast(k.id as decimal(38, 2)) and p.paid = cast(k.part as date)",
                        Payments::booked)
                .stream()
                .filter(booked -> booked.state() != PaymentState.WITHDRAWN)
                .sorted(Comparator.comparing(BookedPayment::id))
                .toList();
    }

    /** Of any file that still has them. */
    List<BookedPayment> creditsOn(LocalDate day) {
        return sql.list("select * from payment where paid = ?", Payments::booked, day).stream()
                .filter(row -> row.state() != PaymentState.WITHDRAWN && row.state() != PaymentState.TOTAL)
                .filter(row ->
                        !row.payment().isDebit() && row.payment().amount().signum() > 0)
                .sorted(Comparator.comparing(BookedPayment::id))
                .toList();
    }

    /** Those that a person has placed, or is yet to. A run gives no reason. */
    private List<BookedPayment> placedByHandOn(LocalDate day) {
        String query = "select * from payment where paid = ? and state in (?, ?, ?) and message_en <> '' order by id";
        return sql.list(
                query, Payments::booked, day, PaymentState.MATCHED, PaymentState.DOUBTFUL, PaymentState.REMOVED);
    }

    /** Those of its day, or of the next working day, when a bank may have booked its batch. */
    List<BookedPayment> placedByHandFrom(LocalDate day) {
        return day.datesUntil(WorkingDays.onOrAfter(day.plusDays(1)).plusDays(1))
                .flatMap(later -> placedByHandOn(later).stream())
                .filter(Repeats::isCounted)
                .toList();
    }

    /** Those that a person has settled as parts of it. */
    List<BookedPayment> partsOf(BookedPayment total) {
        return sql.list(
                "select * from payment where paid between ? and ? and amount < ? and state = ? and allotment = ?",
                Payments::booked,
                WorkingDays.before(total.payment().date()),
                total.payment().date(),
                total.payment().amount(),
                PaymentState.REPEAT,
                Json.write(Allotment.pairedWith(total.id())));
    }

    /** The stored sums that it may be part of: its list's, and those over several lists, of its day or since the last working day. */
    List<BookedPayment> totalsWith(Payment part) {
        return Stream.concat(
                        of(part.totals().keySet()).values().stream(),
                        WorkingDays.before(part.date().plusDays(1))
                                .datesUntil(part.date().plusDays(1))
                                .map(BankIds::sumsOf)
                                .flatMap(start -> sql
                                        .list(
                                                "select * from payment where id > ? and id < ?",
                                                Payments::booked,
                                                start,
                                                start + "z")
                                        .stream()))
                .filter(total -> total.state() == PaymentState.TOTAL)
                .toList();
    }

    /** Those that have been settled as repeats of it. */
    List<BookedPayment> repeatsOf(BookedPayment original) {
        return sql.list(
                "select * from payment where amount = ? and paid between ? and ? and state = ? and allotment = ?",
                Payments::booked,
                original.payment().amount(),
                original.payment().date().minusDays(SameMoney.DAYS_APART),
                original.payment().date().plusDays(SameMoney.DAYS_APART),
                PaymentState.REPEAT,
                Json.write(Allotment.pairedWith(original.id())));
    }

    List<BookedPayment> ofAmount(Money amount, DayRange days) {
        return sql.list(
                "select * from payment where amount = ? and paid between ? and ? limit " + Sql.PAGE,
                Payments::booked,
                amount,
                days.first(),
                days.last());
    }

    /** In the order of their ids. */
    public Iterable<BookedPayment> in(PaymentState state) {
        return Pages.flat(pagesIn(state));
    }

    private List<BookedPayment> after(String id, PaymentState state) {
        return sql.list(
                "select * from payment where state = ? and id > ? order by state, id limit " + Sql.PAGE,
                Payments::booked,
                state,
                id);
    }

    Iterable<List<BookedPayment>> pagesIn(PaymentState state) {
        return Pages.of("", id -> after(id, state), BookedPayment::id);
    }

    private List<BookedPayment> suspenseAfter(String id) {
        return Stream.of(PaymentState.values())
                .filter(PaymentState::isSuspense)
                .flatMap(state -> after(id, state).stream())
                .sorted(Comparator.comparing(BookedPayment::id))
                .limit(Sql.PAGE)
                .toList();
    }

    public Iterable<List<BookedPayment>> suspensePages() {
        return Pages.of("", id -> suspenseAfter(id), BookedPayment::id);
    }

    public Iterable<BookedPayment> suspense() {
        return Pages.flat(suspensePages());
    }

    public long countSuspense() {
        return Stream.of(PaymentState.values())
                .filter(PaymentState::isSuspense)
                .mapToLong(state -> sql.number("select count(*) from payment where state = ?", state))
                .sum();
    }

    void save(List<BookedPayment> payments) {
        senders.note(payments);
        sql.each(
                of(payments.stream().map(BookedPayment::id).toList()).keySet(),
                "delete from payment where id = ?",
                Sql::values);
        sql.each(
                payments,
                "insert into payment (id, state, paid, amount, account, entry, content, message_pl, message_en, allotment) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                booked -> Sql.values(
                        booked.id(),
                        booked.state(),
                        booked.payment().date(),
                        booked.payment().amount(),
                        booked.account(),
                        booked.entry(),
                        Json.write(booked.payment()),
                        booked.message().polish(),
                        booked.message().english(),
                        booked.allotment().equals(Allotment.NONE) ? null : Json.write(booked.allotment())));
    }

    private static BookedPayment booked(Columns row) throws SQLException {
        return new BookedPayment(
                row.text("id"),
                Json.read(row.text("content"), Payment.class),
                row.keyword("state", PaymentState.class),
                row.text("account"),
                row.number("entry"),
                row.message(),
                Optional.ofNullable(row.textOrNull("allotment"))
                        .map(json -> Json.read(json, Allotment.class))
                        .orElse(Allotment.NONE));
    }
}
