package pl.zdroj.platform.db;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a utility's data is. The folder has the log and backups either way.
 *
 * @param server none for the embedded database
 */
public record DataLocation(Path folder, @Nullable Server server, Map<String, String> environment) {
    /** A PostgreSQL database. */
    public record Server(String url, String user, @Nullable Secret password) {}

    public static DataLocation embedded(Path folder) {
        return new DataLocation(folder, null, Map.of());
    }

    /** What messages call it. */
    @Override
    public String toString() {
        return server == null ? folder.toString() : server.url();
    }
}
