package pl.zdroj.rating.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.InvoiceTerms;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.metering.Usage;
import pl.zdroj.rating.pricing.ChargeLines;
import pl.zdroj.rating.schedule.Takeover;

/** An account's one-off charges: which of them wait, and the bills of their own that they get when no period takes them. */
record OneOffs(AccountData data, Rules rules) {
    private static final int NAMED = 5;

    /** Those that are on no bill once the changes are posted, whatever their dates. */
    private Stream<Charge> unbilled(AccountPeriods planned) {
        return onNoBill(planned).filter(charge -> !isBeforeGoLive(charge));
    }

    private boolean isBeforeGoLive(Charge charge) {
        LocalDate goLive = rules.office().goLive();
        LocalDate first = Takeover.firstDay(data, goLive)
                .map(own -> Days.earlier(own.day(), goLive))
                .orElse(requireNonNullElse(goLive, Days.ALWAYS));
        return charge.days().first().isBefore(first);
    }

    private Stream<Charge> onNoBill(AccountPeriods planned) {
        if (data.charges().all().isEmpty()) {
            return Stream.empty();
        }
        Set<String> billed = new HashSet<>(data.charges().billed());
        planned.changes().forEach(change -> change.placeOneOffs(billed));
        return all().filter(charge -> !billed.contains(charge.id()));
    }

    private Stream<Charge> all() {
        return data.charges().all().stream().filter(charge -> !rules.office().recurs(charge.item()));
    }

    List<Charge> waiting(AccountPeriods planned) {
        return unbilled(planned)
                .filter(charge -> !charge.days().first().isAfter(rules.today().date()))
                .toList();
    }

    List<Charge> ofEarlierMonths(AccountPeriods planned) {
        return unbilled(planned)
                .filter(charge ->
                        charge.days().first().isBefore(rules.today().date().withDayOfMonth(1)))
                .toList();
    }

    /** Those that a bill has and that are still the account's. */
    List<Charge> keptOn(Bill issued) {
        Set<String> ids = Set.copyOf(issued.oneOffs());
        return all().filter(charge -> ids.contains(charge.id())).toList();
    }

    Optional<Warning> warning(AccountPeriods planned) {
        return Optional.of(ofEarlierMonths(planned))
                .filter(late -> !late.isEmpty())
                .map(late -> new Warning(
                        data.id(),
                        Text.of(
                                rules.office().oneOffsMonthly() ? "warning.one_offs_held" : "warning.one_offs_wait",
                                Text.firstOf(late.stream().map(Charge::id).toList(), NAMED))))
                .or(() -> Optional.of(onNoBill(planned)
                                .filter(this::isBeforeGoLive)
                                .map(Charge::id)
                                .toList())
                        .filter(ids -> !ids.isEmpty() && data.past().latest() == null)
                        .map(ids ->
                                new Warning(data.id(), Text.of("warning.before_go_live", Text.firstOf(ids, NAMED)))));
    }

    /** Those that came with the account are the previous system's history. One entered since was probably meant to be billed. */
    Optional<Hold> datedBeforeGoLive(AccountPeriods planned) {
        return onNoBill(planned)
                .filter(charge -> isBeforeGoLive(charge)
                        && data.charges().cameAfterAccount().test(charge))
                .findFirst()
                .map(charge -> Hold.of(
                        HoldReason.BAD_ROW,
                        "hold.before_go_live",
                        charge.id(),
                        charge.days().first()));
    }

    /** The first run date on which one of them is to be billed by itself, or warned of. */
    LocalDate lookOn(AccountPeriods planned, boolean periodsLeft) {
        return unbilled(planned)
                .map(charge -> charge.days().first())
                .map(day -> periodsLeft ? day.withDayOfMonth(1).plusMonths(1) : day)
                .reduce(Days.NEVER, Days::earlier);
    }

    /** The latest day of any that is on a bill. */
    LocalDate dataUsedTo(AccountPeriods planned) {
        Set<Charge> unbilled = unbilled(planned).collect(toSet());
        return all().filter(charge -> !unbilled.contains(charge))
                .map(charge -> charge.days().first())
                .reduce(Days.ALWAYS, Days::later);
    }

    /** @param charges at least one */
    Outcome<Bill> ownBill(List<Charge> charges) {
        DayRange days = charges.stream()
                .map(charge -> new DayRange(charge.days().first(), charge.days().first()))
                .reduce(DayRange::spanning)
                .orElseThrow();
        Account row = new AccountRows(data.rows()).on(days.last());
        return new Buyers(data, rules.office())
                .terms(row, days.last())
                .then(terms -> bill(
                        row,
                        days,
                        terms,
                        charges,
                        data.charges().extraBills().get().size() + 1));
    }

    Outcome<Bill> ownBillAgain(Bill issued) {
        LocalDate last = issued.period().last();
        Account row = new AccountRows(data.rows()).forRecomputing(issued.account(), last);
        return new Buyers(data, rules.office())
                .termsAgain(row, last, issued)
                .then(terms -> bill(row, issued.period(), terms, keptOn(issued), requireNonNull(issued.extra())));
    }

    private Outcome<Bill> bill(Account row, DayRange days, InvoiceTerms terms, List<Charge> charges, int extra) {
        return new ChargeLines(rules.office(), terms.note())
                .oneOffs(charges)
                .map(lines -> new Bill(
                        row,
                        days,
                        List.of(),
                        Usage.NONE,
                        List.of(),
                        lines,
                        CarryOver.NEW,
                        terms.unlessUsual(),
                        extra,
                        null,
                        null));
    }
}
