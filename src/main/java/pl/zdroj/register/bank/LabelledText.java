package pl.zdroj.register.bank;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A description in which each item follows its label, such as "Nazwa nadawcy: … Tytuł: …", as PKO BP writes it. */
final class LabelledText {
    private static final Map<BankColumn, String> LABELS = new EnumMap<>(Map.of(
            BankColumn.TITLE, "Tytu[łl]",
            BankColumn.SENDER, "Nazwa (?:i adres )?(?:nadawcy|kontrahenta)",
            BankColumn.RECIPIENT, "Nazwa odbiorcy",
            BankColumn.SENDER_ACCOUNT, "Rachunek (?:nadawcy|kontrahenta)",
            BankColumn.CREDITED_ACCOUNT, "Rachunek (?:odbiorcy|wirtualny)",
            BankColumn.IGNORE,
                    "Adres(?: nadawcy| odbiorcy)?|Lokalizacja|Numer (?:karty|telefonu|referencyjny)|'?Operacja"
                            + "|Data (?:wykonania|i czas) operacji|Oryginalna kwota operacji"
                            + "|Referencje w[łl]asne(?: zleceniodawcy)?"));
    private static final Pattern LABEL = Pattern.compile("(?:^|[ |]+)(" + String.join("|", LABELS.values()) + ") ?: ?");

    private final Map<BankColumn, List<String>> items = new EnumMap<>(BankColumn.class);

    /** Whatever has no known label is part of the title. */
    LabelledText(List<String> cells) {
        for (String cell : cells) {
            BankColumn column = BankColumn.TITLE;
            int from = 0;
            Matcher label = LABEL.matcher(cell);
            // A label in the middle of a plain title is the payer's own.
            for (boolean found = label.lookingAt(); found; found = label.find()) {
                add(column, cell.substring(from, label.start()));
                column = columnOf(label.group(1));
                from = label.end();
            }
            add(column, cell.substring(from));
        }
    }

    List<String> parts(BankColumn column) {
        return items.getOrDefault(column, List.of());
    }

    private void add(BankColumn column, String text) {
        if (!text.isEmpty()) {
            items.computeIfAbsent(column, none -> new ArrayList<>()).add(text);
        }
    }

    private static BankColumn columnOf(String label) {
        return LABELS.entrySet().stream()
                .filter(known -> label.matches(known.getValue()))
                .findFirst()
                .orElseThrow()
                .getKey();
    }
}
