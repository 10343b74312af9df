package pl.zdroj.register.imports;

import java.util.List;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

/**
 * What an import does with one row of an uploaded file.
 *
 * @param line 0 for an earlier file's
 * @param details the cells that it adds or changes, or why it is rejected
 */
public record UploadedRow(Fate fate, long line, Text name, Text details, List<String> accounts) {
    public enum Fate implements Labelled {
        REJECTED,
        CHANGED,
        ADDED,
        /** It says what its file said before, and a person has changed the row since. */
        KEPT,
        /** An earlier file's rejected row, which this file gives again. */
        SETTLED,
        UNCHANGED;

        @Override
        public Text label() {
            return Text.of("fate." + code());
        }
    }
}
