package pl.zdroj.register.bank;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.BankListing;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.SpreadsheetIds;

/** A payment as one list shows it, made ready for {@link SameMoney}. */
public final class ListedPayment {
    final Payment payment;
    final Set<String> customers;
    final Set<String> references;
    final Set<String> payer;
    final String title;

    /** Whether its own words lead to no customer, as is usual for a day's sum. */
    final boolean namesNobody;

    /** Whether it stands for several rows of its list. */
    final boolean isSum;

    private final String id;

    private ListedPayment(String id, Payment payment, List<String> accounts, boolean namesNobody, boolean isSum) {
        this.id = id;
        this.payment = payment;
        this.namesNobody = namesNobody;
        this.isSum = isSum;
        customers = (accounts.isEmpty() ? Stream.of(payment.account()) : accounts.stream())
                .filter(account -> !account.isEmpty())
                .map(account -> SpreadsheetIds.bare(SpreadsheetIds.unformatted(account)))
                .collect(toSet());
        references = anyReferences().stream().filter(Statement::identifies).collect(toSet());
        payer = Set.copyOf(List.of(StringUtils.split(Vocabulary.fold(payment.payer()), '_')));
        title = Vocabulary.fold(payment.title()).replace("_", "");
    }

    /** Of one that is no customer's yet. */
    public static ListedPayment of(String id, Payment payment) {
        return of(id, payment, List.of(), false);
    }

    /** @param byHand whether it was a person who found its accounts */
    public static ListedPayment of(String id, Payment payment, List<String> accounts, boolean byHand) {
        return new ListedPayment(
                id,
                payment,
                accounts,
                byHand || (accounts.isEmpty() && payment.account().isEmpty()),
                false);
    }

    public static ListedPayment ofSum(String id, Payment sum) {
        return new ListedPayment(id, sum, List.of(), true, true);
    }

    public String id() {
        return id;
    }

    public Payment payment() {
        return payment;
    }

    public String list() {
        return payment.list();
    }

    /** If two have a customer each, they can be the same only if they share one of these. The most telling come first. */
    public List<String> ties() {
        return Stream.of(
                        Stream.of("id " + BankIds.first(id)),
                        anyReferences().stream().map(reference -> "reference " + reference),
                        Stream.ofNullable(balances())
                                .map(own -> "balance " + own.running().zloty()),
                        Stream.of("words " + title + new TreeSet<>(payer)).filter(any -> !title.isEmpty()),
                        Stream.of("title " + title).filter(any -> !title.isEmpty()),
                        customers.stream().sorted().map(customer -> "customer " + customer))
                .flatMap(ties -> ties)
                .toList();
    }

    /** The higher, the better it fits, for choosing among several that it may repeat. */
    public long likenessTo(ListedPayment other) {
        BankListing.Balances own = balances();
        BankListing.Balances others = other.balances();
        return Stream.of(
                        payment.date().equals(other.payment.date()),
                        title.equals(other.title),
                        payer.equals(other.payer),
                        customers.equals(other.customers),
                        own != null && others != null && own.running().equals(others.running()))
                .filter(Boolean::booleanValue)
                .count();
    }

    /** The words of its payer's name. Rows that have some and share none are two payments, unless something ties them. */
    public Set<String> payer() {
        return payer;
    }

    public boolean hasCustomer() {
        return !customers.isEmpty() && !namesNobody;
    }

    BankListing.@Nullable Balances balances() {
        return payment.listing() == null ? null : payment.listing().balances();
    }

    /** A payment that an earlier release stored has only its id to be known by. */
    boolean hasOldIdOf(ListedPayment other) {
        return isFromBank() && payment.listing() == null && id.equals(BankIds.first(other.id));
    }

    boolean isFromBank() {
        return payment.source() != Payment.Source.TABLE;
    }

    boolean isOfKind(ListedPayment other) {
        BankListing own = payment.listing();
        BankListing others = other.payment.listing();
        return own != null
                && others != null
                && payment.source() == other.payment.source()
                && own.sheet().kind().equals(others.sheet().kind());
    }

    /** Whether it is a part of one, or its sum. */
    boolean isOfBatch() {
        return payment.listing() != null
                && payment.listing().totals().stream().anyMatch(total -> total.batch() != null);
    }

    List<LocalDate> days() {
        LocalDate booked = payment.listing() == null ? null : payment.listing().booked();
        return booked == null ? List.of(payment.date()) : List.of(payment.date(), booked);
    }

    /** With those too short to tell a payment by themselves. */
    List<String> anyReferences() {
        return payment.listing() == null ? List.of() : payment.listing().references();
    }

    String bankAccount() {
        return payment.listing() == null ? "" : payment.listing().sheet().account();
    }

    String payersAccount() {
        return requireNonNullElse(payment.payersAccount(), "");
    }

    /** The numbers that it carries besides the statement's and the payer's own. */
    List<String> otherCredited() {
        return payment.credited().stream()
                .filter(number ->
                        !number.equals(payersAccount()) && (bankAccount().isEmpty() || !number.endsWith(bankAccount())))
                .toList();
    }
}
