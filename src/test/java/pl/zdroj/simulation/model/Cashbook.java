package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** What the office itself has taken, paid out, forgiven or brought forward, and has not taken back. */
public final class Cashbook {
    public static final String TILL = "101";
    public static final String BANK = "131";
    public static final String CARDS = "139";
    public static final String TRANSIT = "149";
    public static final String OTHER = "240";
    public static final String SUSPENSE = "249";
    public static final String WRITE_OFFS = "761";
    public static final String OPENING = "899";

    public final List<Item> items = new ArrayList<>();

    /** The last month that is closed; until one is, a month before any entry. */
    public YearMonth closed = YearMonth.from(Town.FIRST_DAY).minusMonths(3);

    /**
     * @param number the voucher's, the entry's or the document's, by which a clerk finds it again
     * @param via the ledger account through which it came
     * @param account the customer's or the ledger's that it is for
     * @param amount positive if it is to that account's credit
     */
    public record Item(String number, String via, String account, BigDecimal amount) {}

    public Item add(String number, String via, String account, BigDecimal amount) {
        Item item = new Item(number, via, account, amount);
        items.add(item);
        return item;
    }

    public List<Item> via(String ledgerAccount) {
        return items.stream().filter(item -> item.via().equals(ledgerAccount)).toList();
    }

    public BigDecimal cash() {
        return via(TILL).stream().map(Item::amount).reduce(new BigDecimal("0.00"), BigDecimal::add);
    }
}
