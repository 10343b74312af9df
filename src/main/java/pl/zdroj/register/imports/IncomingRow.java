package pl.zdroj.register.imports;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.formats.InputKind;

/**
 * A row on its way into the database.
 *
 * @param owner empty if it cannot be told
 * @param key {@link #NO_KEY} if it cannot be read
 */
public record IncomingRow(String owner, String key, InputFile file, long line, RowContent claim) {
    public static final String NO_KEY = RejectedRow.NO_KEY;

    public static IncomingRow byHand(InputKind kind, String owner, String key, RowContent claim, String who) {
        return new IncomingRow(owner, key, InputFile.byHand(kind, who), 0, claim);
    }

    public Sql.Pair place() {
        return new Sql.Pair(owner, key);
    }

    /** Whether it is a person's row that could be read. */
    public boolean isSound() {
        return claim instanceof RowContent.Value || claim instanceof RowContent.Withdrawal;
    }

    /** What would be stored; none for a withdrawal. */
    public @Nullable String content() {
        if (claim instanceof RowContent.Heard heard) {
            return heard.content();
        }
        return claim instanceof RowContent.Value value ? value.content() : null;
    }

    /** The record that it gives, if it gives one. */
    public <T> Optional<T> value(Class<T> type) {
        return Optional.ofNullable(content()).map(content -> Json.read(content, type));
    }

    /** What a message calls it. */
    public String name() {
        return (owner + " " + key).strip();
    }

    public IncomingRow ownedBy(String other) {
        return new IncomingRow(other, key, file, line, claim);
    }

    public IncomingRow saying(RowContent other) {
        return new IncomingRow(owner, key, file, line, other);
    }
}
