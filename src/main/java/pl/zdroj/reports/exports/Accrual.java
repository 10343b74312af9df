package pl.zdroj.reports.exports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.posting.Revenue;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.LedgerRole;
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
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.plan.Forecast;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.tariffs.model.Service;

/**
 * The sales for days up to a day that no document issued by then covers.
 *
 * @param rulesByCycle those by which to bill an account of so many months a period
 */
record Accrual(LocalDate day, ChartOfAccounts chart, IntFunction<Rules> rulesByCycle) {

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

    record Piece(Account account, Revenue revenue, DayRange days, Money net, Basis basis, String number) {}

    /** @param issued the documents of these accounts */
    List<Piece> of(List<AccountData> accounts, List<Document> issued) {
        // A reissued invoice bills days again that its first issue had covered.
        Set<BilledPeriods.Key> covered = issued.stream()
                .filter(document -> !document.issued().isAfter(day) && document.namesItsBill())
                .map(document -> new BilledPeriods.Key(
                        document.account(), document.revision().start(), 0, 0))
                .collect(toSet());
        return accounts.stream()
                .filter(data -> !data.rows().isEmpty())
                .flatMap(data -> Stream.concat(invoicedLater(data, covered), estimated(data)))
                .toList();
    }

    private Stream<Piece> invoicedLater(AccountData data, Set<BilledPeriods.Key> covered) {
        Stream<BilledPeriod> extras =
                data.charges().all().isEmpty() ? Stream.empty() : data.charges().extraBills().get().stream();
        return Stream.concat(
                        recentPeriods(data).stream()
                                .filter(period -> !covered.contains(new BilledPeriods.Key(
                                        data.id(), period.bill().period().first(), 0, 0))),
                        extras)
                .filter(period -> isLater(period) && !period.bill().terms().old())
                .flatMap(period -> upToTheDay(
                        period, Basis.INVOICED, requireNonNull(period.invoice()).number()));
    }

    /** Back to one that was invoiced by the day. */
    private List<BilledPeriod> recentPeriods(AccountData data) {
        BilledPeriod latest = data.past().latest();
        if (latest == null || (latest.invoice() != null && !isLater(latest))) {
            return List.of();
        }
        List<BilledPeriod> recent = data.past().archive().reaching(day.minusYears(1));
        return recent.stream().anyMatch(period -> period.invoice() != null && !isLater(period))
                ? recent
                : data.past().archive().reaching(Days.ALWAYS);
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

    private Stream<Piece> estimated(AccountData data) {
        AccountRows rows = new AccountRows(data.rows());
        Account row = rows.on(day);
        LocalDate billedTo = data.past().carryOver().billedTo();
        if (billedTo != null
                && !billedTo.isBefore(Days.earlier(day, rows.end()))
                && data.charges().all().isEmpty()) {
            return Stream.empty();
        }
        Rules rules = rulesByCycle.apply(row.contract().cycle());
        List<BilledPeriod> coming = new Planner(rules, RunRequest.Billing.ALL)
                .plan(data).changes().stream()
                        .filter(change -> change.before() == null)
                        .map(Change::after)
                        .toList();
        LocalDate reached = coming.stream()
                .filter(period -> period.bill().extra() == null)
                .map(period -> period.bill().period().last())
                .reduce(
                        requireNonNullElse(
                                billedTo,
                                Forecast.nextPeriod(data, rules)
                                        .map(next -> next.days().first().minusDays(1))
                                        .orElse(day)),
                        Days::later);
        return Stream.concat(
                coming.stream().flatMap(period -> upToTheDay(period, Basis.CALCULATED, "")),
                DayRange.ifAny(reached.plusDays(1), Days.earlier(day, rows.end()))
                        .filter(days -> row.contract().hasPeriods())
                        .stream()
                        .flatMap(days -> byLastBill(
                                row, coming.isEmpty() ? data.past().latest() : coming.get(coming.size() - 1), days)));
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
