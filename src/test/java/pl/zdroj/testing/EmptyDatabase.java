package pl.zdroj.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;

/** Making the tables takes longer than most tests, so a utility that is only to be billed starts from a copy. */
final class EmptyDatabase {
    private static final Pattern ELSEWHERE = Pattern.compile("^(data|database):(?! data\\b)", Pattern.MULTILINE);

    private static final Supplier<Path> MODEL = SingletonSupplier.of(() -> Disk.unchecked(() -> {
        Path folder = Files.createTempDirectory(Path.of("target"), "empty");
        Database.open(DataLocation.embedded(folder)).close();
        return folder.resolve("db");
    }));

    private EmptyDatabase() {}

    /** Only to one that would make its database in the usual place. */
    static void supply(Utility utility) {
        Path job = Path.of(utility.job());
        if (Files.exists(job) && !ELSEWHERE.matcher(Disk.text(job)).find()) {
            Disk.copy(MODEL.get(), utility.folder.resolve("data/db"));
        }
    }
}
