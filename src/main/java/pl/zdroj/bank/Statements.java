package pl.zdroj.bank;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import pl.zdroj.money.Payment;
import pl.zdroj.table.Encodings;
import pl.zdroj.table.Lines;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** Reads a file of statements in either format. */
public final class Statements {
    private Statements() {}

    /** Hears what a file holds. */
    public interface Listener {
        /** @param id the same whenever the same payment is met again, in any file of its format */
        void payment(String id, Payment payment, long line);

        /** Nothing of the statement that begins at this line is passed on. */
        void refused(Text reason, long line);
    }

    public static void read(Path file, String name, Listener listener) {
        try {
            Charset charset = Encodings.of(file);
            if (isXml(file, charset)) {
                Camt053.read(file, name, listener);
            } else {
                Mt940.read(new Lines(Encodings.open(file, charset), name), listener);
            }
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", name, Causes.of(e));
        } catch (Refusal unreadable) {
            listener.refused(Text.join(" ", unreadable.reasons()), 1);
        }
    }

    private static boolean isXml(Path file, Charset charset) throws IOException {
        try (Reader reader = Encodings.open(file, charset)) {
            int first = reader.read();
            while (first == '\ufeff' || Character.isWhitespace(first)) {
                first = reader.read();
            }
            return first == '<';
        }
    }
}
