package pl.zdroj.operations.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import pl.zdroj.delivery.files.FolderContents;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Text;

/** Runs every check. One that cannot even read its data counts that as a fault, and the others go on. */
public record Verification(Sql sql, Path output, CsvStyle csv, boolean repair, LocalDate today) {
    /** Hears of each finding. */
    public interface Listener {
        void fault(Text fault);

        void repaired(Path file);

        void checked(Text what, long faults);

        /** Of a lost PDF that has been replaced by a marked duplicate. */
        default void duplicated(Text what) {}
    }

    /** Returns the number of faults. */
    public long run(Listener listener) throws IOException {
        if (repair) {
            // An older database would put its own files in the place of newer ones.
            FolderContents.watched(sql, output).requireKnown();
        }
        Map<String, Check> checks = new LinkedHashMap<>();
        checks.put("numbers", new NumberCheck(sql));
        checks.put("totals", new TotalsCheck(sql));
        checks.put("periods", new PeriodCheck(sql));
        checks.put("journal", new JournalCheck(sql));
        checks.put("chain", new ChainCheck(sql, output));
        AtomicLong total = new AtomicLong();
        checks.put("files", faults -> new FileCheck(this, listener, total.get() == 0).run(faults));
        for (Map.Entry<String, Check> check : checks.entrySet()) {
            AtomicLong found = new AtomicLong();
            Consumer<Text> faults = fault -> {
                found.incrementAndGet();
                listener.fault(fault);
            };
            try {
                check.getValue().run(faults);
            } catch (RuntimeException unreadable) {
                LoggerFactory.getLogger(Verification.class)
                        .error("The check of {} stopped", check.getKey(), unreadable);
                faults.accept(Text.of("verify.unreadable", Causes.of(unreadable)));
            }
            listener.checked(Text.of("verify." + check.getKey()), found.get());
            total.addAndGet(found.get());
        }
        return total.get();
    }
}
