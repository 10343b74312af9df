package pl.zdroj.receivables.payments;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.WorkingDays;
import pl.zdroj.register.bank.BankIds;
import pl.zdroj.register.bank.SameMoney;

/** Adds up the credits that other files have for an entry's day, or for the working day before. Each day is read once. */
final class DaySums {
    /** The parts may be on one list, on all lists of a kind or of a format, or anywhere. */
    private static final List<Function<Payment, String>> GROUPINGS = List.of(
            Payment::list,
            part -> part.source()
                    + (part.listing() == null
                            ? ""
                            : " " + part.listing().sheet().kind()),
            part -> part.source().name(),
            part -> "");

    private final Payments payments;
    private final Map<LocalDate, Collection<Parts>> days = new HashMap<>();
    private final Map<Asked, Map<Money, Parts>> sums = new HashMap<>();
    private final Map<LocalDate, List<BookedPayment>> placed = new HashMap<>();

    private record Asked(LocalDate day, String list) {}

    /** @param counted false for those that repeat others, or are suspected to */
    private record Parts(Payment first, Money sum, int count, boolean counted) {
        Parts plus(Parts other) {
            return new Parts(first, sum.plus(other.sum), count + other.count, counted);
        }
    }

    DaySums(Payments payments) {
        this.payments = payments;
    }

    /** For when payments have come or gone since. */
    void forget() {
        days.clear();
        sums.clear();
        placed.clear();
    }

    /** The sum that it equals, as a row that it can be said to repeat. */
    Optional<BookedPayment> equalTo(Payment entry) {
        return Optional.ofNullable(sums.computeIfAbsent(new Asked(entry.date(), entry.list()), any -> sumsFor(entry))
                        .get(entry.amount()))
                .filter(parts -> SameMoney.mayBeSumOf(entry, parts.first(), parts.count()))
                .map(parts -> new Payment(
                        parts.first().source(),
                        parts.first().date(),
                        parts.sum(),
                        "",
                        "",
                        "",
                        List.of(),
                        null,
                        null,
                        null))
                .map(sum -> new BookedPayment(
                        BankIds.ofSum(sum), sum, PaymentState.TOTAL, "", 0, Text.plain(""), Allotment.NONE));
    }

    /**
     * A larger credit that a person has placed, and that has room for all that the part's list shows for the day.
     *
     * @param customers those whose the part may be
     */
    Optional<BookedPayment> placedTotalOf(Payment part, List<String> customers) {
        return placed.computeIfAbsent(part.date(), this::placedByHand).stream()
                .filter(total -> part.amount().signum() > 0
                        && part.amount().compareTo(total.payment().amount()) < 0)
                // A transfer from somebody's bank account is one payment, unless what became of it says otherwise.
                .filter(total -> total.payment().payersAccount() == null
                        || total.isShared()
                        || customers.contains(total.account()))
                .filter(total -> SameMoney.mayBePartOf(part, total.payment()))
                .filter(total -> listedWith(part).compareTo(total.payment().amount()) <= 0)
                .findFirst();
    }

    /** Without one whose parts have all come: a person has been asked about that. */
    private List<BookedPayment> placedByHand(LocalDate day) {
        return payments.placedByHandFrom(day).stream()
                .filter(row -> row.isPlacedByHand() || row.isShared())
                .filter(row -> row.payment().source() != Payment.Source.TABLE
                        && row.payment().account().isEmpty())
                .filter(row ->
                        payments
                                .ofAmount(
                                        row.payment().amount(),
                                        new DayRange(day, row.payment().date()))
                                .stream()
                                .noneMatch(sum -> sum.state() == PaymentState.TOTAL))
                .toList();
    }

    /** A table states no sum, and its rows are known only once they are stored. */
    private Money listedWith(Payment part) {
        Money stored = Money.sum(
                days.computeIfAbsent(part.date(), this::read),
                parts -> parts.first().list().equals(part.list()) ? parts.sum() : Money.ZERO);
        return part.totals().values().stream()
                .map(Payment::amount)
                .reduce(stored, BinaryOperator.maxBy(Comparator.<Money>naturalOrder()));
    }

    /** Stores one that an entry is to wait beside. */
    void keep(BookedPayment sum) {
        if (!isKept(sum)) {
            payments.save(List.of(sum));
        }
    }

    boolean isKept(BookedPayment sum) {
        BookedPayment stored = payments.of(List.of(sum.id())).get(sum.id());
        return stored != null && stored.state() == PaymentState.TOTAL;
    }

    private Map<Money, Parts> sumsFor(Payment entry) {
        LocalDate day = entry.date();
        LocalDate before = WorkingDays.before(day);
        // A list's own sum for the day is stored with its rows, and stands for one entry only.
        Stream<List<Parts>> ofDay = groups(Stream.of(day), entry)
                .filter(group -> group.stream().anyMatch(parts -> parts.first().listing() == null)
                        || group.stream()
                                        .map(parts -> parts.first().list())
                                        .distinct()
                                        .count()
                                > 1);
        Map<Money, Parts> found = new HashMap<>();
        Stream.of(ofDay, groups(Stream.of(before), entry), groups(before.datesUntil(day), entry))
                .flatMap(groups -> groups)
                .flatMap(group -> Stream.of(group.stream(), group.stream().filter(Parts::counted)))
                .flatMap(group -> group.reduce(Parts::plus).stream())
                .forEach(parts ->
                        found.merge(parts.sum(), parts, (one, other) -> other.count() > one.count() ? other : one));
        return found;
    }

    private Stream<List<Parts>> groups(Stream<LocalDate> dates, Payment entry) {
        List<Parts> others = dates.flatMap(day -> days.computeIfAbsent(day, this::read).stream())
                .filter(parts -> SameMoney.mayBePartOf(parts.first(), entry))
                .toList();
        return GROUPINGS.stream()
                .flatMap(by -> others.stream().collect(groupingBy(parts -> by.apply(parts.first()))).values().stream());
    }

    private Collection<Parts> read(LocalDate day) {
        Map<String, Parts> lists = new TreeMap<>();
        for (BookedPayment row : payments.creditsOn(day)) {
            boolean counted = Repeats.isCounted(row);
            lists.merge(
                    row.payment().list() + counted,
                    new Parts(row.payment(), row.payment().amount(), 1, counted),
                    Parts::plus);
        }
        return lists.values();
    }
}
