package pl.zdroj.reports.customer;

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
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.PresentCustomer;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.metering.ExpectedReading;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.readings.RouteStop;

/** What belongs to an account's customer of today. The account may also hold what is in another person's name. */
public final class OwnData {
    public final Account row;
    public final LocalDate today;
    final AccountData data;
    private final OwnDataLoader stores;
    public final PresentCustomer customer;
    private final long unfinishedRun;

    OwnData(OwnDataLoader stores, AccountData data, LocalDate today) {
        this.stores = stores;
        this.data = data;
        this.today = today;
        this.customer = new PresentCustomer(
                new AccountRows(data.rows()), today, stores.documents().ofAccount(data.id()));
        this.row = customer.row();
        this.unfinishedRun = stores.runs().unfinished().map(Run::id).orElse(0L);
    }

    /** What is stored of a printed code. */
    public String hashOf(String code) {
        return hashOf(code, row.buyer().premises().name(), row.buyer().nip());
    }

    private String hashOf(String code, String name, @Nullable String nip) {
        return sealed(name, nip, code.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""));
    }

    /** A code is sealed with the name that it was printed for, and stays good under the same customer's next name. */
    public boolean opensWith(String code) {
        byte[] stored = stores.portalCodes().of(row.id()).getBytes(UTF_8);
        return Stream.of(data.rows(), stores.history().formerRows(row.id()))
                .flatMap(List::stream)
                .map(Account::buyer)
                .filter(customer::is)
                .map(buyer -> hashOf(code, buyer.premises().name(), buyer.nip()))
                .anyMatch(hash -> MessageDigest.isEqual(hash.getBytes(UTF_8), stored));
    }

    /** It changes with the buyer, and with each new or withdrawn code, which ends every visit. */
    public PortalVisitor visitor() {
        return new PortalVisitor(
                row.id(),
                sealed(
                        row.buyer().premises().name(),
                        row.buyer().nip(),
                        stores.portalCodes().of(row.id())));
    }

    private String sealed(String name, @Nullable String nip, String text) {
        return DigestUtils.sha256Hex(
                String.join("\n", row.id(), Vocabulary.fold(name), Objects.toString(nip, ""), text));
    }

    /** None if an earlier buyer had the same, since somebody may have changed the name and left the address. */
    public Optional<String> email() {
        Stream<Contact> earlier = Stream.concat(
                customer.othersDocuments().map(document -> document.details().contact()),
                customer.othersRows().map(row -> row.customer().contact()));
        return MailSettings.address(row.customer().contact().email())
                .filter(own -> earlier.noneMatch(contact -> own.equalsIgnoreCase(contact.email())));
    }

    /** Whether nobody else has had the account, so that its balance is all the customer's. */
    public boolean isWhole() {
        return customer.predecessor().isEmpty();
    }

    /** The last day that was somebody else's. */
    private LocalDate handedOver() {
        LocalDate named = customer.othersRows().findAny().isEmpty()
                ? row.contract().start()
                : data.rows().stream()
                        .filter(other -> customer.is(other.buyer()))
                        .flatMap(other -> Stream.ofNullable(other.validFrom()))
                        .min(Comparator.naturalOrder())
                        .orElse(row.contract().start());
        return customer.othersDocuments()
                .map(document -> document.details().period().last())
                .reduce(named.minusDays(1), Days::later);
    }

    /** Without those of a run that has not finished. */
    public List<Document> documents() {
        return customer.documents().stream()
                .filter(document -> customer.owns(document) && document.run() != unfinishedRun)
                .toList();
    }

    public List<Letter> letters() {
        return stores.debtors().correspondence(row.id()).forAddressees().stream()
                .filter(letter -> customer.is(letter.buyer()) && letter.run() != unfinishedRun)
                .toList();
    }

    /** After another person, only what is open on their own documents. */
    public Money balance(List<CustomerDocuments.Sent> own) {
        return isWhole() ? stores.accountBooks().toPay(row.id()) : Money.sum(own, CustomerDocuments.Sent::open);
    }

    /** What is reserved for the request that waits, unless an earlier buyer may have made it. A payment that was taken back leaves less. */
    public Optional<Refund> refund() {
        return stores.refunds()
                .openRequest(row.id())
                .filter(request -> isWhole())
                .map(request -> request.waitingFor(
                        stores.accountBooks().of(row.id()).settledOn(Days.NEVER).reserved(), request.serial()))
                .filter(request -> request.amount().signum() > 0);
    }

    public List<CarryOver.PastUse> use() {
        LocalDate handedOver = handedOver();
        return data.past().carryOver().recentUse().stream()
                .filter(past -> past.period().first().isAfter(handedOver))
                .toList();
    }

    /** By the customer's own readings, since even "more than usual" would tell of an earlier one's use. */
    public Optional<ExpectedReading> expected(MeterLog log) {
        return ExpectedReading.on(today, log, isWhole() && !data.ties().followsAnother() ? Days.ALWAYS : handedOver());
    }

    public List<MeterLog> meters() {
        return RouteStop.toRead(data, today).toList();
    }

    public Optional<Reading> lastReading(MeterLog log) {
        return ExpectedReading.on(today, log)
                .map(ExpectedReading::last)
                .filter(last -> !last.date().isBefore(handedOver()));
    }
}
