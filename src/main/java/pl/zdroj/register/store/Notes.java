package pl.zdroj.register.store;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;

/** What clerks write on a customer's card. */
public record Notes(Sql sql, AccountStates accountStates) {
    private static final int LONGEST = 2000;

    /** The same words so soon again are a form that was sent twice. */
    private static final Duration REPEATED_WITHIN = Duration.ofMinutes(5);

    public record Note(Instant when, String who, String text) {
        boolean repeats(Note earlier) {
            return who.equals(earlier.who)
                    && text.equals(earlier.text)
                    && when.isBefore(earlier.when.plus(REPEATED_WITHIN));
        }
    }

    /** Returns false if it is already there. */
    public boolean add(String account, Note note) {
        if (note.text().isBlank() || note.text().length() > LONGEST) {
            throw Refusal.of("notes.bad_length", LONGEST);
        }
        accountStates.require(account);
        if (of(account).stream().anyMatch(note::repeats)) {
            return false;
        }
        sql.update(
                "insert into account_note (account, serial, written_at, who, content) values (?, ?, ?, ?, ?)",
                account,
                (int) sql.number("select max(serial) from account_note where account = ?", account) + 1,
                note.when().truncatedTo(ChronoUnit.SECONDS).toString(),
                note.who(),
                note.text());
        return true;
    }

    /** The newest first. */
    public List<Note> of(String account) {
        return sql.list(
                "select * from account_note where account = ? order by serial desc",
                row -> new Note(Instant.parse(row.text("written_at")), row.text("who"), row.text("content")),
                account);
    }

    /** The caller sees to it that the next recovery file holds everything. */
    public void erase(String account) {
        sql.update("delete from account_note where account = ?", account);
    }
}
