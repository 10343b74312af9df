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
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.WorkingDays;
import pl.zdroj.receivables.matching.Senders;
import pl.zdroj.receivables.matching.Titles;
import pl.zdroj.register.bank.BankIds;
import pl.zdroj.register.bank.SameMoney;

/** Where each booked payment stands. */
public record Payments(Sql sql) {
    public enum State implements Labelled {
        MATCHED,
        /** In suspense; every run tries to match it again. */
        UNMATCHED,
        /** In suspense until a person decides. */
        DOUBTFUL,
        /** No customer's: a person moved it to a ledger account, or took it out of the books as a duplicate. */
        REMOVED,
        /** Taken out by its file, which may bring it back. */
        WITHDRAWN,
        /** Sent back, so that its debt is open again. */
        RETURNED,
        /** The debit that sent one back. */
        RETURN,
        /** The debit that paid a refund out. */
        REFUND,
        /** A debit that concerns no customer, and is in no entry. */
        UNRELATED,
        /** It may be another payment over again, so it waits among those in suspense with nothing in the books. */
        SUSPECTED,
        /** It is another payment over again, and has nothing in the books. */
        REPEAT,
        /** No row of a file, but the sum of a batch or of a day, kept so that an entry for that sum is known. */
        TOTAL;

        public boolean isSuspense() {
            return isOnSuspenseAccount() || this == SUSPECTED;
        }

        public boolean isOnSuspenseAccount() {
            return this == UNMATCHED || this == DOUBTFUL;
        }

        /** Whether its money is counted under other rows, if at all. Any entries that it has cancel out. */
        public boolean isCountedElsewhere() {
            return this == SUSPECTED || this == REPEAT || this == TOTAL;
        }

        @Override
        public Text label() {
            return Text.of("payment_state." + code());
        }
    }

    /**
     * @param account empty while it is nobody's; of several, the first
     * @param entry the one that put it where it is
     */
    public record Booked(
            String id, Payment payment, State state, String account, long entry, Text message, Allotment allotment) {
        /** What no share has taken. */
        public Money left() {
            return payment.amount().minus(Money.sum(allotment.shares(), Allotment.Share::amount));
        }

        /** The customers that have any of it. */
        public List<String> accounts() {
            return isShared() || account.isEmpty() ? allotment.accounts() : List.of(account);
        }

        public Money shareOf(String customer) {
            return isShared()
                    ? Money.sum(
                            allotment.shares(), share -> share.account().equals(customer) ? share.amount() : Money.ZERO)
                    : payment.amount();
        }

        public boolean isShared() {
            return !allotment.shares().isEmpty();
        }

        /** Earlier releases kept one on the suspense account, and only its message says why. */
        public boolean isSuspectedRepeat() {
            return state == State.SUSPECTED
                    || (state == State.DOUBTFUL && message.english().contains(" of the same day and amount"));
        }

        /** Whether it waits as what is probably the bank's own transfer of a split payment's VAT. */
        boolean isSuspectedVat() {
            return state == State.DOUBTFUL
                    && !isShared()
                    && Titles.splitVat(payment.title()).equals(Optional.of(left()));
        }

        /** The payment that it repeats, or is suspected to. */
        public Optional<String> original() {
            return Optional.of(allotment.pair()).filter(pair -> state.isCountedElsewhere() && !pair.isEmpty());
        }

        /** A person gives a reason, and a run none. */
        boolean isPlacedByHand() {
            return state == State.MATCHED && !message.english().isEmpty();
        }

        Booked by(long other) {
            return new Booked(id, payment, state, account, other, message, allotment);
        }

        Booked moved(State next, String to, long by, Text why) {
            return new Booked(id, payment, next, to, by, why, Allotment.NONE);
        }

        Booked allotted(Allotment how) {
            return new Booked(id, payment, state, account, entry, message, how);
        }
    }

    /** A day and an amount. */
    record Key(LocalDate date, Money amount) {
        static Key of(Payment payment) {
            return new Key(payment.date(), payment.amount());
        }
    }

    public Map<String, Booked> of(Collection<String> ids) {
        return sql.among(ids, "select p.* from" + Sql.KEYS + "join payment p on p.id = k.id", Payments::booked).stream()
                .collect(toMap(Booked::id, booked -> booked));
    }

    public List<Booked> ofAccounts(Collection<String> accounts, LocalDate since) {
        return sql.among(
                accounts,
                "select p.* from" + Sql.KEYS + "join payment p on p.account = k.id where p.paid >= ?",
                Payments::booked,
                since);
    }

    public List<Booked> ofAccount(String account) {
        Map<String, Booked> found = new TreeMap<>(of(new Journal(sql)
                .of(account).stream().map(posted -> posted.entry().reference()).toList()));
        ofAccounts(List.of(account), Days.ALWAYS).forEach(booked -> found.put(booked.id(), booked));
        return found.values().stream()
                .filter(booked -> booked.accounts().contains(account))
                .toList();
    }

    public Booked get(String id) {
        return Optional.ofNullable(of(List.of(id)).get(id)).orElseThrow(() -> Refusal.of("payment.unknown", id));
    }

    /** Without those that their files have taken back. */
    List<Booked> at(Collection<Key> keys) {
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
                .filter(booked -> booked.state() != State.WITHDRAWN)
                .sorted(Comparator.comparing(Booked::id))
                .toList();
    }

    /** Of any file that still has them. */
    List<Booked> creditsOn(LocalDate day) {
        return sql.list("select * from payment where paid = ?", Payments::booked, day).stream()
                .filter(row -> row.state() != State.WITHDRAWN && row.state() != State.TOTAL)
                .filter(row ->
                        !row.payment().isDebit() && row.payment().amount().signum() > 0)
                .sorted(Comparator.comparing(Booked::id))
                .toList();
    }

    /** Those that a person has placed, or is yet to. A run gives no reason. */
    List<Booked> inHandOn(LocalDate day) {
        String query = "select * from payment where paid = ? and state in (?, ?, ?) and message_en <> '' order by id";
        return sql.list(query, Payments::booked, day, State.MATCHED, State.DOUBTFUL, State.REMOVED);
    }

    /** The stored sums that it may be part of: its list's, and those over several lists, of its day or since the last working day. */
    List<Booked> totalsWith(Payment part) {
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
                .filter(total -> total.state() == State.TOTAL)
                .toList();
    }

    /** Those that have been settled as repeats of it. */
    List<Booked> repeatsOf(Booked original) {
        return sql.list(
                "select * from payment where amount = ? and paid between ? and ? and state = ? and allotment = ?",
                Payments::booked,
                original.payment().amount(),
                original.payment().date().minusDays(SameMoney.DAYS_APART),
                original.payment().date().plusDays(SameMoney.DAYS_APART),
                State.REPEAT,
                Json.write(Allotment.pairedWith(original.id())));
    }

    List<Booked> ofAmount(Money amount, DayRange days) {
        return sql.list(
                "select * from payment where amount = ? and paid between ? and ? limit " + Sql.PAGE,
                Payments::booked,
                amount,
                days.first(),
                days.last());
    }

    /** In the order of their ids. */
    public Iterable<Booked> in(State state) {
        return Pages.rows("", id -> after(id, state, Sql.PAGE), Booked::id);
    }

    private List<Booked> after(String id, State state, int limit) {
        return sql.list(
                "select * from payment where state = ? and id > ? order by state, id limit " + limit,
                Payments::booked,
                state,
                id);
    }

    Iterable<List<Booked>> pagesIn(State state) {
        return Pages.of("", id -> after(id, state, Sql.PAGE), Booked::id);
    }

    public List<Booked> suspenseAfter(String id, int limit) {
        return Stream.of(State.values())
                .filter(State::isSuspense)
                .flatMap(state -> after(id, state, limit).stream())
                .sorted(Comparator.comparing(Booked::id))
                .limit(limit)
                .toList();
    }

    public Iterable<Booked> suspense() {
        return Pages.rows("", id -> suspenseAfter(id, Sql.PAGE), Booked::id);
    }

    public long countSuspense() {
        return Stream.of(State.values())
                .filter(State::isSuspense)
                .mapToLong(state -> sql.number("select count(*) from payment where state = ?", state))
                .sum();
    }

    void save(List<Booked> payments) {
        new Senders(sql).note(payments);
        sql.each(
                of(payments.stream().map(Booked::id).toList()).keySet(),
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

    private static Booked booked(Columns row) throws SQLException {
        return new Booked(
                row.text("id"),
                Json.read(row.text("content"), Payment.class),
                row.keyword("state", State.class),
                row.text("account"),
                row.number("entry"),
                row.message(),
                Optional.ofNullable(row.textOrNull("allotment"))
                        .map(json -> Json.read(json, Allotment.class))
                        .orElse(Allotment.NONE));
    }
}
