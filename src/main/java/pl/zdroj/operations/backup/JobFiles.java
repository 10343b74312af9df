package pl.zdroj.operations.backup;

import java.nio.file.Path;
import pl.zdroj.platform.web.UsersFile;

/** Where a job keeps what is not in its database. */
public record JobFiles(Path file, UsersFile users, Path tariffs) {}
