package pl.zdroj.register.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.Charges;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.register.history.BilledPeriods;

/** Which charges each account has or had, and which of them are on its bills. */
public record ChargeLinks(Sql sql, InputRows inputRows, OldInvoices oldInvoices, BilledPeriods billedPeriods) {
    /** @param billed whether one of the account's bills has it as a one-off */
    public record Link(String account, String charge, boolean billed) {}

    public void add(List<Charge> charges) {
        Set<Sql.Pair> known = of(charges.stream().map(Charge::account).toList()).stream()
                .map(link -> new Sql.Pair(link.account(), link.charge()))
                .collect(toSet());
        Map<Boolean, List<Charge>> byKnown = charges.stream()
                .collect(Collectors.partitioningBy(
                        charge -> known.contains(new Sql.Pair(charge.account(), charge.id()))));
        Function<Charge, List<@Nullable Object>> columns =
                charge -> Sql.values(charge.item(), charge.account(), charge.id());
        sql.each(
                requireNonNull(byKnown.get(true)),
                "update charge_link set item = ? where account = ? and charge = ?",
                columns);
        sql.each(
                requireNonNull(byKnown.get(false)),
                "insert into charge_link (item, account, charge, billed) values (?, ?, ?, false)",
                columns);
    }

    public void update(List<Link> links) {
        sql.each(
                links,
                "update charge_link set billed = ? where account = ? and charge = ?",
                link -> Sql.values(link.billed(), link.account(), link.charge()));
    }

    public Function<String, Charges> charges(Collection<String> accounts) {
        List<Link> links = of(accounts);
        Map<String, List<Charge>> rows = inputRows.values(
                InputTable.CHARGES, links.stream().map(Link::charge).toList());
        Map<String, List<Link>> byAccount = links.stream().collect(groupingBy(Link::account));
        Supplier<Map<String, List<OldInvoice>>> earlier = SingletonSupplier.of(() -> oldInvoices.of(accounts));
        Supplier<Map<String, Long>> accountsCame = firstImports(InputTable.ACCOUNTS, accounts);
        Supplier<Map<String, Long>> chargesCame = firstImports(InputTable.CHARGES, rows.keySet());
        boolean anyExtra = sql.number("select 1 from extra_bill limit 1") > 0;
        return account -> {
            List<Link> own = byAccount.getOrDefault(account, List.of());
            return new Charges(
                    own.stream()
                            .flatMap(link -> rows.getOrDefault(link.charge(), List.of()).stream())
                            .filter(charge -> charge.account().equals(account))
                            .sorted(Comparator.comparing(
                                            (Charge charge) -> charge.days().first())
                                    .thenComparing(Charge::id))
                            .toList(),
                    own.stream().filter(Link::billed).map(Link::charge).collect(toSet()),
                    anyExtra ? SingletonSupplier.of(() -> billedPeriods.extras(account)) : List::of,
                    () -> earlier.get().getOrDefault(account, List.of()),
                    charge -> chargesCame.get().getOrDefault(charge.id(), 0L)
                            > accountsCame.get().getOrDefault(account, 0L));
        };
    }

    private Supplier<Map<String, Long>> firstImports(InputTable<?> table, Collection<String> owners) {
        return SingletonSupplier.of(() -> inputRows.of(table, owners).values().stream()
                .flatMap(List::stream)
                .collect(Collectors.toMap(StoredRow::owner, StoredRow::firstImport, Math::min)));
    }

    public List<String> accountsWith(String item) {
        return sql.list(
                "select distinct account from charge_link where item = ? order by account",
                row -> row.text("account"),
                item);
    }

    private List<Link> of(Collection<String> accounts) {
        return sql.number("select 1 from charge_link limit 1") == 0
                ? List.of()
                : sql.among(
                        accounts,
                        "select l.* from" + Sql.KEYS + "join charge_link l on l.account = k.id",
                        row -> new Link(row.text("account"), row.text("charge"), row.flag("billed")));
    }

    public boolean isBilled(Charge charge) {
        return of(List.of(charge.account())).contains(new Link(charge.account(), charge.id(), true));
    }
}
