package pl.zdroj.register.checks;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.imports.IncomingRow;

/**
 * Why a row that can be read may still be a slip. The status {@code confirmed} puts any doubt to rest.
 *
 * @param rejects whether the row is kept out; otherwise it is stored with a warning
 */
public record RowSuspicion(String column, Text reason, boolean rejects) {
    /** Looks at one chunk's new and changed rows. */
    @FunctionalInterface
    public interface Check {
        /** @param old the standing row that it would replace */
        Optional<RowSuspicion> of(IncomingRow row, String content, @Nullable String old);
    }
}
