package pl.zdroj.register.edits;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.collections4.SetUtils;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.bill.Newcomer;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Delivery;

/** The rows of a clerk's answer about another name on an account. */
public final class NewcomerEdits {
    /** A buyer's new account has its own, whatever a row of the old one said. */
    private static final List<String> OF_THE_OLD_ACCOUNT =
            List.of("account", "valid_from", "start", "end", "billed_to", "known_as");

    private static final List<String> ADDRESS = List.of("street", "house", "flat", "postcode", "city");

    private final History history;
    private final List<Account> stored;
    private final AccountRows rows;

    /** @param account one that has rows */
    public NewcomerEdits(InputRows inputRows, History history, String account) {
        this.history = history;
        this.stored = inputRows.values(InputTable.ACCOUNTS, account);
        this.rows = new AccountRows(stored);
    }

    /** Says in the new name's rows that both names are one customer's. */
    public List<Edit> newName(Buyer former, Buyer present) {
        String names = rows.namesJoining(former, present);
        return stored.stream()
                .filter(row -> rows.areOneCustomer(row.buyer(), present))
                .map(row -> edit(row, row, Map.of("known_as", names)))
                .toList();
    }

    /** Makes the newcomer's rows the seller's again. */
    public List<Edit> backToSeller(Newcomer newcomer) {
        return stored.stream()
                .filter(row -> rows.areOneCustomer(row.buyer(), newcomer.row().buyer()))
                .map(row -> edit(row, sellersRow(newcomer, row), Map.of()))
                .toList();
    }

    /** What the newcomer's row says that the seller's did not. A cell that was left as it was is not known to be the buyer's. */
    public Map<String, String> buyersCells(Newcomer newcomer) {
        Map<String, String> sellers = cells(sellersRow(newcomer, newcomer.row()));
        Map<String, String> theirs = cells(newcomer.row());
        Map<String, String> own = new TreeMap<>();
        SetUtils.union(sellers.keySet(), theirs.keySet()).stream()
                .filter(column -> !theirs.getOrDefault(column, "").equals(sellers.getOrDefault(column, "")))
                .forEach(column -> own.put(column, theirs.getOrDefault(column, "")));
        if (ADDRESS.stream().anyMatch(own::containsKey)) {
            ADDRESS.forEach(column -> own.put(column, theirs.getOrDefault(column, "")));
        }
        // Another firm uses KSeF too, but the seller's consent to e-mail is not the buyer's.
        if (!own.getOrDefault("nip", "").isEmpty() && Delivery.KSEF.code().equals(theirs.get("delivery"))) {
            own.put("delivery", Delivery.KSEF.code());
        }
        if (!own.containsKey("email")) {
            own.remove("delivery", Delivery.EMAIL.code());
        }
        own.keySet().removeAll(OF_THE_OLD_ACCOUNT);
        return own;
    }

    /** The row as it last was in the seller's name; for one that was added, the seller's before it. */
    private Account sellersRow(Newcomer newcomer, Account row) {
        Buyer seller = newcomer.known().buyer();
        return Stream.concat(
                        history.formerRows(row.id()).stream()
                                .filter(former -> Objects.equals(former.validFrom(), row.validFrom())
                                        && rows.areOneCustomer(former.buyer(), seller)),
                        rows.latestOf(seller, Days.later(Days.ALWAYS, row.validFrom())).stream())
                .findFirst()
                .orElse(newcomer.known());
    }

    private static Edit edit(Account place, Account content, Map<String, String> changed) {
        Map<String, String> cells = new TreeMap<>(cells(content));
        cells.put("valid_from", Objects.toString(place.validFrom(), ""));
        cells.putAll(changed);
        return new Edit(InputKind.ACCOUNTS, cells, false);
    }

    private static Map<String, String> cells(Account row) {
        return InputKind.ACCOUNTS.format().cellsOf(row.id(), "", Json.write(row));
    }

    // temporary
    public NewcomerEdits(Sql sql, String account) {
        this(new InputRows(sql), new History(sql), account);
    }
}
