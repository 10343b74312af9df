package pl.zdroj.platform.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Embedded;
import pl.zdroj.platform.table.Limits;
import pl.zdroj.platform.text.Text;

/**
 * How much more can be written somewhere.
 *
 * @param wanted with fewer bytes free than this, it is time to make room
 */
public record Room(Resource kind, Path place, long free, long wanted) {
    private static final long GIGABYTE = 1024 * Limits.MEGABYTE;

    /** Enough for an act by hand, its recovery file, and closing the database. */
    private static final long LEAST = Limits.MEGABYTE;

    private static final long LARGEST_EMBEDDED = 64 * GIGABYTE;

    public enum Resource {
        DISK,
        EMBEDDED_DATABASE
    }

    /** The disk with the database and the size that the database may reach. None for a server, whose disk cannot be seen. */
    public static List<Room> forDatabase(DataLocation home) {
        if (home.server() != null) {
            return List.of();
        }
        Path files = home.folder().resolve(Embedded.FILES);
        long size = files.resolve("zdroj.data").toFile().length();
        // A backup, a preview and a checkpoint may each need a copy.
        return List.of(
                onDisk(files, 2 * size),
                new Room(Resource.EMBEDDED_DATABASE, files, LARGEST_EMBEDDED - size, LARGEST_EMBEDDED / 4));
    }

    /** The folder need not exist yet. */
    public static Room onDisk(Path folder) {
        return onDisk(folder, 0);
    }

    private static Room onDisk(Path folder, long needed) {
        File existing = folder.toAbsolutePath().toFile();
        while (!existing.exists() && existing.getParentFile() != null) {
            existing = existing.getParentFile();
        }
        long total = existing.getTotalSpace();
        // Some network folders tell no size.
        long free = total == 0 ? Long.MAX_VALUE : existing.getUsableSpace();
        return new Room(Resource.DISK, folder, free, Math.max(needed + 8 * LEAST, Math.min(total / 5, 5 * GIGABYTE)));
    }

    public boolean isFull() {
        return free < LEAST;
    }

    /** None while there is plenty. */
    public Optional<Text> warning() {
        if (free >= wanted) {
            return Optional.empty();
        }
        String key = (kind == Resource.DISK ? "room.disk" : "room.database") + (isFull() ? "_full" : "_low");
        return Optional.of(Text.of(key, place, free / Limits.MEGABYTE));
    }
}
