package pl.zdroj.register.imports;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.radio.Telegrams;

/**
 * A file in the input folder.
 *
 * @param name its path within that folder, with forward slashes
 * @param changed whether it has to be read, being new or different from its last import
 * @param importedAs the name under which the same bytes were imported, whose rejected rows it inherits
 */
public record InputFile(
        InputKind kind,
        String name,
        Path path,
        String hash,
        boolean changed,
        @Nullable String importedAs) {
    /** Stands for the person who enters a row. */
    public static InputFile byHand(InputKind kind, String who) {
        return new InputFile(kind, who, Path.of(""), "", true, null);
    }

    public boolean isByHand() {
        return hash.isEmpty();
    }

    /** In the place of a hash, for a file that is gone but for its rejected rows. */
    static final String KEPT = "0".repeat(64);

    /** Stands for a file that an upload has replaced, so that its rejected rows go on waiting. */
    static InputFile kept(InputKind kind, String name, String importedAs) {
        return new InputFile(kind, name, Path.of(""), KEPT, false, importedAs);
    }

    static String keptName(String name, long replacedInRun) {
        return name + " #" + replacedInRun;
    }

    boolean isRadioLog() {
        return kind == InputKind.READINGS && Telegrams.areIn(path);
    }

    boolean isKept() {
        return hash.equals(KEPT);
    }
}
