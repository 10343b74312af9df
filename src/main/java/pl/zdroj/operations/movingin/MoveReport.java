package pl.zdroj.operations.movingin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.ledger.model.OpeningBalance;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.plan.Forecast;
import pl.zdroj.rating.schedule.Continuity;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.OldInvoices;

/** What has come over from another system, and how its last invoices compare with what the same days would be billed here. */
public record MoveReport(
        Sql sql, AccountStates accountStates, InputRows inputRows, OldInvoices oldInvoices, AccountDataLoader loader) {
    private static final List<Column> BILLED =
            List.of(Column.text("account").key(), Column.date("from"), Column.date("to"), Column.number("gross"));

    /** @param balances by what they are owed for; overpayments aside */
    public record Counts(
            long accounts,
            long ended,
            long meters,
            long readings,
            long oldInvoices,
            Map<BalanceKind, Money> balances,
            Money overpayments) {
        public Money net() {
            return Money.sum(balances.values(), amount -> amount).plus(overpayments);
        }
    }

    /** One of the previous system's invoices, and what it comes to here, or why it does not. */
    public record Compared(String account, DayRange days, Money theirs, Outcome<Money> ours) {
        boolean agrees() {
            return ours.result().equals(Optional.of(theirs));
        }
    }

    private record Billed(String account, DayRange days, Money gross) {}

    Counts counts(Rules rules) {
        LocalDate day =
                requireNonNullElse(rules.office().goLive(), rules.today().date());
        long accounts = 0;
        long ended = 0;
        long invoices = 0;
        for (List<String> page : accountStates.all()) {
            Collection<List<Account>> rows =
                    inputRows.values(InputTable.ACCOUNTS, page).values();
            accounts += rows.size();
            ended += rows.stream()
                    .map(own -> new AccountRows(own).end())
                    .filter(end -> end != null && end.isBefore(day))
                    .count();
            invoices +=
                    oldInvoices.of(page).values().stream().mapToLong(List::size).sum();
        }
        Map<BalanceKind, Money> balances = new EnumMap<>(BalanceKind.class);
        Money overpayments = Money.ZERO;
        for (OpeningBalance balance :
                Pages.mapped(Pages.flat(inputRows.all(InputTable.OPENINGS)), InputTable.OPENINGS::value)) {
            balances.merge(
                    requireNonNullElse(balance.kind(), BalanceKind.PRINCIPAL),
                    balance.amount().notBelowZero(),
                    Money::plus);
            overpayments = overpayments.plus(balance.amount().min(Money.ZERO));
        }
        return new Counts(
                accounts,
                ended,
                sql.number(
                        "select count(distinct row_key) from meter_row where content is not null and row_key not like '% @%'"),
                sql.number("select count(*) from reading_row where content is not null"),
                invoices,
                balances,
                overpayments);
    }

    void findBreaks(Rules rules, Consumer<Continuity.Break> each) {
        for (List<String> page : accountStates.all()) {
            loader.of(page).forEach(data -> Continuity.breaks(data, rules).forEach(each));
        }
    }

    /** Each account's last imported invoice that has any water or sewage. */
    void compareOldInvoices(Rules rules, Consumer<Compared> each) {
        for (List<String> page : accountStates.all()) {
            compare(
                    rules,
                    new TreeMap<>(oldInvoices.of(page))
                            .values().stream()
                                    .flatMap(own -> own.stream()
                                            .filter(invoice -> invoice.lines().stream()
                                                    .anyMatch(line -> line.kind() != LineKind.ITEM))
                                            .reduce((earlier, later) -> later)
                                            .stream())
                                    .map(invoice -> new Billed(invoice.account(), invoice.period(), invoice.gross()))
                                    .toList(),
                    each);
        }
    }

    /** @throws Refusal at the first row that cannot be read */
    void compareTable(Path file, Rules rules, Consumer<Compared> each) {
        List<Billed> page = new ArrayList<>();
        new Table(file.toString(), BILLED).read(file, row -> {
            try {
                row.requireWhole();
                page.add(new Billed(
                        row.id("account"),
                        new DayRange(
                                row.date("from"),
                                requireNonNullElseGet(row.endDate("to", row.date("from")), () -> row.date("to"))),
                        row.money("gross")));
            } catch (BadCell bad) {
                throw new Refusal(bad.at(file.toString(), row.line()));
            }
            if (page.size() == Sql.PAGE) {
                compare(rules, page, each);
                page.clear();
            }
        });
        compare(rules, page, each);
    }

    private void compare(Rules rules, List<Billed> invoices, Consumer<Compared> each) {
        Map<String, AccountData> dataById =
                loader.of(invoices.stream().map(Billed::account).distinct().toList()).stream()
                        .collect(toMap(AccountData::id, data -> data));
        for (Billed invoice : invoices) {
            AccountData data = requireNonNull(dataById.get(invoice.account()));
            each.accept(new Compared(
                    invoice.account(),
                    invoice.days(),
                    invoice.gross(),
                    data.rows().isEmpty()
                            ? Outcome.held(HoldReason.BAD_ROW, "cli.unknown_account", invoice.account())
                            : Forecast.inParallel(data, rules, invoice.days())
                                    .map(bill -> Totals.of(bill.chargedLines()).gross())));
        }
    }
}
