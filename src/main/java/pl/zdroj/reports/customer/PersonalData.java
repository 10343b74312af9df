package pl.zdroj.reports.customer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.delivery.channels.OutgoingDocument;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.invoicing.documents.AccountDocuments;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.PresentCustomer;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.TerminalAdvice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.receivables.cash.VoucherStore;
import pl.zdroj.receivables.dunning.Arrangements;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.readings.OwnReadings;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.Notes;
import pl.zdroj.register.store.OldInvoices;
import pl.zdroj.reports.exports.LedgerExports;
import pl.zdroj.reports.exports.RegisterTables;
import pl.zdroj.reports.runfolder.LedgerRows;

/** All that is held about one customer, as a ZIP of tables and documents (art. 15 of the GDPR). */
public record PersonalData(Sql sql, LedgerExports ledgerExports, String account, Language language, CsvStyle style) {
    /** Returns whether that is all. Where the account has had another person too, it is only what bears the customer's name. */
    public boolean write(OutputStream out, Path output, LocalDate today) throws IOException {
        new AccountStates(sql).require(account);
        AccountData dossier = new AccountDataLoader(sql).of(List.of(account)).get(0);
        List<Document> issued = new Documents(sql).ofAccount(account);
        Optional<PresentCustomer> customer = Optional.of(dossier.rows())
                .filter(rows -> !rows.isEmpty())
                .map(rows -> new PresentCustomer(new AccountRows(rows), today, issued));
        Predicate<Buyer> stranger =
                buyer -> customer.filter(own -> !own.is(buyer)).isPresent();
        boolean whole = customer.flatMap(PresentCustomer::predecessor).isEmpty();
        List<Document> documents = whole
                ? issued
                : issued.stream().filter(customer.orElseThrow()::owns).toList();
        List<String> numbers = Stream.concat(
                        documents.stream().map(Document::number),
                        new Letters(sql)
                                .ofAccounts(List.of(account)).getOrDefault(account, List.of()).stream()
                                        .filter(letter -> whole || !stranger.test(letter.buyer()))
                                        .map(Letter::number))
                .map(Series.Taken::text)
                .toList();
        ZipOutputStream zip = new ZipOutputStream(out);
        List<Listing> tables = new ArrayList<>(List.of(
                RegisterTables.of(
                        InputKind.ACCOUNTS,
                        new InputRows(sql)
                                .of(InputTable.ACCOUNTS, List.of(account)).getOrDefault(account, List.of()).stream()
                                        .filter(row -> !stranger.test(
                                                InputTable.ACCOUNTS.value(row).buyer()))
                                        .toList()),
                new Listing(
                        "documents",
                        LedgerRows.DOCUMENT,
                        documents.stream().map(LedgerRows::of).toList())));
        if (whole) {
            Stream.of(
                            register(dossier, stranger),
                            List.of(lines(), statement()),
                            payments(),
                            agreements(),
                            dealings(numbers))
                    .forEach(tables::addAll);
        } else {
            add(
                    zip,
                    "README.txt",
                    TerminalAdvice.without(Text.of("privacy.partial", account).in(language))
                            .getBytes(UTF_8));
        }
        for (Listing table : tables.stream().map(this::worded).toList()) {
            StringWriter text = new StringWriter();
            table.writeCsv(text, style);
            add(zip, table.name() + ".csv", text.toString().getBytes(UTF_8));
        }
        for (OutgoingDocument parcel : new TreeMap<>(OutgoingDocument.asIssued(sql, numbers, output, today)).values()) {
            add(zip, "documents/" + parcel.fileName(), parcel.pdf().get());
        }
        zip.finish();
        return whole;
    }

    private Listing statement() {
        return ledgerExports.statement(account, new DayRange(Days.ALWAYS, Days.NEVER));
    }

    private Listing worded(Listing table) {
        if (language != Language.POLISH) {
            return table;
        }
        return RegisterTables.KINDS.stream().anyMatch(kind -> kind.code().equals(table.name()))
                ? RegisterTables.inPolish(table)
                : table.inWords(language);
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }

    private List<Listing> register(AccountData dossier, Predicate<Buyer> stranger) {
        InputRows rows = new InputRows(sql);
        List<Listing> tables = new ArrayList<>();
        Stream.of(InputKind.METERS, InputKind.UNMETERED, InputKind.SAMPLES, InputKind.LIMITS)
                .forEach(kind -> tables.add(RegisterTables.of(
                        kind, rows.of(kind.table(), List.of(account)).getOrDefault(account, List.of()))));
        tables.add(RegisterTables.of(
                InputKind.READINGS,
                dossier.meters().logs().stream()
                        .flatMap(log -> rows
                                .of(InputTable.READINGS, List.of(log.meter().id()))
                                .values()
                                .stream()
                                .flatMap(List::stream)
                                .filter(reading -> OwnReadings.of(log, dossier.rows())
                                        .filter(days -> days.contains(LocalDate.parse(reading.key())))
                                        .isPresent()))
                        .toList()));
        tables.add(RegisterTables.of(
                InputKind.CHARGES,
                new TreeMap<>(rows.of(
                                InputTable.CHARGES,
                                dossier.charges().all().stream().map(Charge::id).toList()))
                        .values().stream().flatMap(List::stream).toList()));
        Set<Long> others = new History(sql).naming(account, stranger);
        tables.add(RegisterTables.changes(new History(sql)
                .of(account).stream()
                        .filter(change -> !others.contains(change.id()))
                        .toList()));
        tables.add(new Listing(
                "notes",
                List.of("when", "who", "note"),
                new Notes(sql)
                        .of(account).stream()
                                .map(note -> Sql.values(note.when(), note.who(), note.text()))
                                .toList()));
        return tables;
    }

    /** Of a payer's invoice, only the account's own lines. */
    private Listing lines() {
        List<Document> all = new AccountDocuments(sql).of(account);
        List<Content> contents = new ContentTables(sql).of(all);
        return new Listing(
                "lines",
                LedgerRows.LINE,
                IntStream.range(0, all.size())
                        .boxed()
                        .flatMap(i -> contents.get(i).rows().stream()
                                .filter(row -> row.account().equals(account))
                                .map(row -> LedgerRows.of(all.get(i), row)))
                        .toList());
    }

    private List<Listing> payments() {
        return List.of(
                new Listing(
                        "payments",
                        List.of("id", "date", "amount", "payer", "title", "bank_account"),
                        new Payments(sql)
                                .ofAccount(account).stream()
                                        .sorted(Comparator.comparing(Payments.Booked::id))
                                        .map(booked -> Sql.values(
                                                booked.id(),
                                                booked.payment().date(),
                                                booked.shareOf(account),
                                                booked.payment().payer(),
                                                booked.payment().title(),
                                                booked.payment().payersAccount()))
                                        .toList()),
                new Listing(
                        "vouchers",
                        List.of("number", "issued", "amount", "title"),
                        new VoucherStore(sql)
                                .ofAccount(account).stream()
                                        .map(voucher -> Sql.values(
                                                voucher.number().text(),
                                                voucher.issued(),
                                                voucher.amount(),
                                                voucher.title()))
                                        .toList()));
    }

    private List<Listing> agreements() {
        return List.of(
                new Listing(
                        "refunds",
                        List.of("date", "amount", "state", "bank_account"),
                        new Refunds(sql)
                                .of(account).stream()
                                        .map(refund -> Sql.values(
                                                refund.asked(),
                                                refund.amount(),
                                                refund.state(),
                                                refund.bankAccount() == null
                                                        ? null
                                                        : refund.bankAccount().spaced()))
                                        .toList()),
                new Listing(
                        "arrangements",
                        List.of("date", "message", "reason"),
                        Arrangements.of(sql, List.of(account)).apply(account).notes().stream()
                                .map(note -> Sql.values(
                                        note.day(),
                                        Text.join(" ", ListUtils.union(List.of(note.inWords()), note.schedule()))
                                                .in(language),
                                        note.why()))
                                .toList()));
    }

    private List<Listing> dealings(List<String> numbers) {
        return List.of(
                new Listing(
                        "inbox",
                        List.of("when", "what", "who", "message"),
                        new Inbox(sql)
                                .of(account).stream()
                                        .map(item -> Sql.values(
                                                item.received(),
                                                item.kind(),
                                                item.sender(),
                                                item.text().in(language)))
                                        .toList()),
                new Listing(
                        "deliveries",
                        List.of("number", "channel", "state", "since", "message"),
                        new Outbox(sql)
                                .of(numbers).stream()
                                        .map(item -> Sql.values(
                                                item.number(),
                                                item.channel(),
                                                item.state(),
                                                item.since(),
                                                item.message().in(language)))
                                        .toList()),
                new Listing(
                        "old-invoices",
                        List.of("number", "issued", "kind", "from", "to", "quantity", "price", "net"),
                        new OldInvoices(sql)
                                .of(account).stream()
                                        .flatMap(invoice -> invoice.lines().stream())
                                        .map(line -> Sql.values(
                                                line.number(),
                                                line.issued(),
                                                line.kind(),
                                                line.days().first(),
                                                line.days().last(),
                                                line.quantity(),
                                                line.price(),
                                                line.net()))
                                        .toList()));
    }
}
