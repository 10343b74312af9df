package pl.zdroj.reports.exports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Forecast;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Planner;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.tariffs.model.Service;

/** The sales for days up to a day that no document issued by then covers. */
final class Accrual {
    private final Sql sql;
    private final LocalDate day;
    private final ChartOfAccounts chart;
    private final Map<Integer, Rules> rulesByCycle = new HashMap<>();

    /** Where a figure comes from, the surest first. */
    enum Basis implements Labelled {
        /** A later invoice. */
        INVOICED,
        /** The bill that the readings so far, or the usual estimate, would give. */
        CALCULATED,
        /** The last bill's daily amount, for an account that cannot be billed. */
        LAST_BILL,
        /** Nothing: it cannot be billed, and never has been. */
        UNKNOWN;

        @Override
        public Text label() {
            return Text.of("basis_of." + code());
        }
    }

    private record Piece(Account account, Revenue revenue, DayRange days, Money net, Basis basis, String number) {}

    Accrual(Sql sql, LocalDate day, ChartOfAccounts chart) {
        this.sql = sql;
        this.day = day;
        this.chart = chart;
    }

    Listing byAccount() {
        return new Listing(
                "accrual",
                List.of("account", "name", "service", "from", "to", "net", "estimated", "basis", "documents"),
                Pages.flat(Pages.mapped(
                        pieces(),
                        page -> page.stream()
                                .collect(Collectors.groupingBy(
                                        piece -> List.of(
                                                piece.account().id(),
                                                piece.revenue().role(),
                                                piece.basis() == Basis.INVOICED),
                                        LinkedHashMap::new,
                                        Collectors.toList()))
                                .values()
                                .stream()
                                .map(Accrual::row)
                                .toList())));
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
                first.basis() == Basis.INVOICED ? "no" : "yes",
                Collections.max(pieces, Comparator.comparing(Piece::basis)).basis(),
                pieces.stream().map(Piece::number).distinct().collect(joining(" ")));
    }

    /** The entry on the day, and its reversal on the next. Neither is in the journal, where the invoices will be. */
    Listing entry() {
        Map<Revenue, Money> sums = new TreeMap<>();
        Pages.flat(pieces()).forEach(piece -> sums.merge(piece.revenue(), piece.net(), Money::plus));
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

    private Iterable<List<Piece>> pieces() {
        return Pages.mapped(new AccountStates(sql).all(), page -> {
            // A reissued invoice bills days again that its first issue had covered.
            Set<BilledPeriods.Key> covered = new Documents(sql)
                    .ofAccounts(page).stream()
                            .filter(document -> !document.issued().isAfter(day) && document.namesItsBill())
                            .map(document -> new BilledPeriods.Key(
                                    document.account(), document.revision().start(), 0, 0))
                            .collect(Collectors.toSet());
            return new AccountDataLoader(sql)
                    .of(page).stream()
                            .filter(dossier -> !dossier.rows().isEmpty())
                            .flatMap(dossier -> Stream.concat(invoicedLater(dossier, covered), estimated(dossier)))
                            .toList();
        });
    }

    private Stream<Piece> invoicedLater(AccountData dossier, Set<BilledPeriods.Key> covered) {
        Stream<BilledPeriod> extras =
                dossier.charges().all().isEmpty() ? Stream.empty() : dossier.charges().extraBills().get().stream();
        return Stream.concat(
                        recentPeriods(dossier).stream()
                                .filter(period -> !covered.contains(new BilledPeriods.Key(
                                        dossier.id(), period.bill().period().first(), 0, 0))),
                        extras)
                .filter(period -> isLater(period) && !period.bill().terms().old())
                .flatMap(period -> upToTheDay(
                        period, Basis.INVOICED, requireNonNull(period.invoice()).number()));
    }

    /** Back to one that was invoiced by the day. */
    private List<BilledPeriod> recentPeriods(AccountData dossier) {
        BilledPeriod latest = dossier.past().latest();
        if (latest == null || (latest.invoice() != null && !isLater(latest))) {
            return List.of();
        }
        List<BilledPeriod> recent = dossier.past().archive().reaching(day.minusYears(1));
        return recent.stream().anyMatch(period -> period.invoice() != null && !isLater(period))
                ? recent
                : dossier.past().archive().reaching(Days.ALWAYS);
    }

    private boolean isLater(BilledPeriod period) {
        return period.invoice() != null && period.invoice().issued().isAfter(day);
    }

    private Stream<Piece> upToTheDay(BilledPeriod period, Basis basis, String number) {
        return period.charges().stream()
                .flatMap(line -> line
                        .days()
                        .upTo(day)
                        .map(days -> piece(period.bill().account(), line, days, line.days(), basis, number))
                        .stream());
    }

    private Piece piece(Account account, Line line, DayRange days, DayRange of, Basis basis, String number) {
        return new Piece(
                account,
                Revenue.of(line, account.supply().customerClass(), chart),
                days,
                new Money(Ratio.of(line.net().zloty())
                        .times(days.length())
                        .over(of.length())
                        .rounded(2)),
                basis,
                number);
    }

    private Stream<Piece> estimated(AccountData dossier) {
        AccountRows rows = new AccountRows(dossier.rows());
        Account row = rows.on(day);
        LocalDate billedTo = dossier.past().standing().billedTo();
        if (billedTo != null
                && !billedTo.isBefore(Days.earlier(day, rows.end()))
                && dossier.charges().all().isEmpty()) {
            return Stream.empty();
        }
        // By then the period that holds the day is over, and its reading is no longer awaited.
        Rules rules = rulesByCycle.computeIfAbsent(
                row.contract().cycle(),
                cycle -> RunRules.after(sql, new Runs(sql).last().orElseThrow(), day.plusMonths(cycle + 2L)));
        List<BilledPeriod> coming = new Planner(rules, RunRequest.Billing.ALL)
                .plan(dossier).changes().stream()
                        .filter(change -> change.before() == null)
                        .map(Change::after)
                        .toList();
        LocalDate reached = coming.stream()
                .filter(period -> period.bill().extra() == null)
                .map(period -> period.bill().period().last())
                .reduce(
                        requireNonNullElse(
                                billedTo,
                                Forecast.nextPeriod(dossier, rules)
                                        .map(next -> next.days().first().minusDays(1))
                                        .orElse(day)),
                        Days::later);
        return Stream.concat(
                coming.stream().flatMap(period -> upToTheDay(period, Basis.CALCULATED, "")),
                DayRange.ifAny(reached.plusDays(1), Days.earlier(day, rows.end()))
                        .filter(days -> row.contract().hasPeriods())
                        .stream()
                        .flatMap(days -> byLastBill(
                                row,
                                coming.isEmpty() ? dossier.past().latest() : coming.get(coming.size() - 1),
                                days)));
    }

    private Stream<Piece> byLastBill(Account row, @Nullable BilledPeriod last, DayRange days) {
        if (last == null) {
            return row.supply().services().each().stream()
                    .map(service -> service == Service.WATER ? LedgerRole.WATER : LedgerRole.SEWAGE)
                    .map(role ->
                            new Piece(row, new Revenue(role, chart.number(role)), days, Money.ZERO, Basis.UNKNOWN, ""));
        }
        return last.bill().chargedLines().stream()
                .filter(line -> line.kind() != LineKind.SURCHARGE
                        && (line.item() == null || line.item().recurrence() != null))
                .map(line -> piece(row, line, days, last.bill().period(), Basis.LAST_BILL, ""));
    }
}
