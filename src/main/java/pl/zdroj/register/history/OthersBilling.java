package pl.zdroj.register.history;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Days;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Tells a utility that catches up with all its accounts from one account that begins long before the rest. */
public record OthersBilling(Sql sql, InputRows inputRows) {
    private static final int MONTHS_SOONER = 9;

    /** What most accounts have, as far as the register's first page shows. */
    private record Usual(LocalDate start, long firstImport, boolean anyBilled) {}

    /** Whether an account has joined books that are under way, or else its first day is long before most. Nothing is read until that is asked. */
    public BiPredicate<String, LocalDate> longBefore(Set<String> accounts) {
        Supplier<Usual> usual = SingletonSupplier.of(this::usual);
        Supplier<Map<String, List<StoredRow>>> rows =
                SingletonSupplier.of(() -> inputRows.of(InputTable.ACCOUNTS, accounts));
        return (account, day) -> day.plusMonths(MONTHS_SOONER)
                        .isBefore(usual.get().start())
                || (usual.get().anyBilled()
                        && rows.get().getOrDefault(account, List.of()).stream()
                                .allMatch(row -> row.firstImport() > usual.get().firstImport()));
    }

    private Usual usual() {
        List<StoredRow> sample = inputRows.all(InputTable.ACCOUNTS).iterator().next();
        List<LocalDate> starts = sample.stream()
                .map(InputTable.ACCOUNTS::value)
                .filter(row -> row.contract().hasPeriods())
                .map(row -> row.contract().start())
                .sorted(Comparator.reverseOrder())
                .toList();
        List<Long> imports =
                sample.stream().map(StoredRow::firstImport).sorted().toList();
        return new Usual(
                middle(starts, Days.ALWAYS),
                middle(imports, 0L),
                sql.number("select 1 from billed_period limit 1") > 0);
    }

    private static <T> T middle(List<T> sorted, T ifNone) {
        return sorted.isEmpty() ? ifNone : sorted.get((sorted.size() - 1) / 2);
    }
}
