package pl.zdroj.invoicing.documents;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.LongSupplier;

/**
 * The counters of the previous system's numbers in one series.
 *
 * @param last the highest that is believable; 0 if there is none
 * @param outOfLine the higher ones, which are probably mistyped
 */
record OldSerials(long last, List<Long> outOfLine) {
    private static final int MOST_FOR_AN_ACCOUNT = 100;
    private static final int FEWEST_ACCOUNTS = 1000;

    /** With fewer, as when only disputed invoices were brought along, wide gaps are usual. */
    private static final int ENOUGH_TO_COMPARE = 20;

    private static final int WIDEST_LEAP = 5;

    static OldSerials of(Iterable<String> numbers, NumberPattern pattern, String series, LongSupplier accounts) {
        NavigableSet<Long> serials = new TreeSet<>();
        for (String number : numbers) {
            pattern.locate(number)
                    .filter(position -> position.series().equals(series))
                    .ifPresent(position -> serials.add(position.serial()));
        }
        long most = serials.isEmpty() ? 0 : MOST_FOR_AN_ACCOUNT * Math.max(FEWEST_ACCOUNTS, accounts.getAsLong());
        long last = 0;
        int seen = 0;
        for (long serial : serials.headSet(most, true)) {
            boolean amongFewHighest = seen++ >= Math.max(ENOUGH_TO_COMPARE, serials.size() - 3);
            if (amongFewHighest && serial > WIDEST_LEAP * last) {
                break;
            }
            last = serial;
        }
        return new OldSerials(last, List.copyOf(serials.tailSet(last, false)));
    }
}
