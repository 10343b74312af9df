package pl.zdroj.rating.schedule;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Arrangement;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.FeeShare;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.tariffs.model.Services;

/** Which period an account is billed for next, and from which day a run bills it. No other code decides either. */
public final class BillingSchedule {
    private static final int SEASON_DAYS = 15;
    private static final int NEAR_AIM_DAYS = 10;

    private final AccountData data;
    private final Rules rules;
    private final LocalDate today;
    private final boolean atTheCounter;

    public BillingSchedule(AccountData data, Rules rules) {
        this(data, rules, RunRequest.Billing.ALL);
    }

    public BillingSchedule(AccountData data, Rules rules, RunRequest request) {
        this.data = data;
        this.rules = rules;
        this.today = rules.today().date();
        this.atTheCounter = request.only() != null && request.accounts().contains(data.id());
    }

    /**
     * @param period as it is expected, until it is due
     * @param lookOn the first run date on which it can be due. From then on every run looks, so a new reading is acted on at once.
     * @param aim for a period from reading to reading
     */
    public record Next(
            BillingPeriod period,
            boolean due,
            LocalDate lookOn,
            @Nullable LocalDate aim) {}

    /** None once the account has been billed to its end. */
    public Optional<Next> after(CarryOver carryOver) {
        if (data.rows().isEmpty()) {
            return Optional.empty();
        }
        AccountRows rows = new AccountRows(data.rows());
        return rows.periodAfter(carryOver.billedTo())
                .map(calendar -> followsReadings(rows, calendar.days().first())
                        ? byReading(rows, calendar.days().first(), carryOver)
                        : onCalendar(carryOver.billedTo() == null ? withoutRemnant(rows, calendar) : calendar));
    }

    /**
     * A previous system that ended its period on the reader's visit leaves a few days to the month's end. They join the next period,
     * and get no invoice of their own. A building and its flats keep to the calendar, or they would fall out of step.
     */
    private BillingPeriod withoutRemnant(AccountRows rows, BillingPeriod first) {
        Account row = first.account();
        if (row.contract().oldReadingDay() == null
                || first.days().length() > Reading.WINDOW_DAYS
                || row.supply().building() != null
                || RowFaults.isBuilding(data)) {
            return first;
        }
        return rows.periodAfter(first.lastDay())
                .filter(next -> next.account().equals(row))
                .map(next -> new BillingPeriod(row, new DayRange(first.days().first(), next.lastDay()), null))
                .orElse(first);
    }

    /** The next period, if today's run is to bill it. */
    public Optional<BillingPeriod> due(CarryOver carryOver) {
        return after(carryOver).filter(Next::due).map(Next::period);
    }

    /** Whether a calendar period that ended on the day could be billed today. */
    public boolean isOver(LocalDate lastDay) {
        return lastDay.isBefore(today);
    }

    private Next onCalendar(BillingPeriod period) {
        boolean finalBill = atTheCounter
                && period.lastDay().equals(today)
                && today.equals(period.account().contract().end());
        return new Next(
                period, finalBill || isOver(period.lastDay()), period.lastDay().plusDays(1), null);
    }

    /** Accounts that are billed together must end their periods together, so they keep to the calendar. */
    public boolean followsReadings(AccountRows rows, LocalDate first) {
        Account row = rows.on(first);
        Arrangement arranged = row.arranged();
        return requireNonNullElse(arranged.billing(), rules.office().billing()) == BillingMode.READING
                && row.supply().services() != Services.NONE
                && row.supply().building() == null
                && arranged.payer() == null
                && arranged.readEvery() == null
                && !data.ties().isPayer()
                && !RowFaults.isBuilding(data)
                && data.meters().anyIn(new DayRange(first, first));
    }

    private Next byReading(AccountRows rows, LocalDate first, CarryOver carryOver) {
        Account row = rows.on(first);
        LocalDate countedFrom =
                carryOver.feeDay() == null ? first : carryOver.feeDay().plusDays(1);
        LocalDate aim = countedFrom.plusMonths(row.contract().cycle()).minusDays(1);
        LocalDate ownLength = first.plusMonths(row.contract().cycle()).minusDays(1);
        DayRange season = new DayRange(
                Days.earlier(aim, ownLength).minusDays(SEASON_DAYS),
                Days.later(aim, ownLength).plusDays(SEASON_DAYS));

        Optional<LocalDate> last =
                lastDay(row, first, aim, season, data.meters().visits(row, first, carryOver.meters(), rules.today()));
        DayRange days = new DayRange(first, Days.later(first, last.orElse(aim)));
        boolean whole = Math.abs(Days.between(aim, days.last())) <= NEAR_AIM_DAYS
                && !days.last().equals(row.contract().end());
        FeeShare share = whole
                ? FeeShare.whole(days, row.contract().cycle(), countedFrom, aim)
                : FeeShare.counted(days, row.contract().cycle(), countedFrom);
        return new Next(
                new BillingPeriod(rows.on(days.last()), days, share),
                last.filter(day -> !day.isAfter(today)).isPresent(),
                Days.earlier(season.first(), row.contract().end()),
                aim);
    }

    /** None while the reader may still come. */
    private Optional<LocalDate> lastDay(
            Account row, LocalDate first, LocalDate aim, DayRange season, NavigableSet<LocalDate> visits) {
        return visits.tailSet(season.first(), true).stream()
                .min(Days.byNearnessTo(aim))
                .or(() -> Optional.ofNullable(row.contract().end()).filter(end -> !end.isAfter(season.last())))
                .or(() -> today.isAfter(season.last())
                        ? Optional.of(visits.tailSet(first.plusDays(SEASON_DAYS), true).stream()
                                .reduce(aim, (earlier, later) -> later))
                        : Optional.empty());
    }
}
