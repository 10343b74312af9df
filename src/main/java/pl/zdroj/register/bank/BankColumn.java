package pl.zdroj.register.bank;

import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.platform.values.Keyword;

/** What a column of a bank's own table may hold. Of two that a heading fits, the earlier is given it first. */
public enum BankColumn implements Keyword {
    DATE,
    /** Empty until the bank has booked the operation. */
    BOOKING_DATE,
    AMOUNT,
    CREDIT,
    DEBIT,
    /** Says WN or MA of an amount that has no sign. */
    DIRECTION,
    BALANCE,
    TITLE,
    /** The bank's words about the operation, or its title where no other column has that. */
    DESCRIPTION,
    TYPE,
    /** The other side, also of a debit unless there is a recipient. */
    SENDER,
    RECIPIENT,
    SENDER_ACCOUNT,
    CREDITED_ACCOUNT,
    REFERENCE,
    CURRENCY,
    STATUS,
    IGNORE;

    private static final Map<String, List<String>> HEADINGS =
            Resources.properties("/bank/headings.properties").entrySet().stream()
                    .collect(toMap(
                            Map.Entry::getKey,
                            column -> Stream.of((column.getKey() + ", " + column.getValue()).split(", "))
                                    .map(BankColumn::tight)
                                    .toList()));

    /** Those that a mapping may name. */
    public static List<String> codes() {
        return Stream.of(values())
                .filter(column -> column != IGNORE)
                .map(BankColumn::code)
                .toList();
    }

    /** The column that a heading fits best. */
    public static Optional<BankColumn> named(String heading) {
        String spelling = spelling(heading);
        return Stream.of(values())
                .filter(column -> column.rank(spelling) >= 0)
                .min(Comparator.comparingInt(column -> column.rank(spelling)));
    }

    /** A heading as it is compared: without its remark in brackets, or the number of a title's line, unless it is known with them. */
    static String spelling(String heading) {
        String whole = tight(heading);
        return HEADINGS.values().stream().anyMatch(known -> known.contains(whole))
                ? whole
                : tight(withoutRemark(heading))
                        .replaceFirst("^(tytul\\w*?|opis\\w*?|szczegoly\\w*?)(?:cd|(?:linia|cz|czesc)?[0-9])$", "$1")
                        .replaceFirst("^saldo.*", "saldo");
    }

    static String withoutRemark(String heading) {
        return heading.replaceAll("[(\\[][^)\\]]{0,60}[)\\]]", "");
    }

    static String tight(String heading) {
        return Vocabulary.fold(heading).replace("_", "");
    }

    /** 0 for its best heading, and -1 for one that is not its own. */
    int rank(String spelling) {
        return HEADINGS.getOrDefault(code(), List.of()).indexOf(spelling);
    }

    /** Whether every column so headed counts, and not only the best. */
    boolean hasParts() {
        return this == TITLE || this == DESCRIPTION || this == TYPE || this == STATUS;
    }
}
