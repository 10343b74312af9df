package pl.zdroj.receivables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pl.zdroj.account.Account;
import pl.zdroj.account.AccountRows;
import pl.zdroj.intake.InterestRates;
import pl.zdroj.invoicing.DocumentType;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.Issuer;
import pl.zdroj.invoicing.KsefStamps;
import pl.zdroj.invoicing.Series;
import pl.zdroj.journal.Journal;
import pl.zdroj.money.Debt;
import pl.zdroj.money.DunningTerms;
import pl.zdroj.money.Entry;
import pl.zdroj.money.Interest;
import pl.zdroj.money.Role;
import pl.zdroj.money.Settlement;
import pl.zdroj.money.internal.InterestKinds;
import pl.zdroj.rating.Mandate;
import pl.zdroj.rating.Warning;
import pl.zdroj.store.InputRows;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.Marker;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;
import pl.zdroj.store.Warnings;
import pl.zdroj.text.Text;
import pl.zdroj.values.BankAccount;
import pl.zdroj.values.Days;
import pl.zdroj.values.Money;
import pl.zdroj.values.WorkingDays;

/** Works out a run's interest notes or reminders. An account that has had its letter is not due another, so it can be repeated. */
public final class Dunning {
    private static final int DAYS_TO_ANSWER = 21;
    private static final int NAMED = 5;

    private final Sql sql;
    private final Run run;
    private final Issuer issuer;
    private final DunningTerms terms;
    private final Interest interest;
    private final SuspenseHints suspense;
    private final DocumentType type;

    public Dunning(Sql sql, Run run) {
        this.sql = sql;
        this.run = run;
        this.issuer = new Documents(sql).issuer(run.id());
        this.terms = issuer.dunning();
        this.interest = new Interest(InterestRates.inForce(sql));
        this.suspense = new SuspenseHints(sql, issuer.accountPrefix());
        this.type = run.mandate().action() == Mandate.Action.CHARGE_INTEREST
                ? DocumentType.INTEREST_NOTE
                : DocumentType.REMINDER;
        if (!new Journal(sql).knowsPayments()) {
            warn(Warning.general(Text.of("interest.no_payments")));
        }
    }

    /** What a letter would ask for: interest, or arrears. */
    private record Demand(List<Interest.Charge> charges, List<Letter.Arrear> arrears) {}

    /** The last run in which an account went without its note for want of a rate. */
    public static Marker rateMissing(Sql sql) {
        return new Marker(sql, "run lacking a rate");
    }

    /** Numbers the accounts' letters and books their interest, in the caller's transaction. */
    public List<Letter> issue(List<String> accounts) {
        Journal journal = new Journal(sql);
        Map<String, List<Entry.Posted>> entries = journal.of(accounts);
        Map<String, List<Account>> rows = new InputRows(sql).values(InputTable.ACCOUNTS, accounts);
        Map<String, List<Letter>> earlier = new Letters(sql).ofAccounts(accounts);
        Set<String> notInKsef = notInKsef(accounts);
        Function<String, BankAccount> bankAccounts = issuer.bankAccounts(sql, accounts);
        Series series = new Series(sql, issuer.numbering());
        long lastId = new Letters(sql).lastId();
        List<Letter> letters = new ArrayList<>();
        for (String account : accounts.stream().filter(rows::containsKey).toList()) {
            AccountRows history = new AccountRows(requireNonNull(rows.get(account)));
            List<Debt> debts = new Settlement(entries.getOrDefault(account, List.of()), run.date()).debts();
            Optional<Demand> demand = demand(history, debts, earlier.getOrDefault(account, List.of()), notInKsef);
            if (demand.isPresent()) {
                Account today = history.on(run.date());
                letters.add(new Letter(
                        ++lastId,
                        run.id(),
                        type,
                        series.next(type, run.date()),
                        run.date(),
                        WorkingDays.onOrAfter(run.date().plusDays(DAYS_TO_ANSWER)),
                        account,
                        today.buyer(),
                        today.contact(),
                        bankAccounts.apply(account),
                        demand.get().charges(),
                        demand.get().arrears()));
            }
        }
        series.save();
        journal.add(letters.stream()
                .filter(letter -> type == DocumentType.INTEREST_NOTE)
                .map(this::entry)
                .toList());
        return letters;
    }

    /** Until a document has its KSeF number it is neither printed nor mailed, so the customer has never seen it. */
    private Set<String> notInKsef(List<String> accounts) {
        List<String> numbers = new Documents(sql)
                .ofAccounts(accounts).stream()
                        .filter(document -> document.details().ksef())
                        .map(document -> document.number().text())
                        .toList();
        Set<String> lacking = new HashSet<>(numbers);
        lacking.removeAll(new KsefStamps(sql).of(numbers).keySet());
        return lacking;
    }

    private Optional<Demand> demand(AccountRows history, List<Debt> debts, List<Letter> sent, Set<String> notInKsef) {
        Account today = history.on(run.date());
        List<Debt> delivered = debts.stream()
                .filter(debt -> !notInKsef.contains(debt.entry().reference()))
                .toList();
        List<String> undelivered = debts.stream()
                .filter(debt -> debt.open().signum() > 0 && debt.due().isBefore(run.date()))
                .map(debt -> debt.entry().reference())
                .filter(notInKsef::contains)
                .toList();
        if (!undelivered.isEmpty()) {
            warn(new Warning(today.id(), Text.of("dunning.not_in_ksef", Text.firstOf(undelivered, NAMED))));
        }
        Demand demand = type == DocumentType.INTEREST_NOTE
                ? new Demand(
                        charges(
                                delivered,
                                history,
                                sent.stream()
                                        .flatMap(letter -> letter.charges().stream())
                                        .filter(charge -> !notInKsef.contains(charge.document()))
                                        .toList()),
                        List.of())
                : new Demand(List.of(), arrears(delivered, sent));
        if (demand.charges().isEmpty() && demand.arrears().isEmpty()) {
            return Optional.empty();
        }
        Optional<String> payment = suspense.paymentOf(today, debts);
        payment.ifPresent(id -> warn(new Warning(today.id(), Text.of("dunning.in_suspense", id))));
        return payment.isPresent() ? Optional.empty() : Optional.of(demand);
    }

    private List<Interest.Charge> charges(List<Debt> debts, AccountRows history, List<Interest.Charge> earlier) {
        Interest.Result result = interest.on(
                debts, debt -> InterestKinds.of(history.on(debt.entry().effective())), earlier, run.date());
        if (result instanceof Interest.NoRate gap) {
            warn(Warning.general(Text.of("interest.no_rate", gap.kind(), gap.day())));
            rateMissing(sql).set(run.id());
        }
        return result instanceof Interest.Due due && reaches(due.total(), terms.interestMinimum())
                ? due.charges()
                : List.of();
    }

    private void warn(Warning warning) {
        new Warnings(sql).add(run.id(), List.of(warning));
    }

    private List<Letter.Arrear> arrears(List<Debt> debts, List<Letter> sent) {
        List<Letter.Arrear> overdue = debts.stream()
                .filter(debt -> debt.open().signum() > 0 && debt.due().isBefore(run.date()))
                .map(debt -> new Letter.Arrear(debt.entry().reference(), debt.due(), debt.amount(), debt.open()))
                .toList();
        boolean ripe = overdue.stream().anyMatch(arrear -> Days.between(arrear.due(), run.date()) >= terms.graceDays());
        boolean recent = sent.stream()
                .anyMatch(letter -> letter.type() == DocumentType.REMINDER
                        && Days.between(letter.issued(), run.date()) < terms.repeatDays());
        return ripe && !recent && reaches(Money.sum(overdue, Letter.Arrear::open), terms.reminderMinimum())
                ? overdue
                : List.of();
    }

    private static boolean reaches(Money amount, Money minimum) {
        return amount.signum() > 0 && amount.compareTo(minimum) >= 0;
    }

    private Entry entry(Letter note) {
        return new Entry(
                Entry.Kind.INTEREST,
                note.account(),
                note.number().text(),
                note.issued(),
                note.issued(),
                note.due(),
                null,
                null,
                issuer.chart().move(note.amount(), Role.RECEIVABLES, Role.INTEREST));
    }
}
