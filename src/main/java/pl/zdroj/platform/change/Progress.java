package pl.zdroj.platform.change;

import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;

/** Hears how far a run has come. {@link #advance} is called from several threads. */
public interface Progress {
    Progress SILENT = new Progress() {};

    enum Stage implements Keyword {
        IMPORT,
        BOOK,
        RATE,
        POST,
        RENDER,
        LETTERS,
        LEDGER
    }

    default void note(Text message) {}

    default void begin(Stage stage, long total) {}

    default void advance(long done) {}

    default void end() {}
}
