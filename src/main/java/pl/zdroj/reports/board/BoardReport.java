package pl.zdroj.reports.board;

import static java.util.Objects.requireNonNullElse;
import static pl.zdroj.reports.board.Figures.percent;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.BilledPeriod;

/** Some days' sales, customers, debts and meters, against the same days a year before. Used once. */
public final class BoardReport {

    private final Order order;
    private final SalesTally now;
    private final SalesTally before;
    private final DebtTally debts;
    private final DebtTally debtsBefore;

    private final MeterTally meters = new MeterTally();
    private long unbilled;

    /**
     * @param produced the water that was pumped into the mains on those days
     * @param households the classes of customers that the statistical office counts as such
     * @param production the classes that it counts as production
     */
    public record Order(DayRange days, @Nullable Volume produced, List<String> households, List<String> production) {
        /** Classes may be named as in accounts.csv, in either language. */
        public Order {
            households = households.stream().map(Vocabulary::word).toList();
            production = production.stream().map(Vocabulary::word).toList();
        }
    }

    BoardReport(Order order) {
        this.order = order;
        // From the end of February to the end of February, leap year or not.
        LocalDate first = order.days().first().minusYears(1);
        DayRange earlier = new DayRange(
                first,
                Days.later(first, order.days().last().plusDays(1).minusYears(1).minusDays(1)));
        now = new SalesTally(order.days());
        before = new SalesTally(earlier);
        debts = new DebtTally(order.days());
        debtsBefore = new DebtTally(earlier);
    }

    Figures of(BilledAccounts billed, AccountBooks accountBooks) {
        for (List<BilledAccounts.Billed> page : billed.pages()) {
            for (BilledAccounts.Billed account : page) {
                List<BilledPeriod> bills = ListUtils.union(
                        account.periods(),
                        account.data().charges().extraBills().get().stream()
                                .filter(extra -> !extra.bill().terms().old())
                                .toList());
                now.add(bills);
                before.add(bills);
                count(account.data());
            }
            List<String> ids = page.stream().map(account -> account.data().id()).toList();
            ids.stream().map(accountBooks.of(ids)).forEach(book -> {
                debts.add(book);
                debtsBefore.add(book);
            });
        }
        return new Figures(
                Text.of("board.title", order.days()),
                banners(),
                tiles(),
                ListUtils.union(
                        new SalesSheets(order, now, before).all(), List.of(collection(), meters.sheet(), losses())));
    }

    private void count(AccountData data) {
        if (data.rows().isEmpty()) {
            return;
        }
        LocalDate last = order.days().last();
        AccountRows rows = new AccountRows(data.rows());
        Account row = rows.on(last);
        LocalDate owedTo = Days.earlier(last, rows.end());
        unbilled += row.contract().hasPeriods()
                        && !row.contract().start().isAfter(last)
                        && !owedTo.isBefore(order.days().first())
                        && requireNonNullElse(data.past().carryOver().billedTo(), Days.ALWAYS)
                                .isBefore(owedTo)
                ? 1
                : 0;
        meters.add(data, last);
    }

    private List<Text> banners() {
        List<Text> banners = new ArrayList<>();
        if (unbilled > 0) {
            banners.add(Text.of("board.unbilled", unbilled, order.days().last()));
        }
        if (before.byKind.isEmpty()) {
            banners.add(Text.of("board.no_year_before"));
        }
        List<String> unknown = ListUtils.union(order.households(), order.production()).stream()
                .filter(name -> !now.byClass.containsKey(name) && !name.equals(Supply.HOUSEHOLD))
                .toList();
        if (!unknown.isEmpty()) {
            banners.add(Text.of("board.unknown_classes", classes(unknown), classes(now.byClass.keySet())));
        }
        if (order.production().isEmpty()) {
            banners.add(Text.of("board.no_production", classes(now.byClass.keySet())));
        }
        if (order.produced() != null && lost(order.produced()).isNegative()) {
            banners.add(Text.of("board.sold_more"));
        }
        return banners;
    }

    private static List<Text> classes(Collection<String> codes) {
        return codes.stream().map(Spelling::word).toList();
    }

    private List<Figures.Tile> tiles() {
        Sales total = now.total();
        return List.of(
                tile("water", total.water()),
                tile("sewage", total.sewage()),
                tile("net", total.net()),
                tile("collected", percent(debts.paid.zloty(), debts.fellDue.zloty())),
                tile("overdue", debts.overdue()),
                tile("expired", meters.expired));
    }

    private static Figures.Tile tile(String name, Object value) {
        return new Figures.Tile(Text.of("figure." + name), value.equals("") ? "–" : value);
    }

    private Figures.Sheet collection() {
        return Figures.Sheet.of(
                "collection",
                "days fell_due paid collected debtors overdue up_to_30 up_to_90 up_to_365 older",
                List.of(collection(now.days, debts), collection(before.days, debtsBefore)));
    }

    private static List<Object> collection(DayRange days, DebtTally tally) {
        return ListUtils.union(
                List.of(
                        Text.plain(days),
                        tally.fellDue,
                        tally.paid,
                        percent(tally.paid.zloty(), tally.fellDue.zloty()),
                        tally.debtors,
                        tally.overdue()),
                tally.overdue);
    }

    private Volume lost(Volume produced) {
        return produced.minus(now.total().water());
    }

    private Figures.Sheet losses() {
        return Figures.Sheet.of(
                "losses",
                "produced water own_use lost share",
                Stream.ofNullable(order.produced())
                        .map(produced -> List.<Object>of(
                                produced,
                                now.total().water(),
                                now.internal.water(),
                                lost(produced),
                                percent(lost(produced).m3(), produced.m3())))
                        .toList());
    }
}
