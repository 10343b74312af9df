package pl.zdroj.delivery.ksef;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.io.Closeable;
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
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.channels.SendSettings;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.ksef.client.KsefSettings;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.WriteLock;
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
import pl.zdroj.tariffs.model.Delivery;

/** Takes KSeF numbers from a UPO, for a utility that uploads its files by hand. */
public record ReceiptImport(
        WriteLock lock,
        OutputFolder outputFolder,
        AuditLog auditLog,
        Documents documents,
        EInvoices eInvoices,
        KsefStamps stamps,
        KsefNumbering numbering,
        Supplier<SendSettings> sendSettings) {
    private static final long MOST_BYTES = 50 * Limits.MEGABYTE;
    private static final String RECEIVER = "NazwaPodmiotuPrzyjmujacego";

    /** @param refused how many of the UPOs' entries could not be taken */
    public record Receipts(long numbered, long refused) {}

    private record Entry(
            String nip,
            String number,
            String ksefNumber,
            String hash,
            Optional<LocalDate> arrived,
            Optional<LocalDate> day) {}

    @SuppressWarnings("try")
    public Receipts read(List<Path> files, ChangeAuthor by, Consumer<Text> notes) throws IOException {
        SendLog log = new SendLog(notes);
        try (Closeable sending = lock.sending(OutboxService.PATIENCE)) {
            return lock.change(database -> {
                SendSettings settings = sendSettings.get();
                long refused = 0;
                for (Path file : files) {
                    List<Entry> entries = entries(file, settings);
                    refused += outputFolder.change(() -> takeAll(file, entries, by, settings, log), notes);
                }
                return new Receipts(log.sent(Delivery.KSEF), refused);
            });
        }
    }

    /** Returns how many of the entries could not be taken. */
    private long takeAll(Path file, List<Entry> entries, ChangeAuthor by, SendSettings settings, SendLog log)
            throws IOException {
        long refused = 0;
        for (List<Entry> page : ListUtils.partition(entries, Sql.PAGE)) {
            refused += take(page, settings, log);
        }
        auditLog.add(by, "upo", FileNames.name(file));
        numbering.settle();
        return refused;
    }

    private static List<Entry> entries(Path file, SendSettings settings) {
        List<Entry> entries = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            Limits.requireAtMost(MOST_BYTES, file, file.toString());
            XmlIn.each(in, file.toString(), Set.of(RECEIVER, "Dokument"), (element, line) -> {
                if (element.name().equals(RECEIVER)) {
                    requireOurEnvironment(file, element.text(), settings.ksef());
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
    private static void requireOurEnvironment(Path file, String receiver, KsefSettings ksef) {
        if (Vocabulary.fold(receiver).contains("srodowisko")
                && ksef.site().toString().equals(KsefStamp.LIVE_SITE)) {
            throw Refusal.of("upo.trial", file, receiver);
        }
    }

    private long take(List<Entry> page, SendSettings settings, SendLog log) {
        List<String> numbers = page.stream().map(Entry::number).toList();
        Map<String, List<EInvoice>> versions =
                eInvoices.versions(numbers).stream().collect(groupingBy(EInvoice::number));
        Map<String, LocalDate> issued = documents.byNumbers(numbers).stream()
                .collect(toMap(document -> document.number().text(), Document::issued));
        Map<String, KsefStamp> known = new HashMap<>(stamps.of(numbers));
        List<KsefNumbering.Accepted> fresh = new ArrayList<>();
        long refused = 0;
        for (Entry entry : page) {
            Optional<String> objection = objection(
                    entry, settings.nip(), versions.getOrDefault(entry.number(), List.of()), known.get(entry.number()));
            if (objection.isPresent()) {
                refused++;
                log.note(Text.of("place.file", entry.number(), Text.of(objection.get(), entry.ksefNumber())));
            } else if (!known.containsKey(entry.number())) {
                KsefStamp stamp = KsefStamp.of(
                        entry.number(),
                        requireNonNull(issued.get(entry.number())),
                        entry.ksefNumber(),
                        entry.hash(),
                        settings.ksef().site());
                known.put(entry.number(), stamp);
                LocalDate numbered = entry.day().orElse(settings.today());
                fresh.add(new KsefNumbering.Accepted(stamp, entry.arrived().orElse(numbered), numbered));
            }
        }
        numbering.accept(fresh, settings.ksef().announced(), log);
        return refused;
    }

    private static Optional<String> objection(
            Entry entry, String nip, List<EInvoice> versions, @Nullable KsefStamp known) {
        if (versions.isEmpty() || !entry.nip().equals(nip)) {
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
