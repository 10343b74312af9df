package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.invoicing.documents.JobRules;
import pl.zdroj.invoicing.documents.NumberSeries;
import pl.zdroj.invoicing.explain.Explanations;
import pl.zdroj.tariffs.files.TariffFolders;

/** Makes the classes of {@code invoicing}. */
public final class InvoicingWiring {
    final NumberSeries numberSeries;
    private final Wiring all;

    InvoicingWiring(Wiring all) {
        this.all = all;
        numberSeries = new NumberSeries(all.sql);
    }

    JobRules jobRules() {
        return new JobRules(
                all.sql,
                all.platform.workingDate(),
                all.setting(job -> TariffFolders.read(job.tariffs())),
                all.setting(JobSettings::issuer));
    }

    public Explanations explanations() {
        return new Explanations(all.sql);
    }
}
