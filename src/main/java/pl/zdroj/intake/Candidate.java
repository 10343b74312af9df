package pl.zdroj.intake;

import org.jspecify.annotations.Nullable;
import pl.zdroj.store.Sql;

/**
 * A row on its way into the database.
 *
 * @param owner empty if it cannot be told
 * @param key {@link #NO_KEY} if it cannot be read
 */
record Candidate(String owner, String key, InputFile file, long line, Claim claim) {
    static final String NO_KEY = "?";

    Sql.Pair place() {
        return new Sql.Pair(owner, key);
    }

    /** Whether it is a person's row that could be read. */
    boolean isSound() {
        return claim instanceof Claim.Value || claim instanceof Claim.Withdrawal;
    }

    /** What would be stored; none for a withdrawal. */
    @Nullable
    String content() {
        if (claim instanceof Claim.Heard heard) {
            return heard.content();
        }
        return claim instanceof Claim.Value value ? value.content() : null;
    }

    Candidate saying(Claim other) {
        return new Candidate(owner, key, file, line, other);
    }
}
