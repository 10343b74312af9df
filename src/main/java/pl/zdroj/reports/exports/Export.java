package pl.zdroj.reports.exports;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/**
 * All there is to one export. The command, its help and the console take their lists from {@link #all}.
 *
 * @param name as the command spells it. Its title is the message {@code export.} and this
 * @param formats the extensions of the files that it can be, the usual one first
 */
public record Export(String name, List<String> formats, Set<Filter> filters, Content content) {
    public static final List<String> TABLE_FORMATS = List.of("csv", "xlsx");

    /** What an export can be limited by. Any other is refused. */
    public enum Filter {
        /** A first and a last day. Without it there is only the last. */
        DAYS,
        /** It shows the state at the end of the last day, which is today unless given. */
        AS_OF,
        /** Rows are left out by their column {@code account}. An export with no such column is made by {@link #filteringItself}. */
        ACCOUNT,
        /** The days may be those of service, and not of issue. */
        SERVICE_DAYS
    }

    /** Writes it, and returns what whoever takes it must be told. */
    interface Content {
        List<Text> write(Sources from, ExportOrder order, TableOut out) throws IOException;
    }

    /** The classes that define exports, each with the stores that it reads. */
    public record Sources(
            DocumentExports documents,
            LedgerExports ledger,
            AccrualExports accruals,
            ReceivablesExports receivables,
            OfficeExports office) {}

    static List<Export> all() {
        return Stream.of(
                        DocumentExports.ALL,
                        LedgerExports.ALL,
                        AccrualExports.ALL,
                        ReceivablesExports.ALL,
                        OfficeExports.ALL)
                .flatMap(List::stream)
                .toList();
    }

    public static List<String> names() {
        return all().stream().map(Export::name).toList();
    }

    public static Export named(String name) {
        return all().stream()
                .filter(export -> export.name.equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.of("cell.not_one_of", name, names()));
    }

    /** The usual kind: one table, whose rows are fetched as they are written. */
    static Export table(String name, BiFunction<Sources, ExportOrder, Listing> rows, Filter... filters) {
        return filteringItself(name, (from, order) -> order.ofItsAccount(rows.apply(from, order)), filters);
    }

    /** A table that leaves out other accounts by itself, as one of sums must. */
    static Export filteringItself(String name, BiFunction<Sources, ExportOrder, Listing> rows, Filter... filters) {
        return new Export(name, TABLE_FORMATS, Set.of(filters), (from, order, out) -> {
            out.write(order.worded(rows.apply(from, order)));
            return List.of();
        });
    }

    /** The same, with a message for whoever takes it. */
    Export remarking(String message) {
        return new Export(
                name,
                formats,
                filters,
                (from, order, out) -> ListUtils.union(content.write(from, order, out), List.of(Text.of(message))));
    }

    public Text title() {
        return Text.of("export." + name);
    }

    public boolean takes(Filter filter) {
        return filters.contains(filter);
    }
}
