package pl.zdroj.platform.change;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.WriteFailure;
import pl.zdroj.platform.files.Room;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;

/** Whether changes can be saved, and for how much longer. It needs no open database. */
public final class StorageWatch {
    private final DataLocation home;
    private final Path output;

    /** Why the last change was not saved. */
    private volatile @Nullable Text failure;

    public enum State implements Keyword {
        SOUND,
        /** Room will run out, but changes are still saved. */
        LOW,
        FULL,
        /** A write failed, and no change has been saved since. */
        FAILED;

        public boolean savesChanges() {
            return this == SOUND || this == LOW;
        }
    }

    public StorageWatch(DataLocation home, Path output) {
        this.home = home;
        this.output = output;
    }

    public State state() {
        if (rooms().stream().anyMatch(Room::isFull)) {
            return State.FULL;
        } else if (failure != null) {
            return State.FAILED;
        }
        return warnings().isEmpty() ? State.SOUND : State.LOW;
    }

    public List<Text> warnings() {
        return Stream.concat(
                        Optional.ofNullable(failure).map(why -> Text.of("room.write_failed", why)).stream(),
                        rooms().stream().flatMap(room -> room.warning().stream()))
                .toList();
    }

    /** In the place that has least. */
    public long freeBytes() {
        return rooms().stream().mapToLong(Room::free).min().orElseThrow();
    }

    private List<Room> rooms() {
        return ListUtils.union(Room.forDatabase(home), List.of(Room.onDisk(output)));
    }

    /** @throws Refusal if a change, or its recovery file, would not fit */
    void requireRoom() {
        List<Text> full = rooms().stream()
                .filter(Room::isFull)
                .flatMap(room -> room.warning().stream())
                .toList();
        if (!full.isEmpty()) {
            throw new Refusal(full);
        }
    }

    /** Remembers it, if it was a write that failed. */
    void noteFailure(RuntimeException thrown) {
        if (WriteFailure.caused(thrown)) {
            failure = Causes.of(thrown);
        }
    }

    void noteSaved() {
        failure = null;
    }
}
