package pl.zdroj.delivery.outbox;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import pl.zdroj.delivery.channels.DeliverySettings;
import pl.zdroj.delivery.channels.Dispatch;
import pl.zdroj.delivery.channels.Queueing;
import pl.zdroj.delivery.channels.Remedies;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.ksef.ReceiptImport;
import pl.zdroj.delivery.ksef.client.CertificateEnd;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.tariffs.model.Delivery;

/** Looking into the outbox, and deciding about what is in it. */
public record OutboxService(
        Sql sql,
        WriteLock lock,
        Books books,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts,
        IOConsumer<Progress> importMendedAccounts,
        Supplier<DeliverySettings> deliverySettings,
        Supplier<Dispatch.Request> dispatchRequest,
        Path output,
        Map<String, String> environment) {
    /** For whoever has the outbox only for a moment. */
    public static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final Pattern PRINT_FILE = Pattern.compile("[0-9_-]{1,30}\\.(?:pdf|csv)");

    public record Summary(List<Outbox.Count> counts, Optional<Text> ksefDeadline) {}

    /** @param refused how many of the UPOs' entries could not be taken */
    public record Receipts(long numbered, long refused) {}

    public Summary summary() throws IOException {
        queueDocuments();
        return new Summary(new Outbox(sql).counts(), ksefDeadline(sql));
    }

    /** The names of the print files, without their extensions, the newest first. */
    public List<String> printFiles() {
        Path folder = output.resolve("print");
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
                .map(output.resolve("print")::resolve)
                .filter(Files::isRegularFile)
                .orElseThrow(() -> Refusal.of("console.no_page"));
    }

    /** The same list with its headers in words. */
    public String dispatchList(String name, Language language) throws IOException {
        String[] parts = Files.readString(printFile(name)).split("\n", 2);
        return Pattern.compile("[a-z_]+")
                        .matcher(parts[0])
                        .replaceAll(column -> Words.heading(column.group()).in(language))
                + "\n"
                + parts[1].replaceAll(
                        "(?m)(?<=[,;])yes(?=\r?$)", Spelling.word("yes").in(language));
    }

    /** A warning, while any document has no KSeF number. */
    public Optional<Text> ksefDeadline() throws IOException {
        return ksefDeadline(sql);
    }

    Optional<Text> ksefDeadline(Sql sql) {
        return new Outbox(sql)
                .ksefDeadline(workingDate.today(), deliverySettings.get().ksef().announced());
    }

    public Optional<CertificateEnd> certificateEnd() {
        return CertificateEnd.near(
                deliverySettings.get().ksef(), environment, workingDate.clock().instant());
    }

    /** In the order of sending. */
    public Rows<OutboxEntry> items(Delivery channel, OutboxEntry.State state) {
        return sql.rows(() -> new Outbox(sql).all(channel, state));
    }

    /** All that wait for a decision. */
    public Rows<OutboxEntry> troubled() {
        return sql.rows(() -> Pages.flat(Stream.of(Delivery.values())
                .flatMap(channel -> Stream.of(OutboxEntry.State.UNCERTAIN, OutboxEntry.State.REJECTED)
                        .map(state -> new Outbox(sql).all(channel, state)))
                .toList()));
    }

    /** One for each channel that the document has been in. */
    public List<OutboxEntry> itemsOf(String number) throws IOException {
        queueDocuments();
        List<OutboxEntry> items = new Outbox(sql).of(List.of(number));
        if (items.isEmpty()) {
            throw Refusal.of("cli.unknown_number", number);
        }
        return items;
    }

    @SuppressWarnings("try")
    public ChangeResult remedy(Remedies.Remedy remedy, String number, ChangeAuthor by, Progress progress)
            throws IOException {
        itemsOf(number);
        try (Closeable turn = lock.sending(PATIENCE)) {
            if (remedy != Remedies.Remedy.SENT) {
                importMendedAccounts.accept(progress);
            }
            return books.propose(author -> {
                        new Remedies(sql, output).apply(remedy, number, author);
                        return ChangeResult.of(List.of());
                    })
                    .carryOut(by);
        }
    }

    /** The same for somebody who wants to see where it will go. It imports nothing. */
    @SuppressWarnings("try")
    public Proposal proposeRemedy(Remedies.Remedy remedy, String number) {
        Books.Change trial = by -> {
            String account = itemsOf(number).get(0).account();
            return ChangeResult.of(
                    List.of(
                            Text.of("effect.outbox_" + remedy.code(), number, currentAccounts.named(account)),
                            new Remedies(sql, output).outlook(remedy, number, by.day())),
                    account);
        };
        return Proposal.of(trial, (by, asSeen) -> {
            itemsOf(number);
            try (Closeable turn = lock.sending(PATIENCE)) {
                return books.save(() -> {
                    ChangeResult done = trial.make(by);
                    asSeen.accept(done);
                    new Remedies(sql, output).apply(remedy, number, by);
                    return done;
                });
            }
        });
    }

    /** Takes KSeF numbers from UPOs, for a utility that uploads its files by hand. */
    @SuppressWarnings("try")
    public Receipts importReceipts(List<Path> files, ChangeAuthor by, Consumer<Text> notes) throws IOException {
        SendLog log = new SendLog(notes);
        try (Closeable turn = lock.sending(PATIENCE)) {
            return lock.change(database -> {
                long refused = 0;
                for (Path file : files) {
                    refused += new ReceiptImport(database.sql(), dispatchRequest.get(), log).read(file, by);
                }
                return new Receipts(log.sent(Delivery.KSEF), refused);
            });
        }
    }

    /** Puts finished runs' documents into the queues, unless a send is under way, which does that itself. */
    public void queueDocuments() throws IOException {
        Queueing queueing = new Queueing(sql);
        try (Closeable turn =
                queueing.isBehind() ? lock.sendingIfFree(Duration.ZERO).orElse(null) : null) {
            if (turn != null) {
                queueing.catchUp();
            }
        }
    }
}
