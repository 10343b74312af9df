package pl.zdroj.register.bank;

import java.util.List;
import java.util.regex.Pattern;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.Vocabulary;

/** Which way money went, as far as a table's words tell. */
enum Direction {
    IN,
    OUT,
    /** Such as a fee, which is nearly always paid but may be given back. */
    LIKELY_OUT,
    /** A column is there to say it, and does not. */
    UNCLEAR,
    UNSAID;

    private static final Pattern CREDIT = Pattern.compile(
            "ma|c|cr|ct|crdt|credit|kredyt|k|u|\\+|uznani[ea]|wplywy?|wplata|przychod|przychodzac[aey]");
    private static final Pattern DEBIT = Pattern.compile(
            "wn|winien|d|dr|db|dt|dbit|debit|debet|o|-|obciazeni[ea]|wydat(?:ek|ki)|wyplata|rozchod|wychodzac[aey]");

    /** Marks that a column of another meaning may be full of. */
    private static final Pattern COMMON = Pattern.compile("[kuo+-]");

    private static final Pattern RETURN = Pattern.compile("zwrot|storno|korekta");
    private static final Pattern FEE = Pattern.compile(
            "^oplata(?:$|_bankowa|_za_(?:prowadzenie|przelew|rachunek|kart))|^(?:prowizja|wyplata|zakup|platnosc_karta)|z_rachunku$");
    private static final Pattern INCOMING =
            Pattern.compile("uznanie|przychodz|wplata|wplyw|otrzyman|na_(?:konto|rachunek)$");
    private static final Pattern OUTGOING = Pattern.compile("obciazenie|wychodz|wyslan");

    /** Of a cell in the column that gives the direction. */
    static Direction marked(String mark) {
        String word = Mapping.fold(mark);
        if (CREDIT.matcher(word).matches()) {
            return IN;
        } else if (DEBIT.matcher(word).matches()) {
            return OUT;
        }
        Direction said = named(mark);
        return said == IN || said == OUT ? said : UNCLEAR;
    }

    /** Whether a column's cells can be nothing but directions. */
    static boolean areMarks(List<String> cells) {
        List<String> words = cells.stream()
                .map(Mapping::fold)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
        return words.stream()
                        .allMatch(word -> CREDIT.matcher(word).matches()
                                || DEBIT.matcher(word).matches())
                && (words.size() > 1
                        || words.stream().anyMatch(COMMON.asMatchPredicate().negate()));
    }

    /** Of the bank's name for the type of operation. */
    static Direction ofType(String type) {
        Direction marked = type.length() > 1 || type.matches("[CD]") ? marked(type) : UNCLEAR;
        return marked == UNCLEAR ? named(type) : marked;
    }

    private static Direction named(String type) {
        String words = Vocabulary.fold(type);
        if (RETURN.matcher(words).find()) {
            return UNSAID;
        } else if (FEE.matcher(words).find()) {
            return LIKELY_OUT;
        } else if (OUTGOING.matcher(words).find()) {
            return OUT;
        }
        return INCOMING.matcher(words).find() ? IN : UNSAID;
    }
}
