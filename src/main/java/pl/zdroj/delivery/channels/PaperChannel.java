package pl.zdroj.delivery.channels;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.CsvOut;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Address;
import pl.zdroj.receivables.dunning.LetterPdf;
import pl.zdroj.tariffs.model.Delivery;

/** Merges what waits for paper into print files, each with its dispatch list. */
public record PaperChannel(
        Sql sql,
        StoredCounter printFiles,
        SendSettings settings,
        SendLog log,
        Outbox outbox,
        OutgoingDocuments outgoing,
        OutgoingLetters letters,
        Addressing addressing,
        Supplier<DocumentSettings> latestSettings) {
    private static final List<String> LIST = List.of(
            "position", "number", "account", "name", "street", "postcode", "city", "first_page", "sheets", "late");

    /** A file's documents are fixed before it is written, so after a crash the same file is written again, never a second. */
    void print() throws IOException {
        List<OutboxEntry> interrupted = new ArrayList<>();
        outbox.all(Delivery.PAPER, OutboxEntry.State.SENDING).forEach(interrupted::add);
        List<OutboxEntry> unfinished = interrupted.isEmpty() || Files.exists(pdfOf(interrupted))
                ? interrupted
                : letters.admit(interrupted, settings.today(), log);
        if (!unfinished.isEmpty()) {
            write(unfinished);
        }

        for (List<OutboxEntry> waiting : outbox.pages(
                Delivery.PAPER, OutboxEntry.State.WAITING, settings.channels().documentsPerPrintFile())) {
            log.safePoint();
            List<OutboxEntry> page = letters.admit(waiting, settings.today(), log);
            if (page.isEmpty()) {
                continue;
            }
            long serial = printFiles.get() + 1;
            String name = "print/" + settings.today() + "_" + StringUtils.leftPad(Long.toString(serial), 4, '0');
            List<OutboxEntry> batch =
                    page.stream().map(item -> item.sendingIn(name)).toList();
            sql.inTransaction(() -> {
                printFiles.set(serial);
                outbox.update(batch);
            });
            write(batch);
        }
    }

    private Path pdfOf(List<OutboxEntry> batch) {
        return settings.output().resolve(batch.get(0).batch() + ".pdf");
    }

    private void write(List<OutboxEntry> batch) throws IOException {
        String name = requireNonNull(batch.get(0).batch());
        List<OutboxEntry> sent =
                batch.stream().map(item -> item.sentOn(settings.today())).toList();
        Path pdf = pdfOf(batch);
        // The PDF is renamed into place last, so one that exists is whole, and may already have been printed.
        outbox.update(Files.exists(pdf) ? sent : merge(name, sent));
        sent.forEach(log::sent);
        log.note(Text.of("send.print_file", pdf, sent.size()));
    }

    /** Returns the items with the addresses that they go to. */
    private List<OutboxEntry> merge(String name, List<OutboxEntry> sent) throws IOException {
        List<OutboxEntry> addressed = new ArrayList<>();
        WholeFiles files = new WholeFiles(settings.output());
        try (Writer list = files.writer(name + ".csv");
                PrintFile print = new PrintFile(files.draft(name + ".pdf"))) {
            CsvOut rows = new CsvOut(list, settings.csv(), LIST);
            int position = 0;
            for (List<OutboxEntry> page : ListUtils.partition(sent, Sql.PAGE)) {
                Map<String, OutgoingDocument> documents = outgoing.ofItems(page, settings.today());
                UnaryOperator<Envelope> readdressed = addressing.ofAccounts(
                        page.stream().map(OutboxEntry::account).distinct().toList(), settings.today());
                for (OutboxEntry item : page) {
                    OutgoingDocument document = requireNonNull(documents.get(item.number()));
                    Address to = readdressed.apply(document.envelope()).address();
                    PrintFile.Place place = add(print, document, to);
                    addressed.add(item.sentOn(settings.today(), to.line()));
                    rows.row(List.of(
                            ++position,
                            item.number(),
                            item.account(),
                            to.name(),
                            to.street(),
                            to.postcode(),
                            to.city(),
                            place.firstPage(),
                            place.sheets(),
                            item.late() ? "yes" : ""));
                }
            }
        }
        files.commit();
        files.sweep();
        return addressed;
    }

    /** The document never changes, so a new address needs a sheet of its own to show in the envelope's window. */
    private PrintFile.Place add(PrintFile print, OutgoingDocument document, Address to) throws IOException {
        Envelope issued = document.envelope();
        if (to.line().equals(issued.address().line())) {
            return print.add(document.pdf().get());
        }

        PrintFile.Place cover =
                print.add(LetterPdf.cover(issued.type(), issued.number(), to, latestSettings.get(), settings.today()));
        return new PrintFile.Place(
                cover.firstPage(),
                cover.sheets() + print.add(document.pdf().get()).sheets());
    }
}
