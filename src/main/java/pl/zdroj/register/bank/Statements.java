package pl.zdroj.register.bank;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Encodings;
import pl.zdroj.platform.table.Lines;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.UnreadFormats;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/**
 * Reads a file of statements in any of the banks' formats.
 *
 * @param mapping of a table's columns
 */
public record Statements(Mapping mapping, AccountHolder holder) {
    /** Raise it when files that were refused can be read, and the next import tries those again. */
    public static final int VERSION = 1;

    private static final int BEGINNING = 2000;
    private static final Set<String> TABLES = Set.of("csv", "tsv", "xlsx");
    private static final Set<String> NOT_STATEMENTS =
            Set.of("pdf", "doc", "docx", "jpg", "png", "html", "md", "7z", "rar", "gz");

    /** Hears what a file holds. */
    public interface Listener {
        /** @param id the same whenever the same payment is met again, in any file of its format */
        void payment(String id, Payment payment, long line);

        /** Of money that left the account, with a negative amount, and of a debit's reversal. */
        default void debit(String id, Payment payment, long line) {}

        /** Nothing of the statement that has a fault at this line is passed on. */
        void refused(Text reason, long line);
    }

    /** Whether a file of this name is worth opening. Banks give their statements any extension, so only what is plainly something else is not. */
    public static boolean mayBeIn(String name) {
        return !NOT_STATEMENTS.contains(extension(name)) && !UnreadFormats.SPREADSHEETS.contains(extension(name));
    }

    /** Whether it is a bank's own table, whose columns may need a mapping. */
    public static boolean isTable(Path file, String name, Mapping mapping) {
        try {
            return isTable(file, name, mapping, layoutOf(file));
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", name, Causes.of(e));
        }
    }

    private static boolean isTable(Path file, String name, Mapping mapping, Layout layout) {
        return layout == Layout.OTHER
                && (TABLES.contains(extension(name))
                        || (extension(name).equals("txt")
                                && BankSheet.in(file, name, mapping).stream()
                                        .anyMatch(sheet -> sheet.layout.isPlausible())));
    }

    /** Returns the warnings about the file. */
    public List<Text> read(Path file, String name, Listener listener) {
        Relay relay = new Relay(listener);
        List<Text> warnings = new ArrayList<>();
        try {
            if (extension(name).equals("zip")) {
                StatementZip.unpack(
                        file,
                        (inner, content) -> warnings.addAll(readInZip(content, name, inner, relay)),
                        inner -> relay.from(inner).refused(Text.of("bank.bad_zip"), 1));
            } else {
                warnings.addAll(readOne(file, name, relay));
            }
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", name, Causes.of(e));
        } catch (Refusal unreadable) {
            relay.refused(Text.join(" ", unreadable.reasons()), 1);
        }
        if (relay.heardNothing() && warnings.isEmpty()) {
            warnings.add(Text.of("bank.no_operations", name));
        }
        return warnings;
    }

    private List<Text> readInZip(Path content, String zip, String inner, Relay relay) {
        String name = zip + "/" + inner;
        if (!mayBeIn(inner)) {
            return List.of(Text.of("place.file", name, Text.of("bank.not_a_statement")));
        } else if (extension(inner).equals("zip")) {
            relay.from(inner).refused(Text.of("bank.zip_in_zip"), 1);
            return List.of();
        }
        return read(content, name, relay.from(inner));
    }

    private List<Text> readOne(Path file, String name, Listener listener) throws IOException {
        Layout layout = layoutOf(file);
        if (isTable(file, name, mapping, layout)) {
            return BankTable.read(file, name, mapping, holder, listener);
        }
        switch (layout) {
            case EMPTY -> throw Refusal.of("bank.empty");
            case XML -> Camt053.read(file, name, listener);
            case ELIXIR -> ElixirReport.read(lines(file, name), holder, listener);
            case PEKAO -> PekaoExport.read(lines(file, name), listener);
            case MT940, OTHER -> Mt940.read(lines(file, name), listener);
        }
        return List.of();
    }

    private static Lines lines(Path file, String name) throws IOException {
        return new Lines(Encodings.open(file, Encodings.of(file)), name);
    }

    private static String extension(String name) {
        return StringUtils.substringAfterLast(name, ".").toLowerCase(Locale.ROOT);
    }

    private enum Layout {
        EMPTY,
        XML,
        ELIXIR,
        PEKAO,
        MT940,
        OTHER
    }

    private static Layout layoutOf(Path file) throws IOException {
        char[] start = new char[BEGINNING];
        try (Reader reader = Encodings.open(file, Encodings.of(file))) {
            String text = new String(start, 0, IOUtils.read(reader, start)).strip();
            if (text.isEmpty() && reader.read() < 0) {
                return Layout.EMPTY;
            } else if (PekaoExport.BEGINNING.matcher(text).lookingAt()) {
                return Layout.PEKAO;
            } else if (text.startsWith("<")) {
                return Layout.XML;
            } else if (ElixirReport.BEGINNING.matcher(text).lookingAt()) {
                return Layout.ELIXIR;
            }
            return text.matches("(?s)(?:.*\\n)?:(?:20|25|60F):.*") ? Layout.MT940 : Layout.OTHER;
        }
    }
}
