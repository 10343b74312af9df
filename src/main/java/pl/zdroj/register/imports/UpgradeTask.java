package pl.zdroj.register.imports;

import java.util.List;
import java.util.ServiceLoader;
import pl.zdroj.platform.db.Sql;

/**
 * A part of an upgrade that needs the input files, and so cannot be a migration. The first run after the upgrade has a step
 * for it. Each is listed in {@code META-INF/services}.
 */
public interface UpgradeTask {
    boolean isPending(Sql sql);

    /** Once the run's rows are merged. It must be able to go on from wherever it was interrupted. */
    void finish(Sql sql, long run, SortedInput files);

    static List<UpgradeTask> pending(Sql sql) {
        return ServiceLoader.load(UpgradeTask.class, UpgradeTask.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(task -> task.isPending(sql))
                .toList();
    }
}
