package pl.zdroj.ledger.journal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.values.AccountLayout;
import pl.zdroj.platform.values.BankAccount;

/** The twelve digits by which an individual bank account names its customer. Once given, they never change. */
public record VirtualAccountIds(Sql sql) {
    private static final int DIGITS = 12;
    private static final long FIRST_SPARE = 990_000_000_001L;

    /** @param fits whether the layout has room for an id */
    public void enrolAll(Iterable<List<String>> accounts, Predicate<String> fits) {
        if (sql.number("select count(*) from payer") == sql.number("select count(*) from account_state")) {
            return;
        }
        for (List<String> page : accounts) {
            Set<String> enrolled = of(page).keySet();
            sql.inTransaction(() -> enrol(
                    page.stream().filter(account -> !enrolled.contains(account)).toList(), fits));
        }
    }

    private void enrol(List<String> accounts, Predicate<String> fits) {
        StoredCounter spares = new StoredCounter(sql, "spare payer ids");
        long used = spares.get();
        Set<String> taken = new HashSet<>(
                accounts(accounts.stream().map(VirtualAccountIds::padded).toList())
                        .keySet());
        Map<String, String> ids = new LinkedHashMap<>();
        for (String account : accounts) {
            boolean own = padded(account).matches("(?!99)[0-9]{12}")
                    && fits.test(padded(account))
                    && taken.add(padded(account));
            ids.put(account, own ? padded(account) : Long.toString(FIRST_SPARE + used++));
        }
        sql.each(
                ids.entrySet(),
                "insert into payer (account, payer_id) values (?, ?)",
                payer -> Sql.values(payer.getKey(), payer.getValue()));
        spares.set(used);
    }

    private static String padded(String account) {
        return StringUtils.leftPad(account, DIGITS, '0');
    }

    /** Where each account pays: its individual account, or else the seller's. */
    public Function<String, BankAccount> bankAccounts(
            Collection<String> accounts, @Nullable String prefix, BankAccount shared) {
        Map<String, String> ids = prefix == null ? Map.of() : of(accounts);
        return account -> Optional.ofNullable(ids.get(account))
                .flatMap(id -> AccountLayout.of(requireNonNull(prefix)).accountOf(id))
                .orElse(shared);
    }

    private Map<String, String> of(Collection<String> accounts) {
        return pairs(accounts, "account", "payer_id");
    }

    /** The account behind each payer's id. */
    public Map<String, String> accounts(Collection<String> payerIds) {
        return pairs(payerIds, "payer_id", "account");
    }

    private Map<String, String> pairs(Collection<String> keys, String key, String value) {
        return sql
                .among(
                        keys,
                        "select p.* from" + Sql.KEYS + "join payer p on p." + key + " = k.id",
                        row -> Map.entry(row.text(key), row.text(value)))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
