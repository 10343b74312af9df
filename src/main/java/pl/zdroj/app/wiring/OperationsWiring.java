package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.operations.backup.JobFiles;
import pl.zdroj.operations.backup.Maintenance;
import pl.zdroj.operations.movingin.MovingIn;

/** Makes the classes of {@code operations}. */
public final class OperationsWiring {
    private final Wiring all;

    OperationsWiring(Wiring all) {
        this.all = all;
    }

    public Maintenance maintenance() {
        JobSettings job = all.job.atStart();
        return new Maintenance(
                all.sql,
                all.session,
                all.platform.lock,
                all.platform.books(),
                all.platform.outputFolder(),
                all.platform.workingDate(),
                all.setting(JobSettings::csv),
                new JobFiles(job.file(), job.users(), job.tariffs()),
                all.job.atStart().output(),
                all.job.home());
    }

    public MovingIn movingIn() {
        return new MovingIn(
                all.runs().dryRuns(),
                all.setting(JobSettings::csv),
                all.setting(JobSettings::input),
                all.job.atStart().file(),
                all.job.atStart().output(),
                all.language);
    }
}
