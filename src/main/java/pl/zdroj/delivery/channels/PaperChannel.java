package pl.zdroj.delivery.channels;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.CsvOut;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Address;
import pl.zdroj.receivables.dunning.LetterPdf;
import pl.zdroj.register.history.Runs;
import pl.zdroj.tariffs.model.Delivery;

/** Merges what waits for paper into print files, each with its dispatch list. */
final class PaperChannel {
    private static final List<String> LIST = List.of(
            "position", "number", "account", "name", "street", "postcode", "city", "first_page", "sheets", "late");

    private final Sql sql;
    private final Dispatch.Request request;
    private final SendLog log;
    private final Outbox outbox;
    private final OutgoingLetters letters;

    PaperChannel(Sql sql, Dispatch.Request request, SendLog log) {
        this.sql = sql;
        this.request = request;
        this.log = log;
        this.outbox = new Outbox(sql);
        this.letters = new OutgoingLetters(sql, request.today(), log);
    }

    /** A file's documents are fixed before it is written, so after a crash the same file is written again, never a second. */
    void print() throws IOException {
        List<OutboxEntry> interrupted = new ArrayList<>();
        outbox.all(Delivery.PAPER, OutboxEntry.State.SENDING).forEach(interrupted::add);
        List<OutboxEntry> unfinished =
                interrupted.isEmpty() || Files.exists(pdfOf(interrupted)) ? interrupted : letters.admit(interrupted);
        if (!unfinished.isEmpty()) {
            write(unfinished);
        }
        StoredCounter files = new StoredCounter(sql, OutputFolder.PRINT_FILES);
        for (List<OutboxEntry> waiting : outbox.pages(
                Delivery.PAPER, OutboxEntry.State.WAITING, request.settings().documentsPerPrintFile())) {
            log.safePoint();
            List<OutboxEntry> page = letters.admit(waiting);
            if (page.isEmpty()) {
                continue;
            }
            long serial = files.get() + 1;
            String name = "print/" + request.today() + "_" + StringUtils.leftPad(Long.toString(serial), 4, '0');
            List<OutboxEntry> batch =
                    page.stream().map(item -> item.sendingIn(name)).toList();
            sql.inTransaction(() -> {
                files.set(serial);
                outbox.update(batch);
            });
            write(batch);
        }
    }

    private Path pdfOf(List<OutboxEntry> batch) {
        return request.output().resolve(batch.get(0).batch() + ".pdf");
    }

    private void write(List<OutboxEntry> batch) throws IOException {
        String name = requireNonNull(batch.get(0).batch());
        List<OutboxEntry> sent =
                batch.stream().map(item -> item.sentOn(request.today())).toList();
        Path pdf = pdfOf(batch);
        // The PDF is renamed into place last, so one that exists is whole, and may already have been printed.
        outbox.update(Files.exists(pdf) ? sent : merge(name, sent));
        sent.forEach(log::sent);
        log.note(Text.of("send.print_file", pdf, sent.size()));
    }

    /** Returns the items with the addresses that they go to. */
    private List<OutboxEntry> merge(String name, List<OutboxEntry> sent) throws IOException {
        List<OutboxEntry> addressed = new ArrayList<>();
        WholeFiles files = new WholeFiles(request.output());
        try (Writer list = files.writer(name + ".csv");
                PrintFile print = new PrintFile(files.draft(name + ".pdf"))) {
            CsvOut rows = new CsvOut(list, request.csv(), LIST);
            int position = 0;
            for (List<OutboxEntry> page : ListUtils.partition(sent, Sql.PAGE)) {
                Map<String, OutgoingDocument> parcels =
                        OutgoingDocument.ofItems(sql, page, request.output(), request.today());
                Addressing addressing = new Addressing(sql, page, request.today());
                for (OutboxEntry item : page) {
                    OutgoingDocument parcel = requireNonNull(parcels.get(item.number()));
                    Address to = addressing.of(parcel.envelope()).address();
                    PrintFile.Place place = add(print, parcel, to);
                    addressed.add(item.sentOn(request.today(), to.line()));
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
    private PrintFile.Place add(PrintFile print, OutgoingDocument parcel, Address to) throws IOException {
        Envelope issued = parcel.envelope();
        if (to.line().equals(issued.address().line())) {
            return print.add(parcel.pdf().get());
        }
        DocumentSettings issuer =
                new Documents(sql).issuer(new Runs(sql).last().orElseThrow().id());
        PrintFile.Place cover = print.add(LetterPdf.cover(issued.type(), issued.number(), to, issuer, request.today()));
        return new PrintFile.Place(
                cover.firstPage(),
                cover.sheets() + print.add(parcel.pdf().get()).sheets());
    }
}
