package pl.zdroj.operations.verify;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.receivables.cash.VoucherStore;
import pl.zdroj.receivables.dunning.Letters;

/** Every series runs from its first number to its last, with no gap or repeat. */
public record NumberCheck(Sql sql, Documents documents, Letters letters, VoucherStore vouchers) implements Check {
    @Override
    public void run(Consumer<Text> faults) {
        Map<String, Long> next = counters("first_serial");
        Consumer<Series.Taken> follow = number -> {
            long expected = next.getOrDefault(number.series(), 0L);
            if (number.serial() != expected) {
                faults.accept(Text.of("verify.gap", number.text(), expected));
            }
            next.put(number.series(), number.serial() + 1);
        };
        Pages.flat(documents.in(documents.all())).forEach(document -> follow.accept(document.number()));
        letters.all().forEach(filed -> follow.accept(filed.letter().number()));
        vouchers.in(new DayRange(Days.ALWAYS, Days.NEVER)).forEach(voucher -> follow.accept(voucher.number()));
        counters("last_serial").forEach((series, last) -> {
            if (next.getOrDefault(series, 0L) != last + 1) {
                faults.accept(Text.of("verify.series_end", series, last));
            }
        });
    }

    private Map<String, Long> counters(String column) {
        Map<String, Long> counters = new TreeMap<>();
        sql.list("select * from number_series", row -> Map.entry(row.text("series"), row.number(column)))
                .forEach(counter -> counters.put(counter.getKey(), counter.getValue()));
        return counters;
    }
}
