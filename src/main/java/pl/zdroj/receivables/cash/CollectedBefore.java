package pl.zdroj.receivables.cash;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.receivables.cash.CollectorsList.Paid;

/** Tells which rows of a collector's list are in the books already. A voucher that was cancelled is not. */
public final class CollectedBefore {
    /** Books of receipts may be numbered afresh each year. */
    private static final int DAYS_A_NUMBER_IS_TAKEN = 180;

    /** Under a month, since the same people may pay the same instalments on each round. */
    private static final int DAYS_A_LIST_MAY_COME_BACK = 20;

    private final VoucherStore vouchers;
    private final String collector;
    private final LocalDate day;
    private final Map<String, List<Voucher>> byAccount;
    private final Map<String, List<Voucher>> byReceipt;
    private final Map<Paid, Voucher> twins = new HashMap<>();
    private final Set<Paid> likeEarlierDays = new HashSet<>();
    private final Map<Paid, Long> firstLines = new HashMap<>();
    private final Set<Long> claimed = new HashSet<>();
    private final Map<String, List<Paid>> rowsByReceipt;
    private final Map<String, List<Voucher>> lists = new HashMap<>();
    private final Map<String, Boolean> wholeLists = new HashMap<>();

    public sealed interface Verdict {}

    public record Fresh() implements Verdict {}

    public record Booked(Voucher as) implements Verdict {}

    /** It is booked if a person says that it is other money. */
    public record Doubtful(Text question) implements Verdict {}

    public record Wrong(Text why) implements Verdict {}

    /** @param again whether rows with no receipt's number are said to be more money, however like earlier ones they are */
    CollectedBefore(VoucherStore vouchers, List<Paid> rows, String collector, LocalDate day, boolean again) {
        this.vouchers = vouchers;
        this.collector = collector;
        this.day = day;
        rowsByReceipt =
                rows.stream().filter(row -> row.receipt() != null).collect(groupingBy(row -> key(row.receipt())));
        List<Voucher> standing =
                vouchers.standing(rows.stream().map(Paid::account).toList(), rowsByReceipt.keySet()).stream()
                        .filter(voucher ->
                                voucher.amount().signum() > 0 && voucher.title().contains(CashDesk.COLLECTOR))
                        .toList();
        byAccount = standing.stream().collect(groupingBy(Voucher::account));
        byReceipt = standing.stream()
                .filter(voucher -> voucher.receipt() != null)
                .collect(groupingBy(voucher -> key(voucher.receipt())));
        rows.forEach(row -> pair(row, sameReceipt(row).filter(voucher -> mayBe(row, voucher))));
        if (!again) {
            noteIfPastedTwice(rows);
            pairUnnumbered(
                    rows,
                    (row, voucher) -> row.date() != null || voucher.issued().equals(day));
            likeEarlierDays.addAll(rows);
            likeEarlierDays.removeAll(twins.keySet());
            pairUnnumbered(
                    rows,
                    (row, voucher) -> voucher.collected() != null
                            && Days.between(voucher.issued(), day) <= DAYS_A_LIST_MAY_COME_BACK);
        }
    }

    /** One customer may pay the same sum twice on a round, but hardly all of them. */
    private void noteIfPastedTwice(List<Paid> rows) {
        Map<Paid, List<Paid>> alike = rows.stream().collect(groupingBy(CollectedBefore::unplaced));
        if (alike.size() > 1 && alike.values().stream().allMatch(same -> same.size() > 1)) {
            alike.forEach((row, same) -> firstLines.put(row, same.get(0).line()));
        }
    }

    private void pairUnnumbered(List<Paid> rows, BiPredicate<Paid, Voucher> inTime) {
        rows.stream()
                .filter(row -> !twins.containsKey(row))
                .forEach(row -> pair(
                        row,
                        byAccount.getOrDefault(row.account(), List.of()).stream()
                                .filter(voucher -> row.receipt() == null || voucher.receipt() == null)
                                .filter(voucher -> mayBe(row, voucher) && inTime.test(row, voucher))
                                .sorted(Comparator.comparing(voucher -> !isSameCollector(voucher)))));
    }

    private void pair(Paid row, Stream<Voucher> candidates) {
        candidates
                .filter(voucher -> !claimed.contains(voucher.id()))
                .findFirst()
                .ifPresent(voucher -> {
                    twins.put(row, voucher);
                    claimed.add(voucher.id());
                });
    }

    /** A voucher from a list with no dates may be for any day up to its own. */
    private static boolean mayBe(Paid row, Voucher voucher) {
        boolean dated = voucher.collected() != null && voucher.collected().paid() != null;
        return voucher.account().equals(row.account())
                && voucher.amount().equals(row.amount())
                && (row.date() == null
                        || (dated
                                ? voucher.paid().equals(row.date())
                                : !voucher.issued().isBefore(row.date())));
    }

    private Stream<Voucher> sameReceipt(Paid row) {
        LocalDate paid = Objects.requireNonNullElse(row.date(), day);
        return byReceipt.getOrDefault(key(row.receipt()), List.of()).stream()
                .filter(voucher -> Math.abs(Days.between(voucher.paid(), paid)) <= DAYS_A_NUMBER_IS_TAKEN);
    }

    Verdict on(Paid row) {
        Optional<Paid> listedBefore = rowsByReceipt.getOrDefault(key(row.receipt()), List.of()).stream()
                .filter(other -> other.line() < row.line() && !isOnePayment(row, other))
                .findFirst();
        Voucher twin = twins.get(row);
        if (listedBefore.isPresent()) {
            return new Wrong(Text.of(
                    "cash.receipt_twice",
                    String.valueOf(row.receipt()),
                    listedBefore.get().line()));
        } else if (twin == null) {
            long first = firstLines.getOrDefault(unplaced(row), row.line());
            return first < row.line() ? new Doubtful(Text.of("cash.row_twice", first)) : ofReceipt(row);
        } else if (likeEarlierDays.contains(row)) {
            // One payment with no date may well be repeated on another day, but hardly a whole list.
            return listOf(twin).size() > 1 && isAllListedAgain(twin)
                    ? new Doubtful(Text.of("cash.listed_earlier", twin.issued(), about("cash.perhaps_collected", twin)))
                    : ofReceipt(row);
        }
        return (row.receipt() != null && twin.receipt() != null) || (isSameCollector(twin) && isAllListedAgain(twin))
                ? new Booked(twin)
                : new Doubtful(about("cash.perhaps_collected", twin));
    }

    private static Paid unplaced(Paid row) {
        return new Paid(row.account(), row.amount(), row.document(), row.date(), row.receipt(), 0);
    }

    /** One receipt may be for several of a customer's documents. */
    private static boolean isOnePayment(Paid row, Paid other) {
        return row.account().equals(other.account()) && !Objects.equals(row.document(), other.document());
    }

    /** Two collectors' books may have the same numbers. */
    private Verdict ofReceipt(Paid row) {
        List<Voucher> others = sameReceipt(row)
                .filter(voucher -> !claimed.contains(voucher.id()))
                .toList();
        return others.stream()
                .filter(this::isSameCollector)
                .<Verdict>map(voucher -> new Wrong(about("cash.receipt_taken", voucher)))
                .findFirst()
                .or(() -> others.stream()
                        .filter(voucher -> voucher.account().equals(row.account()))
                        .<Verdict>map(voucher -> new Doubtful(about("cash.perhaps_collected", voucher)))
                        .findFirst())
                .orElseGet(Fresh::new);
    }

    /** If so, this is that list again, perhaps mended or longer. If not, it is another list with a like row. */
    private boolean isAllListedAgain(Voucher twin) {
        return twin.collected() == null
                || wholeLists.computeIfAbsent(
                        twin.collected().list(),
                        list -> IterableUtils.matchesAll(
                                listOf(twin), other -> claimed.contains(other.id()) || vouchers.isCancelled(other)));
    }

    /** All that was entered with it, whether cancelled since or not. */
    private List<Voucher> listOf(Voucher voucher) {
        return lists.computeIfAbsent(
                Objects.requireNonNull(voucher.collected()).list(),
                list -> Streams.of(vouchers.in(new DayRange(voucher.issued(), voucher.issued())))
                        .filter(other -> other.collected() != null
                                && other.collected().list().equals(list))
                        .toList());
    }

    private boolean isSameCollector(Voucher voucher) {
        return Vocabulary.fold(StringUtils.substringAfter(voucher.title(), CashDesk.COLLECTOR))
                .equals(Vocabulary.fold(collector));
    }

    private static Text about(String message, Voucher voucher) {
        return Text.of(message, voucher.number().text(), voucher.account(), voucher.amount(), voucher.title());
    }

    private static String key(@Nullable String receipt) {
        return receipt == null ? "" : Voucher.receiptKey(receipt);
    }
}
