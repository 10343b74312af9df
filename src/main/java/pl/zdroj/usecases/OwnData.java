package pl.zdroj.usecases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Account;
import pl.zdroj.account.AccountRows;
import pl.zdroj.account.Contact;
import pl.zdroj.document.RouteStop;
import pl.zdroj.intake.History;
import pl.zdroj.invoicing.Document;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.PresentCustomer;
import pl.zdroj.journal.AccountBooks;
import pl.zdroj.mail.MailSettings;
import pl.zdroj.metering.ExpectedReading;
import pl.zdroj.metering.MeterLog;
import pl.zdroj.metering.Reading;
import pl.zdroj.rating.Dossier;
import pl.zdroj.rating.Standing;
import pl.zdroj.receivables.Correspondence;
import pl.zdroj.receivables.Letter;
import pl.zdroj.receivables.Refund;
import pl.zdroj.receivables.Refunds;
import pl.zdroj.store.Dossiers;
import pl.zdroj.store.PortalCodes;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.table.Vocabulary;
import pl.zdroj.values.Days;
import pl.zdroj.values.Money;

/** What belongs to an account's customer of today. The account may also hold what is in another person's name. */
final class OwnData {
    final Account row;
    final LocalDate today;
    final Dossier dossier;
    private final Sql sql;
    final PresentCustomer customer;
    private final long unfinishedRun;

    private OwnData(Sql sql, Dossier dossier, LocalDate today) {
        this.sql = sql;
        this.dossier = dossier;
        this.today = today;
        this.customer =
                new PresentCustomer(new AccountRows(dossier.rows()), today, new Documents(sql).ofAccount(dossier.id()));
        this.row = customer.row();
        this.unfinishedRun = new Runs(sql).unfinished().map(Run::id).orElse(0L);
    }

    /** None if there is no such account, or its data has been erased. */
    static Optional<OwnData> of(Sql sql, String account, LocalDate today) {
        return Optional.of(new Dossiers(sql).of(List.of(account)).get(0))
                .filter(dossier -> !dossier.rows().isEmpty())
                .map(dossier -> new OwnData(sql, dossier, today))
                .filter(own -> !own.row.details().erased());
    }

    /** What is stored of a printed code. */
    String hashOf(String code) {
        return hashOf(code, row.buyer().premises().name(), row.buyer().nip());
    }

    private String hashOf(String code, String name, @Nullable String nip) {
        return sealed(name, nip, code.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""));
    }

    /** A code is sealed with the name that it was printed for, and stays good under the same customer's next name. */
    boolean opensWith(String code) {
        byte[] stored = new PortalCodes(sql).of(row.id()).getBytes(UTF_8);
        return Stream.of(dossier.rows(), new History(sql).formerRows(row.id()))
                .flatMap(List::stream)
                .map(Account::buyer)
                .filter(customer::is)
                .map(buyer -> hashOf(code, buyer.premises().name(), buyer.nip()))
                .anyMatch(hash -> MessageDigest.isEqual(hash.getBytes(UTF_8), stored));
    }

    /** It changes with the buyer, and with each new or withdrawn code, which ends every visit. */
    SelfService.Visitor visitor() {
        return new SelfService.Visitor(
                row.id(), sealed(row.buyer().premises().name(), row.buyer().nip(), new PortalCodes(sql).of(row.id())));
    }

    private String sealed(String name, @Nullable String nip, String text) {
        return DigestUtils.sha256Hex(
                String.join("\n", row.id(), Vocabulary.fold(name), Objects.toString(nip, ""), text));
    }

    /** None if an earlier buyer had the same, since somebody may have changed the name and left the address. */
    Optional<String> email() {
        Stream<Contact> earlier = Stream.concat(
                customer.othersDocuments().map(document -> document.details().contact()),
                customer.othersRows().map(Account::contact));
        return MailSettings.address(row.contact().email())
                .filter(own -> earlier.noneMatch(contact -> own.equalsIgnoreCase(contact.email())));
    }

    /** Whether nobody else has had the account, so that its balance is all the customer's. */
    boolean isWhole() {
        return customer.predecessor().isEmpty();
    }

    /** The last day that was somebody else's. */
    private LocalDate handedOver() {
        LocalDate named = customer.othersRows().findAny().isEmpty()
                ? row.start()
                : dossier.rows().stream()
                        .filter(other -> customer.is(other.buyer()))
                        .flatMap(other -> Stream.ofNullable(other.validFrom()))
                        .min(Comparator.naturalOrder())
                        .orElse(row.start());
        return customer.othersDocuments()
                .map(document -> document.details().period().last())
                .reduce(named.minusDays(1), Days::later);
    }

    /** Without those of a run that has not finished. */
    List<Document> documents() {
        return customer.documents().stream()
                .filter(document -> customer.owns(document) && document.run() != unfinishedRun)
                .toList();
    }

    List<Letter> letters() {
        return Correspondence.of(sql, row.id()).forAddressees().stream()
                .filter(letter -> customer.is(letter.buyer()) && letter.run() != unfinishedRun)
                .toList();
    }

    /** After another person, only what is open on their own documents. */
    Money balance(List<CustomerCards.Sent> own) {
        return isWhole() ? new AccountBooks(sql).toPay(row.id()) : Money.sum(own, CustomerCards.Sent::open);
    }

    /** The request that waits, unless an earlier buyer may have made it. */
    Optional<Refund> refund() {
        return new Refunds(sql).asked(row.id()).filter(request -> isWhole());
    }

    List<Standing.PastUse> use() {
        LocalDate handedOver = handedOver();
        return dossier.past().standing().recentUse().stream()
                .filter(past -> past.period().first().isAfter(handedOver))
                .toList();
    }

    /** By the customer's own readings, since even "more than usual" would tell of an earlier one's use. */
    Optional<ExpectedReading> expected(MeterLog log) {
        return ExpectedReading.on(
                today, log, isWhole() && !dossier.ties().followsAnother() ? Days.ALWAYS : handedOver());
    }

    List<MeterLog> meters() {
        return RouteStop.toRead(dossier, today).toList();
    }

    Optional<Reading> lastReading(MeterLog log) {
        return ExpectedReading.on(today, log)
                .map(ExpectedReading::last)
                .filter(last -> !last.date().isBefore(handedOver()));
    }
}
