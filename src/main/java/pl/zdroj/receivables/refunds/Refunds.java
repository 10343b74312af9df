package pl.zdroj.receivables.refunds;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.KeyPages;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.register.bank.ElixirOrders;

/** The table of refunds. An account has at most one request that waits, and every way of paying it passes through {@link #paid}. */
public record Refunds(Sql sql, Journal journal, AccountBooks accountBooks) {

    public List<Refund> of(String account) {
        return list("account = ? order by serial", account);
    }

    List<Refund> in(Refund.State state) {
        return list("state = ? order by account, serial", state);
    }

    List<Refund> ofBatch(long batch) {
        return list("batch = ? and state <> ? order by account, serial", batch, Refund.State.CANCELLED);
    }

    long lastBatch() {
        return sql.number("select max(batch) from refund");
    }

    public Iterable<Refund> all() {
        return Pages.flat(Pages.mapped(
                KeyPages.of(sql, "account", "select distinct account from refund where account > ? order by account"),
                page -> page.stream().flatMap(account -> of(account).stream()).toList()));
    }

    public Optional<Refund> openRequest(String account) {
        return of(account).stream()
                .filter(refund -> refund.state() == Refund.State.ASKED)
                .findFirst();
    }

    /** Those of this amount whose debit has yet to be seen. */
    public List<Refund> awaitingDebit(Money amount) {
        return list("state = ? and amount = ? order by account, serial", Refund.State.BOOKED, amount);
    }

    /** Whether a credit is one of the account's transfers, which the customer's bank has sent back under its own title. */
    public boolean cameBack(String account, Payment credit) {
        return !credit.isDebit()
                && Vocabulary.fold(credit.title()).contains(Vocabulary.fold(ElixirOrders.REFUND))
                && of(account).stream()
                        .anyMatch(refund -> refund.amount().equals(credit.amount())
                                && (refund.state() == Refund.State.BOOKED || refund.state() == Refund.State.PAID));
    }

    /** Also one that has no row, such as a payout that nobody had asked for. */
    public Refund ofEntry(Entry.Posted posted) {
        List<Refund> own = of(posted.entry().account());
        return own.stream()
                .filter(refund -> refund.entry() == posted.id())
                .findFirst()
                .orElseGet(() -> new Refund(
                        posted.entry().account(),
                        own.size() + 1,
                        Refund.State.BOOKED,
                        posted.entry().owed(),
                        null,
                        null,
                        posted.id(),
                        0,
                        null));
    }

    /**
     * Records a request and reserves its amount. It takes the place of one that waits, and keeps the earlier deadline.
     *
     * @param to none for payment at the desk
     */
    Refund ask(String account, Money amount, @Nullable BankAccount to, LocalDate on) {
        Optional<Refund> earlier = openRequest(account);
        Money held = accountBooks.of(account).settledOn(Days.NEVER).reserved();
        Refund request = new Refund(
                account,
                earlier.map(Refund::serial).orElseGet(() -> nextSerial(account)),
                Refund.State.ASKED,
                amount,
                Days.earlier(earlier.map(Refund::askedOn).orElse(on), on),
                to,
                0,
                0,
                earlier.filter(covered -> amount.compareTo(held) <= 0)
                        .map(Refund::reservedAfter)
                        .orElseGet(journal::lastId));
        save(request);
        return request;
    }

    /** It answers the account's request, if there is one. Whatever more was asked for still waits. */
    public void paid(String account, Money amount, long entry, Payout how) {
        Optional<Refund> waiting = openRequest(account);
        if (waiting.isEmpty() && how instanceof Payout.AtDesk) {
            return;
        }
        save(new Refund(
                account,
                waiting.map(Refund::serial).orElseGet(() -> nextSerial(account)),
                how instanceof Payout.AtDesk ? Refund.State.PAID : Refund.State.BOOKED,
                amount,
                waiting.map(Refund::askedOn).orElse(null),
                how instanceof Payout.InFile file
                        ? file.to()
                        : waiting.map(Refund::bankAccount).orElse(null),
                entry,
                how instanceof Payout.InFile file ? file.batch() : 0,
                waiting.map(Refund::reservedAfter).orElse(null)));
        waiting.filter(request -> request.amount().compareTo(amount) > 0)
                .ifPresent(request -> save(request.waitingFor(request.amount().minus(amount), nextSerial(account))));
    }

    /** For an entry that is undone. If it had answered a request, that waits again. */
    public void unpaid(Entry.Posted posted) {
        Refund undone = ofEntry(posted);
        boolean byTransfer = posted.entry().on(LedgerRole.BANK).signum() != 0;
        if (byTransfer && undone.state() == Refund.State.PAID) {
            throw Refusal.of("refund.already_paid", undone.amount());
        } else if (byTransfer || undone.askedOn() != null) {
            save(undone.in(Refund.State.CANCELLED));
        }
        if (undone.askedOn() != null) {
            askAgain(undone, undone.askedOn());
        }
    }

    private void askAgain(Refund undone, LocalDate first) {
        Optional<Refund> rest = openRequest(undone.account());
        Refund later = rest.orElse(undone);
        save(new Refund(
                undone.account(),
                rest.map(Refund::serial).orElseGet(() -> nextSerial(undone.account())),
                Refund.State.ASKED,
                undone.amount().plus(rest.map(Refund::amount).orElse(Money.ZERO)),
                Days.earlier(first, requireNonNull(later.askedOn())),
                later.bankAccount(),
                0,
                0,
                requireNonNullElseGet(later.reservedAfter(), journal::lastId)));
    }

    private int nextSerial(String account) {
        return of(account).size() + 1;
    }

    public void save(Refund refund) {
        sql.update("delete from refund where account = ? and serial = ?", refund.account(), refund.serial());
        sql.update(
                "insert into refund (account, serial, state, amount, batch, reserved_after, paid_by, content) values (?, ?, ?, ?, ?, ?, ?, ?)",
                refund.account(),
                refund.serial(),
                refund.state(),
                refund.amount(),
                refund.batch(),
                refund.reservedAfter(),
                refund.entry(),
                Json.write(refund));
    }

    private List<Refund> list(String condition, Object... values) {
        return sql.list(
                "select content from refund where " + condition,
                row -> Json.read(row.text("content"), Refund.class),
                values);
    }

    /** Tells of any request that still waits. */
    public ChangeResult withRequest(String account, ChangeResult done) {
        return openRequest(account)
                .map(rest -> done.and(
                        Text.of("refund.still_waits", account, rest.amount(), requireNonNull(rest.deadline()))))
                .orElse(done);
    }
}
