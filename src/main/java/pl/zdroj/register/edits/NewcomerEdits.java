package pl.zdroj.register.edits;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.collections4.SetUtils;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.schedule.Newcomer;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.KeptCells;
import pl.zdroj.register.store.StoredRow;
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
    private final Map<String, Map<String, String>> keptByKey = new HashMap<>();

    /** @param account one that has rows */
    public NewcomerEdits(InputRows inputRows, History history, String account) {
        this.history = history;
        List<StoredRow> own = requireNonNull(
                inputRows.of(InputTable.ACCOUNTS, List.of(account)).get(account));
        own.forEach(row -> keptByKey.put(row.key(), KeptCells.in(requireNonNull(row.content()))));
        this.stored = InputTable.ACCOUNTS.values(own);
        this.rows = new AccountRows(stored);
    }

    /** Says in the new name's rows that both names are one customer's. */
    public List<Edit> newName(Buyer former, Buyer present) {
        String names = rows.namesJoining(former, present);
        return stored.stream()
                .filter(row -> rows.areOneCustomer(row.buyer(), present))
                .map(row -> edit(row, EverydayEdits.with(cells(row), Map.of("known_as", names))))
                .toList();
    }

    /** Makes the newcomer's rows the seller's again. */
    public List<Edit> backToSeller(Newcomer newcomer) {
        return stored.stream()
                .filter(row -> rows.areOneCustomer(row.buyer(), newcomer.row().buyer()))
                .map(row -> edit(row, sellersCells(newcomer, row)))
                .toList();
    }

    /** What the newcomer's row says that the seller's did not. A cell that was left as it was is not known to be the buyer's. */
    public Map<String, String> buyersCells(Newcomer newcomer) {
        Map<String, String> sellers = sellersCells(newcomer, newcomer.row());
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
    private Map<String, String> sellersCells(Newcomer newcomer, Account row) {
        Buyer seller = newcomer.known().buyer();
        for (String content : history.formerContents(row.id())) {
            Account former = InputTable.ACCOUNTS.value(content);
            if (Objects.equals(former.validFrom(), row.validFrom()) && rows.areOneCustomer(former.buyer(), seller)) {
                return cells(former, KeptCells.in(content));
            }
        }
        return rows.latestOf(seller, Days.later(Days.ALWAYS, row.validFrom()))
                .map(this::cells)
                .orElseGet(() -> cells(newcomer.known(), Map.of()));
    }

    private static Edit edit(Account place, Map<String, String> cells) {
        return new Edit(InputKind.ACCOUNTS, EverydayEdits.with(cells, Map.of("valid_from", key(place))), false);
    }

    private Map<String, String> cells(Account standing) {
        return cells(standing, keptByKey.getOrDefault(key(standing), Map.of()));
    }

    private static Map<String, String> cells(Account row, Map<String, String> kept) {
        return InputKind.ACCOUNTS.format().cellsOf(row.id(), key(row), KeptCells.beside(Json.write(row), kept));
    }

    private static String key(Account row) {
        return Objects.toString(row.validFrom(), "");
    }
}
