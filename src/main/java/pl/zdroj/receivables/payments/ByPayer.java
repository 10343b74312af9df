package pl.zdroj.receivables.payments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pl.zdroj.register.bank.ListedPayment;

/** Rows of one day and amount. If they are many, a row is compared only with those that its own payer may have sent. */
final class ByPayer {
    private static final String NO_NAME = "";

    private final Alike all = new Alike();
    private final Map<String, Alike> byWord = new HashMap<>();
    private final List<ListedPayment> unsorted = new ArrayList<>();

    void add(ListedPayment row) {
        all.add(row.id());
        unsorted.add(row);
    }

    Stream<Alike> fitting(ListedPayment row) {
        if (row.payer().isEmpty() || all.areFew()) {
            return Stream.of(all);
        }
        for (ListedPayment other : unsorted) {
            (other.payer().isEmpty() ? Set.of(NO_NAME) : other.payer())
                    .forEach(word ->
                            byWord.computeIfAbsent(word, absent -> new Alike()).add(other.id()));
        }
        unsorted.clear();
        return Stream.concat(row.payer().stream().sorted(), Stream.of(NO_NAME))
                .flatMap(word -> Stream.ofNullable(byWord.get(word)));
    }
}
