package pl.zdroj.register.imports;

import java.util.ArrayList;
import java.util.List;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InterestRates;
import pl.zdroj.register.store.MeterMarks;
import pl.zdroj.register.store.Unbooked;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.tariffs.files.TariffAcceptances;
import pl.zdroj.tariffs.files.TariffFolders;

/** What an import has to say of the files and the register as a whole. */
public record ImportWarnings(
        Warnings warnings,
        Unbooked unbooked,
        RejectedRows rejectedRows,
        MeterMarks meterMarks,
        InterestRates interestRates,
        AccountStates accountStates,
        TariffAcceptances tariffAcceptances) {
    void add(Run run, SortedInput files, ImportContext context, TariffFolders tariffFolders, boolean rehearsal) {
        List<Text> general = new ArrayList<>(files.warnings());
        context.radio.summary().ifPresent(general::add);
        context.laterReadings.warning(run.date()).ifPresent(general::add);
        long later = unbooked.countUpTo(Days.NEVER) - unbooked.countUpTo(run.date());
        if (later > 0) {
            general.add(Text.of("input.not_booked_yet", later, run.date()));
        }
        for (KnownFiles.Known gone : files.gone()) {
            long rows = rejectedRows.count(gone.lastRun(), gone.name());
            if (rows > 0) {
                general.add(Text.of("input.gone_with_rejects", gone.name(), rows));
            }
        }
        long expired = meterMarks.countExpired(run.date());
        if (expired > 0) {
            general.add(Text.of("input.expired_meters", expired));
        }
        interestRates.stale(run.date()).ifPresent(general::add);
        accountStates.activeAreas().forEach(area -> general.addAll(tariffFolders.warnings(area, run.date())));
        tariffAcceptances
                .ahead(tariffFolders.tariffs(), run.date(), rehearsal)
                .forEach(doubt -> general.add(doubt.question()));
        warnings.add(run.id(), general.stream().map(Warning::general).toList());
    }
}
