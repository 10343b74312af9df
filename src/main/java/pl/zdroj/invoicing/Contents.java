package pl.zdroj.invoicing;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.zdroj.rating.BilledPeriod;
import pl.zdroj.rating.Change;
import pl.zdroj.rating.Line;
import pl.zdroj.store.BilledPeriods;
import pl.zdroj.store.Sql;

/** Gathers what documents show from where it is stored, with one query for each table. */
record Contents(Sql sql) {
    List<Supplier<Issued>> packed(List<Document> documents) {
        List<BilledPeriods.Key> keys = documents.stream()
                .flatMap(document -> isCorrection(document)
                        ? Stream.of(document.revision(), document.revision().previous())
                        : Stream.of(document.revision()))
                .toList();
        Map<BilledPeriods.Key, Supplier<BilledPeriod>> periods = new BilledPeriods(sql).packed(keys);
        Function<BilledPeriods.Key, BilledPeriod> unpack =
                key -> requireNonNull(periods.get(key)).get();
        Map<String, KsefStamp> stamps = stamps(documents);
        Map<Long, Issuer> issuers =
                documents.stream().map(Document::run).distinct().collect(toMap(run -> run, new Documents(sql)::issuer));
        return documents.stream()
                .<Supplier<Issued>>map(document -> () -> new Issued(
                        document,
                        requireNonNull(issuers.get(document.run())),
                        new Change(
                                isCorrection(document)
                                        ? unpack.apply(document.revision().previous())
                                        : null,
                                unpack.apply(document.revision()),
                                document.details().reason()),
                        stamps.get(document.number().text()),
                        stamps.get(document.correctedNumber())))
                .toList();
    }

    Map<String, KsefStamp> stamps(List<Document> documents) {
        return new KsefStamps(sql)
                .of(documents.stream()
                        .filter(document -> document.details().ksef())
                        .flatMap(document -> Stream.of(document.number().text(), document.correctedNumber()))
                        .toList());
    }

    /** An invoice's lines are had without the rest of its bill. */
    List<List<Line>> lines(List<Document> documents) {
        List<Document> corrections =
                documents.stream().filter(Contents::isCorrection).toList();
        Map<BilledPeriods.Key, Supplier<List<Line>>> lines = new HashMap<>();
        new BilledPeriods(sql)
                .packedLines(documents.stream()
                        .filter(not(Contents::isCorrection))
                        .map(Document::revision)
                        .toList())
                .forEach((key, all) -> lines.put(key, () -> Line.charged(all.get())));
        Iterator<Supplier<Issued>> corrected = packed(corrections).iterator();
        for (Document correction : corrections) {
            Supplier<Issued> whole = corrected.next();
            lines.put(correction.revision(), () -> whole.get().lines());
        }
        return documents.parallelStream()
                .map(document -> requireNonNull(lines.get(document.revision())).get())
                .toList();
    }

    private static boolean isCorrection(Document document) {
        return document.type() == DocumentType.CORRECTION;
    }
}
