package pl.zdroj.delivery.outbox;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.delivery.channels.Remedies;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.ksef.ReceiptImport;
import pl.zdroj.delivery.ksef.client.CertificateEnd;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.tariffs.model.Delivery;

/** Looking into the outbox, and deciding about what is in it. */
public final class OutboxService {
    /** For whoever has the outbox only for a moment. */
    public static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final Pattern PRINT_FILE = Pattern.compile("[0-9_-]{1,30}\\.(?:pdf|csv)");

    private final Office office;

    public OutboxService(Office office) {
        this.office = office;
    }

    public record Summary(List<Outbox.Count> counts, Optional<Text> ksefDeadline) {}

    /** @param refused how many of the UPOs' entries could not be taken */
    public record Receipts(long numbered, long refused) {}

    public Summary summary() throws IOException {
        office.turns.queueDocuments();
        return office.turns.read(sql -> new Summary(new Outbox(sql).counts(), ksefDeadline(sql)));
    }

    /** The names of the print files, without their extensions, the newest first. */
    public List<String> printFiles() {
        Path folder = office.job.output().resolve("print");
        return (Files.isDirectory(folder) ? FileNames.list(folder) : List.<Path>of())
                .stream()
                        .filter(file -> PRINT_FILE.matcher(FileNames.name(file)).matches())
                        .map(FileNames::stem)
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .toList();
    }

    /** A print file, or its dispatch list. */
    public Path printFile(String name) {
        return Optional.of(name)
                .filter(PRINT_FILE.asMatchPredicate())
                .map(office.job.output().resolve("print")::resolve)
                .filter(Files::isRegularFile)
                .orElseThrow(() -> Refusal.of("console.no_page"));
    }

    /** The same list with its headers in words. */
    public String dispatchList(String name, Language language) throws IOException {
        String[] parts = Files.readString(printFile(name)).split("\n", 2);
        return Pattern.compile("[a-z_]+")
                        .matcher(parts[0])
                        .replaceAll(column -> Words.label(column.group()).in(language))
                + "\n"
                + parts[1].replaceAll(
                        "(?m)(?<=[,;])yes(?=\r?$)", Spelling.word("yes").in(language));
    }

    /** A warning, while any document has no KSeF number. */
    public Optional<Text> ksefDeadline() throws IOException {
        return office.turns.read(this::ksefDeadline);
    }

    Optional<Text> ksefDeadline(Sql sql) {
        return new Outbox(sql)
                .ksefDeadline(
                        office.today(), office.settings().delivery().ksef().announced());
    }

    public Optional<CertificateEnd> certificateEnd() {
        return CertificateEnd.near(office.settings().delivery().ksef(), office.environment, office.clock.instant());
    }

    /** In the order of sending. */
    public Rows<OutboxEntry> items(Delivery channel, OutboxEntry.State state) {
        return office.rows(sql -> new Outbox(sql).all(channel, state));
    }

    /** All that wait for a decision. */
    public Rows<OutboxEntry> troubled() {
        return office.rows(sql -> Pages.flat(Stream.of(Delivery.values())
                .flatMap(channel -> Stream.of(OutboxEntry.State.UNCERTAIN, OutboxEntry.State.REJECTED)
                        .map(state -> new Outbox(sql).all(channel, state)))
                .toList()));
    }

    /** One for each channel that the document has been in. */
    public List<OutboxEntry> itemsOf(String number) throws IOException {
        office.turns.queueDocuments();
        List<OutboxEntry> items = office.turns.read(sql -> new Outbox(sql).of(List.of(number)));
        if (items.isEmpty()) {
            throw Refusal.of("cli.unknown_number", number);
        }
        return items;
    }

    @SuppressWarnings("try")
    public ChangeResult remedy(Remedies.Remedy remedy, String number, ChangeAuthor by, Progress progress)
            throws IOException {
        itemsOf(number);
        try (Closeable turn = office.turns.sending(PATIENCE)) {
            if (remedy != Remedies.Remedy.SENT) {
                office.runs().importMendedAccounts(progress);
            }
            return office.change(sql -> {
                new Remedies(sql, office.job.output()).apply(remedy, number, by);
                return Text.of("books.done");
            });
        }
    }

    /** The same for somebody who wants to see where it will go. It imports nothing. */
    @SuppressWarnings("try")
    public Proposal proposeRemedy(Remedies.Remedy remedy, String number) {
        Proposal.Trial trial = by -> {
            String account = itemsOf(number).get(0).account();
            return office.turns.read(sql -> ChangeResult.of(
                    List.of(
                            Text.of("effect.outbox_" + remedy.code(), number, office.named(sql, account)),
                            new Remedies(sql, office.job.output()).outlook(remedy, number, by.day())),
                    account));
        };
        return new Proposal(trial, (by, asSeen) -> {
            itemsOf(number);
            try (Closeable turn = office.turns.sending(PATIENCE)) {
                return office.save(sql -> {
                    ChangeResult done = trial.effects(by);
                    asSeen.accept(done);
                    new Remedies(sql, office.job.output()).apply(remedy, number, by);
                    return done;
                });
            }
        });
    }

    /** Takes KSeF numbers from UPOs, for a utility that uploads its files by hand. */
    @SuppressWarnings("try")
    public Receipts importReceipts(List<Path> files, ChangeAuthor by, Consumer<Text> notes) throws IOException {
        SendLog log = new SendLog(notes);
        try (Closeable turn = office.turns.sending(PATIENCE)) {
            return office.turns.change(database -> {
                long refused = 0;
                for (Path file : files) {
                    refused += new ReceiptImport(
                                    database.sql(), office.settings().dispatch(office.environment, office.clock), log)
                            .read(file, by);
                }
                return new Receipts(log.sent(Delivery.KSEF), refused);
            });
        }
    }
}
