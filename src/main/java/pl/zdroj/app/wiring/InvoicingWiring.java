package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.invoicing.documents.JobRules;
import pl.zdroj.tariffs.files.TariffFolders;

/** Makes the classes of {@code invoicing}. */
public record InvoicingWiring(Wiring all) {
    JobRules jobRules() {
        return new JobRules(
                all.sql,
                all.platform.workingDate(),
                all.setting(job -> TariffFolders.read(job.tariffs())),
                all.setting(JobSettings::issuer));
    }
}
