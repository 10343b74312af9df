package pl.zdroj.delivery.files;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.pdf.InvoicePdf;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.pdf.Layout;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.LetterPdf;
import pl.zdroj.register.history.Runs;

/**
 * A document's or a letter's PDF as it was issued.
 *
 * @param sha256 none if it has yet to be drawn
 * @param drawing today's, as a duplicate if it is given that day
 */
public record IssuedPdf(
        String number, Path file, @Nullable String sha256, long layout, Function<@Nullable LocalDate, byte[]> drawing) {
    private record Drawn(String sha256, long layout) {}

    public static List<IssuedPdf> ofDocuments(Sql sql, Path output, List<Document> page) {
        Map<String, Drawn> drawn = drawn(
                sql,
                page.stream().map(document -> Long.toString(document.id())).toList(),
                "document_file t on t.document = cast(k.id as bigint)");
        Function<Long, Path> folders = folders(sql, output);
        Documents documents = new Documents(sql);
        return page.stream()
                .map(document -> of(
                        document.number().text(),
                        folders.apply(document.run()).resolve(document.file()),
                        drawn.get(Long.toString(document.id())),
                        day -> day == null
                                ? InvoicePdf.render(documents.whole(document))
                                : InvoicePdf.duplicate(documents.whole(document), day)))
                .toList();
    }

    public static List<IssuedPdf> ofLetters(Sql sql, Path output, List<Letter> page) {
        Map<String, Drawn> drawn =
                drawn(sql, page.stream().map(letter -> letter.number().text()).toList(), "letter t on t.number = k.id");
        Function<Long, Path> folders = folders(sql, output);
        Documents documents = new Documents(sql);
        return page.stream()
                .map(letter -> of(
                        letter.number().text(),
                        folders.apply(letter.run()).resolve(letter.file()),
                        drawn.get(letter.number().text()),
                        day -> day == null
                                ? LetterPdf.render(letter, documents.issuer(letter.run()))
                                : LetterPdf.duplicate(letter, documents.issuer(letter.run()), day)))
                .toList();
    }

    private static IssuedPdf of(
            String number, Path file, @Nullable Drawn drawn, Function<@Nullable LocalDate, byte[]> drawing) {
        return drawn == null
                ? new IssuedPdf(number, file, null, Layout.VERSION, drawing)
                : new IssuedPdf(number, file, drawn.sha256(), drawn.layout(), drawing);
    }

    private static Map<String, Drawn> drawn(Sql sql, List<String> keys, String table) {
        return sql
                .among(
                        keys,
                        "select k.id, t.sha256, t.layout from" + Sql.KEYS + "join " + table,
                        row -> Map.entry(row.text("id"), new Drawn(row.text("sha256"), row.number("layout"))))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static Function<Long, Path> folders(Sql sql, Path output) {
        Map<Long, Path> folders = new HashMap<>();
        return run -> folders.computeIfAbsent(
                run, id -> output.resolve(new Runs(sql).get(id).folder()));
    }

    /** The issued bytes if they can be had, and otherwise a marked duplicate. */
    public byte[] bytes(LocalDate today) {
        return onDisk().or(this::drawnAgain).orElseGet(() -> drawing.apply(today));
    }

    /** None if the file is missing or has been changed. */
    public Optional<byte[]> onDisk() {
        try {
            return sha256 == null
                    ? Optional.empty()
                    : Optional.of(Files.readAllBytes(file)).filter(this::isIssued);
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** None unless it comes out byte for byte as it was issued. */
    public Optional<byte[]> drawnAgain() {
        return hasOldLayout()
                ? Optional.empty()
                : Optional.of(drawing.apply(null)).filter(pdf -> sha256 == null || isIssued(pdf));
    }

    public boolean hasOldLayout() {
        return layout != Layout.VERSION;
    }

    private boolean isIssued(byte[] pdf) {
        return DigestUtils.sha256Hex(pdf).equals(sha256);
    }
}
