package pl.zdroj.register.imports;

import java.time.LocalDate;
import java.util.Map;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.register.formats.InputKind;

/**
 * A row that could not be stored.
 *
 * @param cells as far as they are known
 */
public record RejectedRow(
        long id,
        InputKind kind,
        String file,
        long line,
        String column,
        Text message,
        String owner,
        String key,
        Map<String, String> cells) {
    /** In the place of a key that cannot be read. */
    public static final String NO_KEY = "?";

    /** One that no longer waits. */
    public record Settled(RejectedRow row, LocalDate day, String who, String why) {}

    public Text placed() {
        return new BadCell(column, message).at(file, line);
    }

    /** Whether a later row of its kind says what this one meant to: also if Excel had cut its zeros, or its year was mistyped. */
    public boolean isAnsweredBy(String laterOwner, String laterKey) {
        return SpreadsheetIds.bare(owner).equals(SpreadsheetIds.bare(laterOwner))
                && (key.equals(NO_KEY) || withoutYears(key).equals(withoutYears(laterKey)));
    }

    private static String withoutYears(String key) {
        return key.replaceAll("[0-9]{4}(?=-[0-9]{2}-[0-9]{2})", "");
    }
}
