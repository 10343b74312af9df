package pl.zdroj.delivery.ksef;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.Dispatch;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.files.FolderContents;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Limits;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.KsefNumber;
import pl.zdroj.platform.xml.XmlIn;

/** Takes KSeF numbers from a UPO, for a utility that uploads its files by hand. */
public final class ReceiptImport {
    private static final long MOST_BYTES = 50 * Limits.MEGABYTE;
    private static final String RECEIVER = "NazwaPodmiotuPrzyjmujacego";

    private final Sql sql;
    private final Dispatch.Request request;
    private final SendLog log;

    public ReceiptImport(Sql sql, Dispatch.Request request, SendLog log) {
        this.sql = sql;
        this.request = request;
        this.log = log;
    }

    private record Entry(
            String nip,
            String number,
            String ksefNumber,
            String hash,
            Optional<LocalDate> arrived,
            Optional<LocalDate> day) {}

    /** Returns how many of the UPO's entries could not be taken. */
    public long read(Path file, ChangeAuthor hand) throws IOException {
        List<Entry> entries = entries(file);
        AtomicLong refused = new AtomicLong();
        FolderContents.watched(sql, request.output())
                .change(
                        () -> {
                            ListUtils.partition(entries, Sql.PAGE).forEach(page -> refused.addAndGet(take(page)));
                            new AuditLog(sql).add(hand, "upo", FileNames.name(file));
                            new KsefNumbering(sql, request.output()).settle();
                            return file;
                        },
                        log::note);
        return refused.get();
    }

    private List<Entry> entries(Path file) {
        List<Entry> entries = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            Limits.requireAtMost(MOST_BYTES, file, file.toString());
            XmlIn.each(in, file.toString(), Set.of(RECEIVER, "Dokument"), (element, line) -> {
                if (element.name().equals(RECEIVER)) {
                    requireOurEnvironment(file, element.text());
                } else {
                    entries.add(new Entry(
                            element.textAt("NipSprzedawcy"),
                            element.textAt("NumerFaktury"),
                            element.textAt("NumerKSeFDokumentu"),
                            element.textAt("SkrotDokumentu"),
                            Dates.parse(element.textAt("DataPrzeslaniaDokumentu")),
                            Dates.parse(element.textAt("DataNadaniaNumeruKSeF"))));
                }
            });
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", file, Causes.of(e));
        }
        if (entries.isEmpty()) {
            throw Refusal.of("upo.not_one", file);
        }
        return entries;
    }

    /** The trial systems add their name to the Ministry's. */
    private void requireOurEnvironment(Path file, String receiver) {
        if (Vocabulary.fold(receiver).contains("srodowisko")
                && request.settings().ksef().site().toString().equals(KsefStamp.LIVE_SITE)) {
            throw Refusal.of("upo.trial", file, receiver);
        }
    }

    private long take(List<Entry> page) {
        List<String> numbers = page.stream().map(Entry::number).toList();
        Map<String, List<EInvoice>> versions =
                new EInvoices(sql).versions(numbers).stream().collect(groupingBy(EInvoice::number));
        Map<String, LocalDate> issued = new Documents(sql)
                .byNumbers(numbers).stream()
                        .collect(toMap(document -> document.number().text(), Document::issued));
        Map<String, KsefStamp> known = new HashMap<>(new KsefStamps(sql).of(numbers));
        List<KsefNumbering.Accepted> fresh = new ArrayList<>();
        long refused = 0;
        for (Entry entry : page) {
            Optional<String> objection =
                    objection(entry, versions.getOrDefault(entry.number(), List.of()), known.get(entry.number()));
            if (objection.isPresent()) {
                refused++;
                log.note(Text.of("place.file", entry.number(), Text.of(objection.get(), entry.ksefNumber())));
            } else if (!known.containsKey(entry.number())) {
                KsefStamp stamp = KsefStamp.of(
                        entry.number(),
                        requireNonNull(issued.get(entry.number())),
                        entry.ksefNumber(),
                        entry.hash(),
                        request.settings().ksef().site());
                known.put(entry.number(), stamp);
                LocalDate numbered = entry.day().orElse(request.today());
                fresh.add(new KsefNumbering.Accepted(stamp, entry.arrived().orElse(numbered), numbered));
            }
        }
        new KsefNumbering(sql, request.output())
                .accept(fresh, request.settings().ksef().announced(), log);
        return refused;
    }

    private Optional<String> objection(Entry entry, List<EInvoice> versions, @Nullable KsefStamp known) {
        if (versions.isEmpty() || !entry.nip().equals(request.nip())) {
            return Optional.of("upo.stranger");
        } else if (!KsefNumber.isSound(entry.ksefNumber())) {
            return Optional.of("upo.bad_number");
        } else if (versions.stream().noneMatch(version -> version.hash().equals(entry.hash()))) {
            return Optional.of("upo.other_file");
        }
        return known == null || known.ksefNumber().equals(entry.ksefNumber())
                ? Optional.empty()
                : Optional.of("upo.numbered");
    }
}
