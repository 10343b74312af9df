package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.function.Supplier;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.ReadingCutoff;
import pl.zdroj.register.history.RulesInForce;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.Items;
import pl.zdroj.register.store.Norms;
import pl.zdroj.tariffs.files.TariffFolders;

/** The rules by the job's settings. */
public record JobRules(
        Sql sql, WorkingDate workingDate, Supplier<TariffFolders> tariffFolders, Supplier<DocumentSettings> settings)
        implements RulesInForce {
    @Override
    public Rules today() {
        DocumentSettings now = settings.get();
        return new Rules(
                tariffFolders.get().tariffs(),
                Norms.inForce(sql),
                new ReadingCutoff(workingDate.get(), Long.MAX_VALUE),
                now.policy().with(Items.inForce(sql), now.seller().nip()));
    }

    @Override
    public Rules after(Run last, LocalDate date) {
        return RunRules.after(sql, last, date);
    }
}
