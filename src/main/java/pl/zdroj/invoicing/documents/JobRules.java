package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.function.Supplier;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.ReadingCutoff;
import pl.zdroj.register.history.RulesInForce;
import pl.zdroj.register.history.Run;
import pl.zdroj.tariffs.files.TariffFolders;

/** The rules by the job's settings. */
public record JobRules(
        RunRules runRules,
        WorkingDate workingDate,
        Supplier<TariffFolders> tariffFolders,
        Supplier<DocumentSettings> settings)
        implements RulesInForce {
    @Override
    public Rules today() {
        return runRules.of(
                tariffFolders.get().tariffs(), settings.get(), new ReadingCutoff(workingDate.get(), Long.MAX_VALUE));
    }

    @Override
    public Rules after(Run last, LocalDate date) {
        return runRules.after(last, date);
    }
}
