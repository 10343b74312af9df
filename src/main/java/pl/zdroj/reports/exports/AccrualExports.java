package pl.zdroj.reports.exports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static pl.zdroj.reports.exports.Export.Filter.ACCOUNT;
import static pl.zdroj.reports.exports.Export.Filter.AS_OF;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.invoicing.posting.Revenue;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.reports.exports.Accrual.Piece;

/** The exports of sales that are not yet invoiced. */
public record AccrualExports(
        RunRules runRules,
        AccountStates accountStates,
        AccountDataLoader loader,
        Documents documents,
        Runs runs,
        Supplier<ChartOfAccounts> chartOfAccounts) {
    static final List<Export> ALL = List.of(
            Export.table("accrual", (from, order) -> from.accruals().byAccount(order.lastDay()), AS_OF, ACCOUNT)
                    .remarking("accrual.entry_apart"),
            Export.table("accrual_entry", (from, order) -> from.accruals().entry(order.lastDay()), AS_OF));

    private Listing byAccount(LocalDate day) {
        Function<Piece, List<Object>> row =
                piece -> List.of(piece.account().id(), piece.revenue().role(), piece.basis() == Accrual.Basis.INVOICED);
        Iterable<List<Piece>> rows = Pages.flat(Pages.mapped(
                pieces(day, chartOfAccounts.get()),
                page -> page.stream()
                        .collect(groupingBy(row, LinkedHashMap::new, Collectors.toList()))
                        .values()));
        return new Listing(
                "accrual",
                List.of("account", "name", "service", "from", "to", "net", "estimated", "basis", "documents"),
                Pages.mapped(rows, AccrualExports::row));
    }

    private static List<@Nullable Object> row(List<Piece> pieces) {
        Piece first = pieces.get(0);
        DayRange days = pieces.stream().map(Piece::days).reduce(first.days(), DayRange::spanning);
        return Sql.values(
                first.account().id(),
                first.account().buyer().address().name(),
                first.revenue().role(),
                days.first(),
                days.last(),
                Money.sum(pieces, Piece::net),
                first.basis() == Accrual.Basis.INVOICED ? "no" : "yes",
                Collections.max(pieces, Comparator.comparing(Piece::basis)).basis(),
                pieces.stream().map(Piece::number).distinct().collect(joining(" ")));
    }

    /** The entry on the day, and its reversal on the next. Neither is in the journal, where the invoices will be. */
    private Listing entry(LocalDate day) {
        ChartOfAccounts chart = chartOfAccounts.get();
        Map<Revenue, Money> sums = new TreeMap<>();
        Pages.flat(pieces(day, chart)).forEach(piece -> sums.merge(piece.revenue(), piece.net(), Money::plus));
        sums.values().removeIf(net -> net.signum() == 0);
        List<Entry.Leg> legs =
                new ArrayList<>(List.of(chart.leg(LedgerRole.ACCRUALS, Money.sum(sums.values(), net -> net))));
        sums.forEach((revenue, net) -> legs.add(new Entry.Leg(revenue.role(), revenue.number(), net.negated())));
        List<List<@Nullable Object>> rows = new ArrayList<>();
        legs.forEach(leg -> rows.add(Sql.values(
                day,
                "accrual",
                leg.number(),
                leg.role(),
                leg.amount().notBelowZero(),
                leg.amount().negated().notBelowZero())));
        legs.forEach(leg -> rows.add(Sql.values(
                day.plusDays(1),
                Entry.EntryType.REVERSAL,
                leg.number(),
                leg.role(),
                leg.amount().negated().notBelowZero(),
                leg.amount().notBelowZero())));
        return new Listing("accrual_entry", List.of("date", "kind", "ledger_account", "role", "debit", "credit"), rows);
    }

    private Iterable<List<Piece>> pieces(LocalDate day, ChartOfAccounts chart) {
        Map<Integer, Rules> rules = new HashMap<>();
        // By then the period that holds the day is over, and its reading is no longer awaited.
        Function<Integer, Rules> afterPeriod =
                cycle -> runRules.after(runs.last().orElseThrow(), day.plusMonths(cycle + 2L));
        Accrual accrual = new Accrual(day, chart, cycle -> rules.computeIfAbsent(cycle, afterPeriod));
        return Pages.mapped(accountStates.all(), page -> accrual.of(loader.of(page), documents.ofAccounts(page)));
    }
}
