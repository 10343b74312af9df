package pl.zdroj.reports.customer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import pl.zdroj.delivery.channels.OutgoingDocument;
import pl.zdroj.delivery.channels.OutgoingDocuments;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.PresentCustomer;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.table.ListingOf;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.TerminalAdvice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.reports.exports.RegisterTables;
import pl.zdroj.reports.runfolder.LedgerRows;

/** All that is held about one customer, as a ZIP of tables and documents (art. 15 of the GDPR). */
public record PersonalData(
        AccountDataLoader loader,
        Documents documentStore,
        Letters letters,
        Inbox inbox,
        Outbox outbox,
        OutgoingDocuments outgoingDocuments,
        PersonalRegister register,
        PersonalMoney money) {
    /** Returns whether that is all. Where the account has had another person too, it is only what bears the customer's name. */
    boolean write(String account, Language language, CsvStyle style, LocalDate today, OutputStream out)
            throws IOException {
        AccountData data = loader.of(account);
        List<Document> issued = documentStore.ofAccount(account);
        Optional<PresentCustomer> customer = Optional.of(data.rows())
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
                        letters.ofAccounts(List.of(account)).getOrDefault(account, List.of()).stream()
                                .filter(letter -> whole || !stranger.test(letter.buyer()))
                                .map(Letter::number))
                .map(Series.Taken::text)
                .toList();
        ZipOutputStream zip = new ZipOutputStream(out);
        List<Listing> tables = new ArrayList<>(List.of(
                register.account(account, stranger),
                new Listing(
                        "documents",
                        LedgerRows.DOCUMENT,
                        documents.stream().map(LedgerRows::of).toList())));
        if (whole) {
            tables.addAll(register.others(data, stranger));
            tables.addAll(money.of(account, language));
            tables.addAll(List.of(inbox(account, language), deliveries(numbers, language)));
        } else {
            add(
                    zip,
                    "README.txt",
                    TerminalAdvice.without(Text.of("privacy.partial", account).in(language))
                            .getBytes(UTF_8));
        }
        for (Listing table : tables.stream().map(own -> worded(own, language)).toList()) {
            StringWriter text = new StringWriter();
            table.writeCsv(text, style);
            add(zip, table.name() + ".csv", text.toString().getBytes(UTF_8));
        }
        for (OutgoingDocument sent : new TreeMap<>(outgoingDocuments.asIssued(numbers, today)).values()) {
            add(zip, "documents/" + sent.fileName(), sent.pdf().get());
        }
        zip.finish();
        return whole;
    }

    private static Listing worded(Listing table, Language language) {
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

    private Listing inbox(String account, Language language) {
        return new ListingOf<>("inbox", inbox.of(account))
                .with("when", InboxItem::received)
                .with("what", InboxItem::kind)
                .with("who", InboxItem::sender)
                .with("message", item -> item.text().in(language))
                .listing();
    }

    private Listing deliveries(List<String> numbers, Language language) {
        return new ListingOf<>("deliveries", outbox.of(numbers))
                .with("number", OutboxEntry::number)
                .with("channel", OutboxEntry::channel)
                .with("state", OutboxEntry::state)
                .with("since", OutboxEntry::since)
                .with("message", entry -> entry.message().in(language))
                .listing();
    }
}
