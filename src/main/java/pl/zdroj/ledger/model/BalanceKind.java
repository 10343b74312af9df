package pl.zdroj.ledger.model;

import java.util.stream.Stream;
import pl.zdroj.platform.values.Keyword;

/** What an opening balance is owed for. Only principal bears interest. */
public enum BalanceKind implements Keyword {
    PRINCIPAL(""),
    INTEREST(" (odsetki)"),
    COSTS(" (koszty)");

    /** What the books call an opening balance, before its document's number. */
    private static final String OPENING = "BO";

    private final String suffix;

    BalanceKind(String suffix) {
        this.suffix = suffix;
    }

    /** One document may have a balance of each kind. */
    public String key(String document) {
        return (document + suffix).strip();
    }

    public static String documentIn(String key) {
        return Stream.of(INTEREST, COSTS)
                .filter(kind -> key.endsWith(kind.suffix.strip()))
                .findFirst()
                .map(kind -> key.substring(0, key.length() - kind.suffix.strip().length())
                        .strip())
                .orElse(key);
    }

    /** Of the entry for the balance with this key. */
    public static String reference(String key) {
        return (OPENING + " " + key).strip();
    }
}
