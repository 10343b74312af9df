package pl.zdroj.receivables.payments;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.SetValuedMap;
import org.apache.commons.collections4.multimap.HashSetValuedHashMap;
import pl.zdroj.ledger.model.BankListing;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Money;
import pl.zdroj.register.bank.ListedPayment;
import pl.zdroj.register.bank.SameMoney;

/** The stored payments of the amounts and days that are being booked. They are kept from page to page, so that each is read once. */
final class NearbyPayments {
    private static final int MOST_KEPT = 50_000;

    private final Payments payments;
    private final Set<Payments.Key> loaded = new HashSet<>();
    private final Map<Payments.Key, Map<String, OfOneList>> groups = new HashMap<>();
    private final Map<String, Known> byId = new HashMap<>();
    private final SetValuedMap<String, String> repeats = new HashSetValuedHashMap<>();
    private final Map<Payments.Key, SetValuedMap<Money, Money>> closingsByOpening = new HashMap<>();

    /** The list that all of the page is from, if any. Its rows are no originals of each other, and are not kept. */
    private String onlyList = "";

    record Known(BookedPayment booked, ListedPayment listed) {
        static Known of(BookedPayment booked) {
            return new Known(
                    booked,
                    booked.state() == PaymentState.TOTAL
                            ? ListedPayment.ofSum(booked.id(), booked.payment())
                            : ListedPayment.of(
                                    booked.id(), booked.payment(), booked.accounts(), booked.isPlacedByHand()));
        }
    }

    /** The ids of one list's rows of one day and amount. */
    private record OfOneList(ByPayer all, ByPayer nobodys, Map<String, Alike> byTie) {}

    NearbyPayments(Payments payments) {
        this.payments = payments;
    }

    void expect(Collection<Payment> page) {
        List<String> lists = page.stream().map(Payment::list).distinct().toList();
        // Among pages of several lists, one of a single list is no reason to read thousands of rows again.
        boolean keepAll = onlyList.isEmpty() && byId.size() > 2 * Sql.PAGE && byId.size() <= MOST_KEPT;
        String only = lists.size() == 1 && !keepAll ? lists.get(0) : "";
        if (!only.equals(onlyList) || (only.isEmpty() && byId.size() > MOST_KEPT) || loaded.size() > 10 * MOST_KEPT) {
            forget();
            onlyList = only;
        }
        payments.at(page.stream()
                        .flatMap(payment -> Stream.concat(Stream.of(payment), payment.totals().values().stream()))
                        .map(Payments.Key::of)
                        .distinct()
                        .flatMap(NearbyPayments::around)
                        .filter(loaded::add)
                        .toList())
                .forEach(this::note);
    }

    /** For when payments have been moved behind its back. */
    void forget() {
        loaded.clear();
        groups.clear();
        byId.clear();
        repeats.clear();
        closingsByOpening.clear();
    }

    /** The nearest days first. */
    private static Stream<Payments.Key> around(Payments.Key key) {
        return IntStream.rangeClosed(0, SameMoney.DAYS_APART)
                .flatMap(days -> IntStream.of(-days, days).distinct())
                .mapToObj(days -> new Payments.Key(key.date().plusDays(days), key.amount()));
    }

    /** As it stands now. */
    void note(BookedPayment booked) {
        Payments.Key key = Payments.Key.of(booked.payment());
        BankListing listing = booked.payment().listing();
        if (listing != null && listing.balances() != null) {
            closingsByOpening
                    .computeIfAbsent(key, absent -> new HashSetValuedHashMap<>())
                    .put(listing.balances().opening(), listing.balances().closing());
        }
        if (booked.payment().list().equals(onlyList) && booked.original().isEmpty() && !byId.containsKey(booked.id())) {
            return;
        }
        Known known = Known.of(booked);
        Known before = byId.put(booked.id(), known);
        if (before != null) {
            repeats.removeMapping(before.booked().allotment().pair(), booked.id());
        }
        if (!booked.allotment().isLoose()) {
            booked.original().ifPresent(original -> repeats.put(original, booked.id()));
        }
        // A sum over several lists is worked out anew each time, since its parts may have changed.
        if (booked.state() != PaymentState.TOTAL || listing != null) {
            index(key, known.listed());
        }
    }

    private void index(Payments.Key key, ListedPayment listed) {
        OfOneList group = groups.computeIfAbsent(key, absent -> new TreeMap<>())
                .computeIfAbsent(listed.list(), list -> new OfOneList(new ByPayer(), new ByPayer(), new HashMap<>()));
        group.all().add(listed);
        if (!listed.hasCustomer()) {
            group.nobodys().add(listed);
        }
        listed.ties()
                .forEach(tie -> group.byTie()
                        .computeIfAbsent(tie, absent -> new Alike())
                        .add(listed.id()));
    }

    /**
     * The one that it waits beside, and those of other lists that share a customer, a reference or a title with it.
     * Where many share one thing, the first few speak for all.
     *
     * @param spent see {@link Alike#openTo}
     */
    Stream<Known> tiedTo(ListedPayment row, Predicate<Known> spent) {
        Set<String> met = new HashSet<>();
        List<OfOneList> lists = otherLists(row).toList();
        Stream<Known> tied = row.ties().stream()
                .flatMap(tie -> lists.stream()
                        .flatMap(group -> Stream.ofNullable(group.byTie().get(tie))))
                .flatMap(alike -> open(alike, row, spent).limit(Alike.FEW));
        return Stream.concat(heldBy(row), tied)
                .filter(known -> met.add(known.booked().id()));
    }

    /** To the other rows of its list they are spent. */
    private Stream<Known> heldBy(ListedPayment row) {
        return get(row.id())
                .map(Known::booked)
                .filter(own -> !own.allotment().isLoose())
                .flatMap(BookedPayment::original)
                .flatMap(this::get)
                .stream()
                .flatMap(original -> Stream.concat(
                        Stream.of(original), repeatsOf(original.booked().id()).stream()));
    }

    /** Those of other lists where it or they have no customer. */
    Stream<Known> vaguelyLike(ListedPayment row, Predicate<Known> spent) {
        return otherLists(row)
                .flatMap(group -> (row.hasCustomer() ? group.nobodys() : group.all()).fitting(row))
                .flatMap(alike -> open(alike, row, spent));
    }

    private Stream<Known> open(Alike alike, ListedPayment row, Predicate<Known> spent) {
        return alike.openTo(row.list(), id -> get(id).filter(spent).isPresent()).map(byId::get);
    }

    private Stream<OfOneList> otherLists(ListedPayment row) {
        return around(Payments.Key.of(row.payment()))
                .flatMap(key -> groups.getOrDefault(key, Map.of()).entrySet().stream())
                .filter(group -> !group.getKey().equals(row.list()))
                .map(Map.Entry::getValue);
    }

    /** Whether the page is of one list, and no other has anything like it. */
    boolean isUncontested() {
        return !onlyList.isEmpty() && byId.isEmpty();
    }

    Optional<Known> get(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Those that repeat it, or are suspected to for more than their day and amount. */
    List<Known> repeatsOf(String id) {
        return repeats.get(id).stream().map(byId::get).toList();
    }

    /** Whether the balances are one, or statements that have like payments lead from the first to the second. */
    boolean leadsTo(Payment like, Money from, Money to) {
        SetValuedMap<Money, Money> closings =
                closingsByOpening.getOrDefault(Payments.Key.of(like), new HashSetValuedHashMap<>());
        Set<Money> reached = new HashSet<>(Set.of(from));
        Deque<Money> open = new ArrayDeque<>(reached);
        while (!open.isEmpty() && !reached.contains(to)) {
            closings.get(open.pop()).stream().filter(reached::add).forEach(open::add);
        }
        return reached.contains(to);
    }
}
