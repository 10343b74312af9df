package pl.zdroj.receivables.payments;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/**
 * An account that has a payer gets no invoice, so what is paid to it beyond its own debts goes on to the payer. Each such move is two entries
 * in a row, the account's and the payer's, with the payment's reference and day. It is undone when the payment is.
 */
public record PayerCredit(
        Sql sql,
        Journal journal,
        AccountBooks accountBooks,
        AccountLinks accountLinks,
        AccountStates accountStates,
        InputRows inputRows,
        Supplier<ChartOfAccounts> chart) {
    private static final Set<Entry.EntryType> MONEY =
            EnumSet.of(Entry.EntryType.PAYMENT, Entry.EntryType.ASSIGNMENT, Entry.EntryType.OPENING);

    /** Whether the document is the account's own, or that of a payer that it has had. */
    boolean mayPay(String account, String document) {
        List<String> debtors = new ArrayList<>(List.of(account));
        accountLinks.payersOf(List.of(account)).forEach(link -> debtors.add(link.named()));
        return journal.of(debtors).values().stream()
                .flatMap(List::stream)
                .anyMatch(posted -> posted.entry().isOf(document));
    }

    /** Does some work on the journal, and then follows it up, in the caller's transaction. */
    void after(Runnable work) {
        long last = journal.lastId();
        work.run();
        followEntriesFrom(last + 1);
    }

    public void followEntriesFrom(long first) {
        settle(
                "select distinct e.account from entry e where e.id >= ? and exists (select 1 from payer_link l where l.account = e.account)",
                first);
    }

    /** For money that was there before: a payer may be named with a past date, and a correction may free a payment. */
    void passOnAll() {
        settle(
                "select distinct l.account from payer_link l join balance b on b.account = l.account where b.amount < ?",
                0);
    }

    private void settle(String accounts, long value) {
        if (sql.number("select 1 from payer_link limit 1") > 0) {
            Pages.cut(sql.list(accounts, row -> row.text("account"), value), Sql.PAGE)
                    .forEach(page -> sql.inTransaction(() -> {
                        takeBack(page);
                        passOn(page);
                    }));
        }
    }

    private void takeBack(List<String> accounts) {

        UnaryOperator<LocalDate> open = journal.openDays();
        List<Entry> reversals = new ArrayList<>();
        journal.of(accounts).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(account -> {
                    List<Entry.Posted> standing = Entry.standing(account.getValue());
                    for (Entry.Posted move :
                            standing.stream().filter(PayerCredit::isMove).toList()) {
                        if (standing.stream()
                                .noneMatch(paid -> isMoney(paid) && paid.id() < move.id() && isSame(paid, move))) {
                            LocalDate day = open.apply(lastDay(account.getValue().stream()
                                    .filter(posted -> isSame(posted, move))
                                    .toList()));
                            reversals.add(Entry.reversal(move, day));
                            reversals.add(
                                    Entry.reversal(journal.byId(move.id() + 1).orElseThrow(), day));
                        }
                    }
                });
        journal.add(reversals);
    }

    private void passOn(List<String> accounts) {

        UnaryOperator<LocalDate> open = journal.openDays();
        Map<String, Money> toPay = accountBooks.toPay(accounts);
        List<String> overpaid = accounts.stream()
                .filter(account -> toPay.getOrDefault(account, Money.ZERO).signum() < 0)
                .sorted()
                .toList();
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, overpaid);
        Map<String, AccountStates.State> states = accountStates.of(overpaid);
        Set<String> known = accountStates
                .of(rows.values().stream()
                        .flatMap(List::stream)
                        .flatMap(row -> Optional.ofNullable(row.arranged().payer()).stream())
                        .toList())
                .keySet();
        Map<String, List<Entry.Posted>> entries = journal.of(overpaid);
        ChartOfAccounts ledger = chart.get();
        List<Entry> moves = new ArrayList<>();
        for (String account : overpaid.stream().filter(rows::containsKey).toList()) {
            AccountRows history = new AccountRows(rows.getOrDefault(account, List.of()));
            List<Entry.Posted> own = entries.getOrDefault(account, List.of());
            if (!awaitsOwnInvoice(history, states.get(account))) {
                unspent(own, toPay.getOrDefault(account, Money.ZERO).negated()).forEach((paid, amount) -> {
                    String payer =
                            history.on(paid.entry().effective()).arranged().payer();
                    if (payer != null && known.contains(payer)) {
                        // Not before whatever has freed it, such as a correction.
                        LocalDate day = open.apply(lastDay(own.stream()
                                .filter(posted -> posted.equals(paid) || !(isMoney(posted) || isMove(posted)))
                                .toList()));
                        moves.add(half(ledger, paid.entry(), account, day, amount));
                        moves.add(half(ledger, paid.entry(), payer, day, amount.negated()));
                    }
                });
            }
        }
        journal.add(moves);
    }

    /** Whether its next period is still its own to pay. */
    private static boolean awaitsOwnInvoice(AccountRows history, AccountStates.@Nullable State state) {
        return history.periodAfter((state == null || state.lastPeriod() == null) ? null : state.dataUsedTo())
                .filter(period -> period.account().arranged().payer() == null)
                .isPresent();
    }

    /** Older money is spent first, so an overpayment is made of the latest payments. */
    private static Map<Entry.Posted, Money> unspent(List<Entry.Posted> entries, Money overpayment) {
        List<Entry.Posted> standing = Entry.standing(entries);
        Map<String, Money> moved = standing.stream()
                .filter(PayerCredit::isMove)
                .collect(toMap(
                        move -> move.entry().reference(), move -> move.entry().owed(), Money::plus, HashMap::new));
        Map<Entry.Posted, Money> unspent = new LinkedHashMap<>();
        Money left = overpayment;
        for (Entry.Posted paid : standing.stream()
                .filter(PayerCredit::isMoney)
                .sorted(Comparator.comparing(
                                (Entry.Posted posted) -> posted.entry().effective())
                        .thenComparing(Entry.Posted::id)
                        .reversed())
                .toList()) {
            Money whole = paid.entry().owed().negated();
            Money gone =
                    moved.getOrDefault(paid.entry().reference(), Money.ZERO).min(whole);
            moved.merge(paid.entry().reference(), gone.negated(), Money::plus);
            Money part = whole.minus(gone).min(left);
            if (part.signum() > 0) {
                unspent.put(paid, part);
                left = left.minus(part);
            }
        }
        return unspent;
    }

    private static Entry half(ChartOfAccounts chart, Entry paid, String account, LocalDate day, Money owed) {
        boolean payers = owed.signum() < 0;
        return new Entry(
                Entry.EntryType.TO_PAYER,
                account,
                paid.reference(),
                day,
                paid.effective(),
                null,
                payers ? paid.settles() : null,
                null,
                chart.move(owed, LedgerRole.RECEIVABLES, LedgerRole.SUSPENSE),
                null,
                payers ? paid.alsoSettles() : null);
    }

    private static boolean isMoney(Entry.Posted posted) {
        return MONEY.contains(posted.entry().kind()) && posted.entry().owed().signum() < 0;
    }

    private static boolean isMove(Entry.Posted posted) {
        return posted.entry().kind() == Entry.EntryType.TO_PAYER
                && posted.entry().owed().signum() > 0;
    }

    private static boolean isSame(Entry.Posted one, Entry.Posted other) {
        return one.entry().reference().equals(other.entry().reference());
    }

    private static LocalDate lastDay(List<Entry.Posted> entries) {
        return entries.stream().map(posted -> posted.entry().booked()).reduce(Days.ALWAYS, Days::later);
    }
}
