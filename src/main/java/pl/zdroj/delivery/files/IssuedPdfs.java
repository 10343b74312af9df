package pl.zdroj.delivery.files;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.pdf.InvoicePdf;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.pdf.Layout;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.LetterPdf;
import pl.zdroj.register.history.Runs;

/** Finds the PDFs of documents and letters, in the order in which they are asked for. */
public record IssuedPdfs(Sql sql, Documents documents, Runs runs, Path output) {
    private record Drawn(String sha256, long layout) {}

    public List<IssuedPdf> ofDocuments(List<Document> page) {
        Map<String, Drawn> drawn = drawn(
                page.stream().map(document -> Long.toString(document.id())).toList(),
                "document_file t on t.document = cast(k.id as bigint)");
        Function<Long, Path> folders = folders();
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

    public List<IssuedPdf> ofLetters(List<Letter> page) {
        Map<String, Drawn> drawn =
                drawn(page.stream().map(letter -> letter.number().text()).toList(), "letter t on t.number = k.id");
        Function<Long, Path> folders = folders();
        return page.stream()
                .map(letter -> of(
                        letter.number().text(),
                        folders.apply(letter.run()).resolve(letter.file()),
                        drawn.get(letter.number().text()),
                        day -> day == null
                                ? LetterPdf.render(letter, documents.settingsOf(letter.run()))
                                : LetterPdf.duplicate(letter, documents.settingsOf(letter.run()), day)))
                .toList();
    }

    private static IssuedPdf of(
            String number, Path file, @Nullable Drawn drawn, Function<@Nullable LocalDate, byte[]> drawing) {
        return drawn == null
                ? new IssuedPdf(number, file, null, Layout.VERSION, drawing)
                : new IssuedPdf(number, file, drawn.sha256(), drawn.layout(), drawing);
    }

    private Map<String, Drawn> drawn(List<String> keys, String table) {
        return sql
                .among(
                        keys,
                        "select k.id, t.sha256, t.layout from" + Sql.KEYS + "join " + table,
                        row -> Map.entry(row.text("id"), new Drawn(row.text("sha256"), row.number("layout"))))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private Function<Long, Path> folders() {
        Map<Long, Path> folders = new HashMap<>();
        return run ->
                folders.computeIfAbsent(run, id -> output.resolve(runs.get(id).folder()));
    }
}
