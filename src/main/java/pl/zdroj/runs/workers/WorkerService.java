package pl.zdroj.runs.workers;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.runs.jobs.RunSettings;

/** Makes this process a worker. */
public record WorkerService(
        DataLocation home,
        Map<String, String> environment,
        Supplier<RunSettings> runSettings,
        BiFunction<Database, Consumer<Text>, Worker> workerOn) {
    /** Works until the process is stopped. It tells its data folder once attached. */
    public void work(Consumer<Path> whenAttached, Consumer<Text> log) throws InterruptedException {
        WorkerSettings workers =
                Optional.ofNullable(runSettings.get().workers()).orElseThrow(() -> Refusal.of("workers.unset"));
        try (Database database = Database.attach(home)) {
            whenAttached.accept(home.folder());
            workerOn.apply(database, log).serve(workers, environment);
        }
    }
}
