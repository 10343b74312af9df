package pl.zdroj.register.store;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.account.Account;

/** Which accounts have ever named each payer, and so which are bound together, by payers and by buildings. */
public record AccountLinks(Sql sql, InputRows inputRows) {
    private static final String PAYERS = "select l.payer as named, l.account from" + Sql.KEYS + "join payer_link l on ";
    private static final String BUILDINGS = "select l.building as named, l.account from" + Sql.KEYS + "join flat l on ";

    /** An account, and another that one of its rows names or once named. */
    public record Link(String account, String named, boolean asPayer) {
        boolean isIn(Account row) {
            return named.equals(asPayer ? row.arranged().payer() : row.supply().building());
        }
    }

    public void addPayers(Collection<Account> rows) {
        Set<Link> fresh = new LinkedHashSet<>();
        rows.forEach(row -> Optional.ofNullable(row.arranged().payer())
                .ifPresent(payer -> fresh.add(new Link(row.id(), payer, true))));
        payersOf(fresh.stream().map(Link::account).toList()).forEach(fresh::remove);
        sql.each(
                fresh,
                "insert into payer_link (payer, account) values (?, ?)",
                link -> Sql.values(link.named(), link.account()));
    }

    public List<Link> payersOf(Collection<String> accounts) {
        return anyPayer() ? links(accounts, PAYERS + "l.account = k.id", true) : List.of();
    }

    public List<Link> paidBy(Collection<String> payers) {
        return anyPayer() ? links(payers, PAYERS + "l.payer = k.id", true) : List.of();
    }

    /** The payers and buildings that the accounts have named. */
    public List<Link> namedBy(Collection<String> accounts) {
        return ListUtils.union(payersOf(accounts), links(accounts, BUILDINGS + "l.account = k.id", false));
    }

    /** In either direction. */
    public List<Link> touching(Collection<String> accounts) {
        return Stream.of(namedBy(accounts), paidBy(accounts), links(accounts, BUILDINGS + "l.building = k.id", false))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Without those that no row says any longer. */
    public List<Link> standing(List<Link> links) {
        Map<String, List<Account>> rows = inputRows.values(
                InputTable.ACCOUNTS, links.stream().map(Link::account).toList());
        return links.stream()
                .filter(link ->
                        rows.getOrDefault(link.account(), List.of()).stream().anyMatch(link::isIn))
                .toList();
    }

    /**
     * For each of the accounts that a payer has a bearing on, all that are bound up with it. Buildings count as well, since one
     * waits for a flat that waits for its payer.
     */
    public Map<String, Set<String>> payerGroups(Collection<String> accounts) {
        Map<String, Set<String>> groups = new HashMap<>();
        Set<String> payers = new HashSet<>();
        Set<String> met = new HashSet<>(accounts);
        for (Collection<String> level = anyPayer() ? accounts : List.<String>of(); !level.isEmpty(); ) {
            List<Link> links = touching(level);
            links.forEach(link -> join(link, groups));
            links.stream().filter(Link::asPayer).forEach(link -> payers.add(link.named()));
            level = links.stream()
                    .flatMap(link -> Stream.of(link.account(), link.named()))
                    .filter(met::add)
                    .toList();
        }
        Set<Set<String>> withPayer = Collections.newSetFromMap(new IdentityHashMap<>());
        payers.forEach(payer -> withPayer.add(groups.get(payer)));
        groups.values().removeIf(group -> !withPayer.contains(group));
        return groups;
    }

    private static void join(Link link, Map<String, Set<String>> groups) {
        Set<String> one = groups.computeIfAbsent(link.account(), id -> new HashSet<>(Set.of(id)));
        Set<String> other = groups.computeIfAbsent(link.named(), id -> new HashSet<>(Set.of(id)));
        if (!one.contains(link.named())) {
            Set<String> larger = one.size() > other.size() ? one : other;
            Set<String> smaller = one.size() > other.size() ? other : one;
            larger.addAll(smaller);
            smaller.forEach(id -> groups.put(id, larger));
        }
    }

    private boolean anyPayer() {
        return sql.number("select 1 from payer_link limit 1") > 0;
    }

    private List<Link> links(Collection<String> keys, String query, boolean asPayer) {
        return sql.among(keys, query, row -> new Link(row.text("account"), row.text("named"), asPayer));
    }
}
