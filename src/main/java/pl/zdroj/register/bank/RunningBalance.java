package pl.zdroj.register.bank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.zdroj.platform.values.Money;

/** Compares a table's amounts with the balances beside them. Banks list the newest operation first or last. */
final class RunningBalance {
    /** @param moved by how much the balance changed with the entry */
    record Step(TableEntry entry, Money amount, Money moved) {
        boolean agrees() {
            return moved.equals(amount);
        }

        boolean isOpposite() {
            return !agrees() && moved.equals(amount.negated());
        }
    }

    private RunningBalance() {}

    /** The entries at which the two disagree, in whichever order explains more. */
    static List<Step> breaks(List<TableEntry> entries, Function<TableEntry, Money> signed) {
        if (entries.isEmpty()) {
            return List.of();
        }
        boolean newestFirst =
                entries.get(0).date().isAfter(entries.get(entries.size() - 1).date());
        boolean oneDay =
                entries.get(0).date().equals(entries.get(entries.size() - 1).date());
        List<Step> byDates = breaks(entries, signed, newestFirst);
        return Stream.of(byDates, breaks(entries, signed, !newestFirst))
                .min(Comparator.comparingLong((List<Step> breaks) -> breaks.stream()
                                .filter(Predicate.not(Step::isOpposite))
                                .count())
                        .thenComparingInt(breaks -> oneDay ? breaks.size() : 0))
                .orElse(byDates);
    }

    private static List<Step> breaks(
            List<TableEntry> entries, Function<TableEntry, Money> signed, boolean newestFirst) {
        List<Step> breaks = new ArrayList<>();
        for (int i = 1; i < entries.size(); i++) {
            Money before = entries.get(newestFirst ? i : i - 1).balance();
            TableEntry entry = entries.get(newestFirst ? i - 1 : i);
            if (before != null && entry.balance() != null) {
                Step step = new Step(entry, signed.apply(entry), entry.balance().minus(before));
                if (!step.agrees()) {
                    breaks.add(step);
                }
            }
        }
        return breaks;
    }
}
