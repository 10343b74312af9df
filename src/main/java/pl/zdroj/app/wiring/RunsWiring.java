package pl.zdroj.app.wiring;

import java.util.concurrent.locks.ReentrantLock;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.runs.changes.CustomerChanges;
import pl.zdroj.runs.changes.HoldService;
import pl.zdroj.runs.changes.NameChanges;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.preview.Reviews;
import pl.zdroj.runs.uploads.Uploads;
import pl.zdroj.tariffs.files.TariffFolders;

/** Makes the classes of {@code runs}. */
public final class RunsWiring {
    private final ReentrantLock trials = new ReentrantLock(true);
    private final Wiring all;

    RunsWiring(Wiring all) {
        this.all = all;
    }

    public BillingRuns billingRuns() {
        return new BillingRuns(
                all.sql,
                all.session,
                all.platform.lock,
                all.platform.books(),
                all.platform.outputFolder(),
                all.platform.workingDate(),
                all.tariffs().tariffAcceptances(),
                all.delivery().outboxService(),
                all.setting(JobSettings::forRuns),
                all.job.home(),
                all.job.environment(),
                copy -> all.on(copy).runs().billingRuns(),
                all.language);
    }

    public Uploads uploads() {
        return new Uploads(
                all.sql,
                all.platform.lock,
                all.platform.books(),
                all.platform.workingDate(),
                billingRuns(),
                all.setting(JobSettings::inputSource),
                all.setting(job -> TariffFolders.read(job.tariffs())),
                all.setting(JobSettings::input));
    }

    public Reviews reviews() {
        return new Reviews(
                all.platform.lock,
                all.platform.workingDate(),
                billingRuns(),
                uploads(),
                all.setting(JobSettings::forRuns),
                trials);
    }

    public HoldService holdService() {
        return new HoldService(
                all.sql,
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.register().holdCheck());
    }

    NameChanges nameChanges() {
        return new NameChanges(
                all.sql,
                all.platform.workingDate(),
                all.invoicing().jobRules(),
                all.register().holdCheck(),
                all.register().registerChange());
    }

    public CustomerChanges customerChanges() {
        return new CustomerChanges(
                all.sql,
                all.platform.books(),
                all.platform.workingDate(),
                all.invoicing().jobRules(),
                all.register().registerChange(),
                nameChanges(),
                billingRuns());
    }
}
