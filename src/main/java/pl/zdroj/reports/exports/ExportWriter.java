package pl.zdroj.reports.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pl.zdroj.delivery.channels.Queueing;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.AccountStates;

/** Writes an export from one database, which may be a copy. */
public record ExportWriter(
        Export.Sources sources,
        AccountStates accountStates,
        Runs runs,
        Queueing queueing,
        WorkingDate workingDate,
        Supplier<CsvStyle> csvStyle) {
    List<Text> write(ExportOrder order, String format, OutputStream out) throws IOException {
        Optional.ofNullable(order.account()).ifPresent(accountStates::require);
        Export export = order.export();
        boolean today = export.takes(Export.Filter.AS_OF) && order.lastDay().equals(Days.NEVER);
        List<Text> remarks = new ArrayList<>(export.content()
                .write(
                        sources,
                        today ? order.upTo(workingDate.get()) : order,
                        new TableOut(out, format, csvStyle.get())));
        runs.unfinished().ifPresent(run -> remarks.add(Text.of("run.unfinished", run.date())));
        return remarks;
    }
}
