package pl.zdroj.platform.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.db.DataLocation;

class RoomTest {
    @TempDir
    Path folder;

    /** Its file is sparse, and takes no room. */
    private Room leftInADatabaseOf(long gigabytes) throws IOException {
        Path file = Files.createDirectories(folder.resolve("db")).resolve("zdroj.data");
        try (SeekableByteChannel data = Files.newByteChannel(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            data.position((gigabytes << 30) - 1).write(ByteBuffer.allocate(1));
        }
        return Room.forDatabase(DataLocation.embedded(folder)).get(1);
    }

    @Test
    void threeQuartersOfTheLimitPassInSilence() throws IOException {
        assertThat(leftInADatabaseOf(48).warning()).isEmpty();
    }

    @Test
    void moreIsWarnedOfAndStillWritten() throws IOException {
        Room room = leftInADatabaseOf(63);

        assertThat(room.warning().orElseThrow().english()).contains("1024 MB more", "PostgreSQL");
        assertThat(room.isFull()).isFalse();
    }

    @Test
    void atTheLimitItIsFull() throws IOException {
        assertThat(leftInADatabaseOf(64).isFull()).isTrue();
    }
}
