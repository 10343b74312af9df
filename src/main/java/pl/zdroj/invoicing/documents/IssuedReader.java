package pl.zdroj.invoicing.documents;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.store.OldInvoices;

/** Gathers all that documents show from where it is stored, with one query for each table. */
public record IssuedReader(
        ContentTables tables, BilledPeriods billedPeriods, KsefStamps ksefStamps, OldInvoices oldInvoices) {
    List<Supplier<DocumentView>> packed(List<Document> documents, Function<Long, DocumentSettings> settingsOfRun) {
        List<List<BilledPeriods.Key>> keys = tables.bills(documents);
        List<Content> contents = tables.of(documents);
        Map<BilledPeriods.Key, Supplier<BilledPeriod>> bills =
                billedPeriods.packed(keys.stream().flatMap(List::stream).toList());
        Map<String, KsefStamp> stamps = stamps(documents);
        Map<Long, DocumentSettings> settings =
                documents.stream().map(Document::run).distinct().collect(toMap(run -> run, settingsOfRun));
        return IntStream.range(0, documents.size())
                .<Supplier<DocumentView>>mapToObj(i -> () -> {
                    Document document = documents.get(i);
                    List<Part> parts = parts(
                            document,
                            keys.get(i),
                            contents.get(i),
                            key -> requireNonNull(bills.get(key)).get());
                    return new DocumentView(
                            document,
                            requireNonNull(settings.get(document.run())),
                            parts.get(0).change(),
                            stamps.get(document.number().text()),
                            stamps.get(document.correctedNumber()),
                            parts,
                            contents.get(i).totals());
                })
                .toList();
    }

    private static List<Part> parts(
            Document document,
            List<BilledPeriods.Key> keys,
            Content content,
            Function<BilledPeriods.Key, BilledPeriod> bills) {
        List<Part> parts = keys.stream()
                .map(key -> new Part(
                        new Change(
                                document.isCorrection() ? bills.apply(key.previous()) : null,
                                bills.apply(key),
                                document.details().reason()),
                        new ArrayList<>()))
                .toList();
        content.rows().forEach(row -> parts.get(row.part() - 1).lines().add(row.line()));
        return parts;
    }

    Map<String, KsefStamp> stamps(List<Document> documents) {
        Map<String, KsefStamp> stamps = new HashMap<>(ksefStamps.of(documents.stream()
                .filter(document -> document.details().ksef())
                .flatMap(document -> Stream.of(document.number().text(), document.correctedNumber()))
                .toList()));
        documents.stream()
                .flatMap(document -> Stream.ofNullable(document.details().corrects()))
                .filter(invoice -> invoice.ksef() && !stamps.containsKey(invoice.number()))
                .forEach(invoice -> oldInvoices
                        .byNumber(invoice.number())
                        .filter(old -> old.number().equals(invoice.number())
                                && old.issued().equals(invoice.issued()))
                        .flatMap(OldInvoice::ksefNumber)
                        .ifPresent(ksefNumber ->
                                stamps.put(invoice.number(), new KsefStamp(invoice.number(), ksefNumber, "", ""))));
        return stamps;
    }
}
