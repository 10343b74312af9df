package pl.zdroj.register.imports;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.register.bank.Statements;

/** What one line of a file says about one key. */
public sealed interface RowContent {
    /**
     * @param content the record, as it would be stored
     * @param confirmed whether its status says that it is meant, however odd
     * @param questioned the day on which it was first kept out as a likely slip
     */
    @StoredAs("content confirmed questioned")
    record Value(
            String content, boolean confirmed, @Nullable LocalDate questioned) implements RowContent {
        public Value(String content, boolean confirmed) {
            this(content, confirmed, null);
        }

        Value(String content) {
            this(content, false);
        }
    }

    /** A file that has not changed has a row with this key. */
    record StillThere() implements RowContent {}

    /**
     * Some cells of a row that is already known.
     *
     * @param lacking the columns without which it cannot be a new row
     */
    @StoredAs("cells lacking")
    record Patch(Map<String, String> cells, List<String> lacking) implements RowContent {}

    record Withdrawal() implements RowContent {}

    /**
     * @param mended whether a later file has given a good row with its key, so that it holds no account
     * @param account the one that it names, where that is no part of its key
     * @param cells as they were typed, for a person to mend; none from version 0.1.0
     * @param reader for a bank's file, the {@link Statements#VERSION} that refused it; none before version 0.3.0
     */
    @StoredAs("column reason mended account cells reader")
    record Unreadable(
            String column,
            Text reason,
            boolean mended,
            @Nullable String account,
            @Nullable Map<String, String> cells,
            @Nullable Integer reader)
            implements RowContent {
        Unreadable(
                String column,
                Text reason,
                boolean mended,
                @Nullable String account,
                @Nullable Map<String, String> cells) {
            this(column, reason, mended, account, cells, null);
        }

        public Unreadable(String column, Text reason, boolean mended) {
            this(column, reason, mended, null, null);
        }
    }

    /** A reading from a radio, which yields to anything that a person has entered. */
    record Heard(String content) implements RowContent {}

    /**
     * Something to report, provided that the meter is ours.
     *
     * @param leaking the last day of a leak alarm
     */
    @StoredAs("message leaking")
    record Notice(Text message, @Nullable LocalDate leaking) implements RowContent {}

    /** One line of text, with no tab in it. */
    default String encoded() {
        if (this instanceof Value value && value.questioned() != null) {
            return "Q" + Json.write(this);
        } else if (this instanceof Value value) {
            return (value.confirmed() ? "C" : "V") + value.content();
        } else if (this instanceof StillThere) {
            return "S";
        } else if (this instanceof Heard heard) {
            return "H" + heard.content();
        } else if (this instanceof Patch) {
            return "P" + Json.write(this);
        }
        return this instanceof Withdrawal ? "W" : (this instanceof Notice ? "N" : "U") + Json.write(this);
    }

    static RowContent decode(String encoded) {
        String rest = encoded.substring(1);
        return switch (encoded.charAt(0)) {
            case 'V' -> new Value(rest);
            case 'C' -> new Value(rest, true);
            case 'Q' -> Json.read(rest, Value.class);
            case 'S' -> new StillThere();
            case 'H' -> new Heard(rest);
            case 'P' -> Json.read(rest, Patch.class);
            case 'W' -> new Withdrawal();
            case 'N' -> Json.read(rest, Notice.class);
            default -> Json.read(rest, Unreadable.class);
        };
    }
}
